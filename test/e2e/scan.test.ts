import { writeFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { docx, LETTER } from '../features/scan/fixture.ts';
import { column, pdf } from '../formats/pdf-fixture.ts';
import { launch } from './harness.ts';
import { EN_FR, TRAINING } from './workbench.ts';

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

test('any words are selected, by mouse or by keys, and Q queues those', async () => {
  const app = await openScan();
  const { page } = app;
  await app.pick(() => page.keyboard.press('o'), app.file('letter.txt', LETTER));
  const document = page.getByRole('region', { name: 'Document' });
  const selected = page.getByRole('region', { name: 'Selected words' });
  const boxOf = async (text: string) =>
    (await document.getByText(text, { exact: true }).first().boundingBox())!;

  // From inside one word to inside another.
  const [first, last] = [await boxOf('heparin'), await boxOf('abdominal pain')];
  await page.mouse.move(last.x + 10, last.y + last.height / 2);
  await page.mouse.down();
  await page.mouse.move(last.x + last.width + 12, last.y + last.height / 2, { steps: 3 });
  await page.mouse.up();
  await selected.getByText('abdominal pain and', { exact: true }).waitFor();
  await app.expectAccessible();
  await page.keyboard.press('q');
  await page.getByText(/Queued .*abdominal pain and/).waitFor();

  await page.mouse.click(first.x + 10, first.y + first.height / 2);
  await page.getByRole('region', { name: 'Chosen term' }).getByText('héparine').waitFor();
  for (const key of ['Control+ArrowLeft', 'Control+ArrowLeft', 'Shift+ArrowLeft'])
    await page.keyboard.press(key);
  await selected.getByText('treated with', { exact: true }).waitFor();
  await page.keyboard.press('q');
  await page.getByText(/Queued .*treated with/).waitFor();
  expect((await app.call('listQueue', { ...EN_FR, sort: 'added' })).items).toMatchObject([
    { term: 'abdominal pain and' },
    { term: 'treated with', context: 'The renal vein thrombosis was treated with heparin.' },
  ]);

  await document.getByText('heparin', { exact: true }).click();
  await page.keyboard.press('Shift+ArrowRight');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.locator('textarea, input').first().inputValue()).toBe('heparin. His');
});

test('a job of two files goes through ignoring, correcting and asking to its two exports', async () => {
  const app = await openScan();
  const { page } = app;
  const paper = pdf(
    column(50, 200, ['An echocardiogram showed mitral an-', 'nular calcification (MAC) and fever.']),
  );
  await app.pick(
    () => page.keyboard.press('o'),
    [app.file('letter.txt', LETTER), app.file('paper.pdf', paper)],
  );
  await page.getByRole('heading', { name: '2 files' }).waitFor();
  const list = page.getByRole('listbox', { name: 'New terms' });
  const choose = (term: string) => list.getByText(term, { exact: true }).click();
  await choose('MAC');
  await page.getByText('stands for mitral annular calcification').waitFor();
  await page.getByText('Used in paper.pdf').waitFor();

  await page.keyboard.press('x');
  await page.getByText(/No scan will list .*MAC/).waitFor();
  expect(await list.getByText('MAC', { exact: true }).count()).toBe(0);
  await page.getByRole('button', { name: 'Ignored…' }).click();
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Bring back MAC' }).click();
  await page.keyboard.press('Escape');
  await list.getByText('MAC', { exact: true }).waitFor();

  await choose('renal vein thrombosis');
  await page.keyboard.press('q');
  await page.getByText('Queued 1 term.').waitFor();
  await page.keyboard.press('Control+2');
  const review = page.getByRole('region', { name: 'Term under review' });
  await review.getByRole('option').first().waitFor(TRAINING);
  await page.keyboard.press('t');
  await page.getByLabel('Term in English').fill('vein thrombosis');
  await app.expectAccessible();
  await page.keyboard.press('Enter');
  await review.getByRole('heading', { name: 'vein thrombosis', exact: true }).waitFor();
  await review.getByRole('option').first().waitFor(TRAINING);
  await page.keyboard.press('w');
  await page.getByLabel('Note for the query sheet').waitFor();
  await page.keyboard.type('Or “phlébite”?');
  await page.keyboard.press('Enter');
  await page.getByText('No terms are waiting').waitFor();

  await page.keyboard.press('Control+3');
  await page.getByLabel('List').selectOption('awaiting');
  await page.getByText('Awaiting the client: Or “phlébite”?').waitFor();
  await page.getByRole('region', { name: 'Document' }).focus();
  await page.keyboard.press('w');
  await app.expectAccessible();
  const questions = await readSheet(await app.download(() => page.keyboard.press('Enter')));
  expect(questions.find(([term]) => term === 'vein thrombosis')).toContain('Or “phlébite”?');
  expect(questions[0]).not.toContain('Sentence');

  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.keyboard.press('g');
  await page.getByRole('dialog').getByText('héparine').waitFor();
  const glossary = await readSheet(
    await app.download(() => page.getByRole('button', { name: 'Export…' }).click()),
  );
  expect(glossary.flat()).toEqual(expect.arrayContaining(['heparin', 'fever', 'vein thrombosis']));
  expect(glossary.length).toBeLessThan(15);

  await page.getByRole('button', { name: 'Mark as confirmed' }).click();
  await page.getByRole('region', { name: 'Chosen term' }).waitFor({ state: 'detached' });
});
