import { writeFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { docx, LETTER } from '../features/scan/fixture.ts';
import { launch } from './harness.ts';

const EN_FR = { from: 'en', to: 'fr' };

async function openScan() {
  const app = await launch();
  // Playwright starts to catch file dialogs a moment after it is asked to, and a key press is quicker than that.
  app.page.on('filechooser', () => undefined);
  await app.page.getByRole('navigation').waitFor();
  await app.page.keyboard.press('Control+3');
  await app.page.getByText('Find the terms in a document').waitFor();
  return app;
}

test('a pasted text is scanned and its new terms are queued with their sentences, by keyboard alone', async () => {
  const app = await openScan();
  const { page } = app;
  await app.expectAccessible();
  await app.call('accept', { ...EN_FR, source: 'eye clinic', target: 'service d’ophtalmologie' });
  await page.evaluate((text) => navigator.clipboard.writeText(text), LETTER);
  await page.keyboard.press('Control+V');

  const document = page.getByRole('region', { name: 'Document' });
  await expect
    .poll(() => document.locator('.known').allTextContents())
    .toEqual(expect.arrayContaining(['heparin', 'renal arteries', 'eye clinic']));
  await app.expectAccessible();
  await page.keyboard.press('ArrowRight');
  await page.getByText('2 of 2').waitFor();

  for (const key of ['Space', 'Space', 'Space', 'q']) await page.keyboard.press(key);
  await page.getByText('Queued 3 terms.').waitFor();
  const { items } = await app.call('listQueue', { ...EN_FR, sort: 'term' });
  expect(items).toMatchObject([
    { term: 'diabetic retinopathy', origin: 'scan' },
    { term: 'hypomagnesemia', context: 'Blood tests revealed hypomagnesemia.' },
    { term: 'renal vein thrombosis' },
  ]);

  await app.call('accept', { ...EN_FR, source: 'hypomagnesemia', target: 'hypomagnésémie' });
  await page.keyboard.press('k');
  await page.getByRole('listbox', { name: 'Known terms' }).getByText('hypomagnésémie').waitFor();
  await document.getByText('renal arteries').click();
  await page.getByText('Found inflected as renal arteries').waitFor();
  await app.expectAccessible();
});

test('a long Word document is drawn only where it is in sight, and any use can be reached', async () => {
  const app = await openScan();
  const { page } = app;
  const paragraphs = `${LETTER}\n`
    .repeat(600)
    .split('\n')
    .map((text) => `<w:p><w:r><w:t>${text}</w:t></w:r></w:p>`);
  const path = app.file('letters.docx', '');
  writeFileSync(path, docx(paragraphs.join('')));
  await app.pick(() => page.keyboard.press('o'), path);
  await page.getByRole('heading', { name: 'letters.docx', exact: true }).waitFor();
  await page.keyboard.press('ArrowLeft');
  await page.getByText('1,200 of 1,200').waitFor();

  const document = page.getByRole('region', { name: 'Document' });
  await expect
    .poll(() => document.locator('p:has(.shown)').getAttribute('data-index').then(Number))
    .toBeGreaterThan(2395);
  await expect
    .poll(async () => (await document.locator('.shown').first().boundingBox())?.y)
    .toBeLessThan(800);
  expect(await document.locator('p').count()).toBeLessThan(50);
});

test('a file that cannot be read says why, and an encoding can be chosen', async () => {
  const app = await openScan();
  const { page } = app;
  await app.pick(() => page.keyboard.press('o'), app.file('paper.pdf', '%PDF-1.7'));
  await page.getByText('paper.pdf is a damaged PDF').waitFor();

  const path = app.file('note.txt', '');
  writeFileSync(path, iconv.encode('Fever, or лихорадка.', 'koi8-r'));
  await app.pick(() => page.keyboard.press('o'), path);
  await page.getByLabel('Encoding').selectOption('koi8-r');
  await page.getByRole('region', { name: 'Document' }).getByText('лихорадка').waitFor();
  await app.expectAccessible();
});
