/** Remakes docs/images by using the product. They show the sample and model-written texts, and no other data. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { launch } from '../e2e/harness.ts';
import { detail, lookUp, termBox } from '../e2e/window-steps.ts';
import { type App, EN_FR, show } from '../e2e/workbench.ts';
import { startMirror } from '../features/library/mirror.ts';
import { ABBREVIATIONS, EN_DE, GERMAN_WORDS, SEGMENTS, tableOf } from '../features/memory/past-work.ts';
import { LETTER } from '../features/scan/fixture.ts';

const ROOT = join(import.meta.dirname, '../..');
const SIZE = { width: 1040, height: 660 };

async function picture(app: App, name: string, options: Parameters<App['screenshot']>[1] = {}) {
  for (const dismiss of await app.page.getByRole('button', { name: 'Dismiss' }).all())
    await dismiss.dispatchEvent('click');
  await app.page.mouse.move(0, 0);
  await app.screenshot(join(ROOT, 'docs/images', `${name}.png`), { ...SIZE, ...options });
}

async function trainedSample() {
  const app = await launch();
  await app.page.setViewportSize(SIZE);
  await app.call('updateSettings', { reviewer: 'Reviewer' });
  await app.call('train', EN_FR);
  return app;
}

test('the first start', async () => {
  const { host } = await startMirror();
  const app = await launch();
  await app.page.getByRole('button', { name: 'Get started' }).click();
  // The picture names the host that a user would see, in place of the mirror.
  await app.page.getByText('This fetches').evaluate((note, mirror) => {
    note.textContent = note.textContent.replace(mirror, 'raw.githubusercontent.com');
  }, host);
  await picture(app, 'first-start');
});

test('looking up', async () => {
  const app = await trainedSample();
  const { page } = app;
  await lookUp(page, 'hypomagnesemia');
  await page.keyboard.press('End');
  await picture(app, 'look-up');

  await page.keyboard.press('Control+K');
  await page.keyboard.type('hypermagnésémie');
  await page.getByRole('region', { name: 'Assessment' }).getByRole('list', { name: 'Warnings' }).waitFor();
  await picture(app, 'assess');
  await page.keyboard.press('Escape');

  await lookUp(page, 'chronic xanthoderma');
  await page.keyboard.press('End');
  await detail(page).getByText('Spelling guessed').waitFor();
  await picture(app, 'parts', { scheme: 'dark', height: 520 });

  await page.evaluate(() => navigator.clipboard.writeText('chronic pancreatitis'));
  await page.goto(`${app.url}?window=quick`);
  await page.getByRole('option').first().waitFor();
  await picture(app, 'quick-look-up', { width: 520, height: 420 });
});

test('importing and exporting', async () => {
  const app = await launch();
  const { page } = app;
  const rows = [
    'headache\t"céphalée; mal de tête"\tSymptoms',
    'adverse event (AE)\tévénement indésirable (n.m.)\tTrials',
    ...readFileSync(join(ROOT, 'resources/sample/en-fr.tsv'), 'utf8').split('\n').slice(1, 40),
  ];
  const file = app.file(
    'Glossary.csv',
    ['English;Français;Subject', ...rows].join('\n').replaceAll('\t', ';'),
  );
  await app.call('cancelTraining', EN_FR);
  await termBox(page).press('Control+I');
  await app.pick(() => page.keyboard.press('Enter'), file);
  await page.getByRole('group', { name: 'Preview' }).waitFor();
  await picture(app, 'import');

  await page.keyboard.press('Escape');
  await termBox(page).press('Control+E');
  await page.getByRole('group', { name: 'The first rows' }).getByRole('row').first().waitFor();
  await picture(app, 'export');
});

test('scanning, reviewing and editing', async () => {
  const app = await trainedSample();
  const { page } = app;
  await show(app, 'Job');
  await page.evaluate((text) => navigator.clipboard.writeText(text), LETTER);
  await page.keyboard.press('Control+V');
  await page.getByRole('region', { name: 'Document' }).waitFor();
  await page.getByRole('listbox').getByText('hypomagnésémie').waitFor();
  await picture(app, 'scan');

  const { termsToTry = {} } = await app.call('currentTermBase', {});
  const terms = [...termsToTry.en, 'diabetic retinopathy', 'nephrotomy', 'chronic xanthoderma'];
  await app.call('queueTerms', { ...EN_FR, terms: terms.map((term) => ({ term })) });
  await expect.poll(async () => (await app.call('listQueue', EN_FR)).pending).toBe(0);
  await show(app, 'Queue');
  await page.getByRole('figure').first().waitFor();
  await picture(app, 'queue');

  await show(app, 'Term base');
  await page.getByRole('searchbox').fill('artery');
  await page.getByRole('row', { name: 'renal artery' }).first().click();
  await expect
    .poll(() => page.getByRole('textbox', { name: 'English term 1' }).inputValue())
    .toContain('artery');
  await picture(app, 'term-base');
});

test('past translations and senses', async () => {
  const app = await launch({ glossary: 'en\tde\nphysical examination\tkörperliche Untersuchung\n' });
  const { page, file } = app;
  await page.setViewportSize(SIZE);
  await app.terminal.json([
    'import',
    file('words.dz', GERMAN_WORDS),
    file('short.csv', ABBREVIATIONS),
    '--reference',
  ]);
  await show(app, 'Memory');
  await page.getByRole('button', { name: 'Align two documents' }).click();
  for (const [side, name] of ['The English document', 'Its German translation'].entries()) {
    const sentences = SEGMENTS.filter((_, at) => side === 0 || at !== 3).map((segment) => segment[side]);
    const document = ['Label.txt', 'Label DE.txt'][side];
    await app.pick(() => page.getByRole('button', { name }).click(), file(document, sentences.join('\n')));
    await page.getByText(document).waitFor();
  }
  await page.getByRole('button', { name: 'Align', exact: true }).click();
  await page.getByRole('row').getByText('No match').waitFor();
  await picture(app, 'align');
  await page.getByRole('button', { name: /^Save/ }).click();
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  await app.call('importFiles', { sources: [{ text: tableOf(SEGMENTS) }], kind: 'memory' });
  await app.call('train', EN_DE);
  await show(app, 'Look up');
  await lookUp(page, 'PE');
  await detail(page).getByText('Lungenembolie').first().waitFor();
  await picture(app, 'senses');
});

test('checking a planted mistake', async () => {
  const app = await launch();
  const { page } = app;
  const mistake = [
    { language: 'en', text: 'chronic pancreatitis' },
    { language: 'fr', text: 'pancréatite aiguë' },
  ];
  await app.call('saveEntry', { entry: { terms: mistake } });
  await show(app, 'Consistency');
  await page.getByRole('button', { name: 'Check the term base' }).click();
  await page.getByText(/doubts? left|Nothing stands out/).waitFor({ timeout: 0 });
  await page.getByRole('option', { name: 'chronic pancreatitis' }).click();
  await page.getByRole('heading', { name: 'chronic pancreatitis' }).waitFor();
  await picture(app, 'consistency');
});
