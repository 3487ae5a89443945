import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { filesHolding } from '../../scripts/soak/search-bytes.ts';
import { column, pdf } from '../formats/pdf-fixture.ts';
import { xlsx } from '../formats/workbook-fixture.ts';
import { launch } from './harness.ts';
import { EN_FR, expectMessage, frenchFor, press, show, TRAINING } from './workbench.ts';

const glossary = (...rows: string[]) => `Réf\tEnglish\tFrench\tStatut\n${rows.join('\n')}\n`;
const KEPT = [
  'G1\tliver cyst\tkyste du foie\tvalidé',
  'G2\tkidney cyst\tkyste du rein\tvalidé',
  'G3\tliver abscess\tabcès du foie\tvalidé',
  'G4\tkidney abscess\t\tà traduire',
  'G5\tgout\t\tà traduire',
  'G6\twashout\t\tà traduire',
];

test('a job goes from its document to the client’s sheet, with a restart after each step', async () => {
  const app = await launch({
    glossary: glossary(...KEPT, 'G7\tflare\tpoussée\tvalidé', 'G8\tmilt\trate\tvalidé'),
  });
  const { page } = app;
  const dialog = page.getByRole('dialog');
  const option = (text: string) => page.getByRole('listbox').getByRole('option').filter({ hasText: text });
  const steps = page.getByRole('group', { name: 'Steps of the job' });
  const resume = async () => {
    await app.restart();
    await show(app, 'Job');
    await page.getByRole('region', { name: 'Document' }).getByText('Zylberstein').waitFor();
  };
  const importing = async (path: string) => {
    await press(app, 'Control+i');
    await app.pick(() => dialog.getByRole('button', { name: 'Choose files…' }).click(), path);
  };

  await show(app, 'Job');
  const letter = ['Mrs Zylberstein has a kidney abscess and gout.', 'A flare came after the washout.'];
  await app.pick(() => press(app, 'o'), app.file('Letter.pdf', pdf(column(50, 200, letter))));
  await page.getByLabel('List').selectOption('untranslated');
  await option('kidney abscess').getByText('abcès du rein').waitFor(TRAINING);
  await option('gout').click();
  await press(app, 'Space');
  await page.getByRole('button', { name: 'Queue 1 term' }).waitFor();
  await app.expectAccessible();
  await page.evaluate("navigator.clipboard.writeText('Another client’s text')");
  await press(app, 'Control+v');
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(async () => (await app.call('readJob', { id: 1 })).ticked).toEqual(['gout']);

  await resume();
  await page.getByLabel('List').selectOption('untranslated');
  await page.getByRole('button', { name: 'Queue 1 term' }).click();
  await expectMessage(app, /Queued 1 term/);
  await app.call('queueTerms', { ...EN_FR, terms: [{ term: 'colic' }] });
  await show(app, 'Queue');
  await page.getByText('2 terms waiting').waitFor();
  await page.getByLabel('Terms of').selectOption({ label: 'Job: Letter' });
  await page.getByText('1 term waiting').waitFor();

  await resume();
  await page.getByRole('button', { name: 'Query sheet…' }).click();
  await dialog.getByText(/It (leaves out \d+|has every) undecided term/).waitFor();
  const [headings, ...questions] = await readSheet(
    await app.download(() => dialog.getByRole('button', { name: 'Export 3 questions…' }).click()),
  );
  await expectMessage(app, /Exported 3 questions/);

  await resume();
  await steps.getByText('3 open questions').waitFor();
  const replies: Record<string, string> = {
    'kidney abscess': 'No, abcès rénal',
    gout: 'goutte',
    washout: 'do not translate',
  };
  const answered = [
    headings,
    ...questions.map((row) => [...row.slice(0, -1), replies[String(row[0])]]),
  ] as string[][];
  await importing(app.file('Re Queries.xlsx', xlsx(answered)));
  await dialog.getByText('3 answers, 1 of them for you to decide').waitFor();
  await dialog.getByLabel('What to do about kidney abscess').selectOption('wording');
  expect(await dialog.getByLabel('Wording for kidney abscess').inputValue()).toBe('abcès rénal');
  await app.expectAccessible();
  await dialog.getByRole('button', { name: 'Take 3 answers' }).click();
  await expectMessage(app, /Took 3 answers/);

  await resume();
  expect(await steps.innerText()).not.toContain('open question');
  await importing(app.file('glossary 2.tsv', glossary(...KEPT, 'G7\tflare\tcrise\tvalidé')));
  await dialog.getByLabel('It looks like a new edition of glossary.tsv').selectOption('glossary.tsv');
  await dialog.getByRole('group', { name: 'Changed' }).getByText('“poussée”: do not use').waitFor();
  await dialog.getByRole('group', { name: 'Withdrawn' }).getByText('milt; rate').waitFor();
  await app.expectAccessible();
  await dialog.getByRole('button', { name: 'Update' }).click();
  await dialog.getByText('Changed 1 entry. Withdrew 1 entry.').waitFor();

  const copy = join(app.terminal.folder, 'Colleague.termbase');
  await app.restart(() => copyFileSync(join(app.terminal.folder, 'Test.termbase'), copy));
  await app.call('accept', { ...EN_FR, source: 'boil', target: 'clou' });
  await app.terminal.json(['accept', 'boil', 'furoncle', '--from', 'en', '--to', 'fr', '--db', copy]);
  await show(app, 'Job');
  await importing(copy);
  await dialog.getByLabel('boil, French wording').selectOption('theirs');
  await app.expectAccessible();
  await dialog.getByRole('button', { name: 'Merge' }).click();
  await dialog.getByText('Changed 1 entry.').waitFor();
  expect(await frenchFor(app, 'boil')).toEqual(['furoncle']);

  await resume();
  const translation = (dose: number) =>
    `en\tfr\nTake 5 mg.\tPrenez ${dose} mg.\nA flare came.\tUne poussée est survenue.\n`;
  await press(app, '2');
  await app.pick(() => press(app, 'o'), app.file('draft.tsv', translation(50)));
  await page.getByText('2 of 2 findings left').waitFor(TRAINING);
  await press(app, 'ArrowDown', 'd');
  await expect.poll(async () => (await app.call('readJob', { id: 1 })).dismissed).toHaveLength(1);

  await resume();
  await press(app, '2');
  await page.getByText('1 of 2 findings left').waitFor();
  await app.pick(() => press(app, 'c'), app.file('final.tsv', translation(5)));
  await page.getByText('0 of 1 finding left').waitFor(TRAINING);

  await resume();
  await press(app, 'Control+e');
  await dialog.getByLabel('Format').selectOption('tsv');
  await dialog.getByLabel('Headings and columns').selectOption('glossary 2.tsv');
  const back = await app.download(() => dialog.getByRole('button', { name: 'Export…' }).click());
  expect(readFileSync(back, 'utf8')).toBe(
    glossary(
      ...KEPT.slice(0, 3),
      'G4\tkidney abscess\tabcès rénal\tà traduire',
      'G5\tgout\tgoutte\tà traduire',
      'G6\twashout\twashout\tà traduire',
      'G7\tflare\tcrise\tvalidé',
      '\tboil\tfuroncle\t',
    ),
  );

  await resume();
  await page.getByRole('button', { name: 'Erase…' }).click();
  await dialog.getByRole('button', { name: 'Erase', exact: true }).click();
  await page.getByText('Find the terms in a document').waitFor();
  await app.terminal.json(['forget', '--yes', '--db', copy]);
  await app.restart(() =>
    expect(filesHolding(app.terminal.folder, 'Zylberstein').sort()).toEqual([
      'Colleague.termbase',
      'Letter.pdf',
    ]),
  );
}, 300_000);

test('a job that is left can be shown again, in its own languages, and renamed', async () => {
  const app = await launch({ glossary: 'en\tfr\tde\nfever\tfièvre\tFieber\n' });
  const { page } = app;
  const document = page.getByRole('region', { name: 'Document' });
  await show(app, 'Job');
  await app.pick(() => press(app, 'o'), app.file('First.txt', 'The first fever.'));
  await page.getByRole('button', { name: 'Add documents…' }).waitFor();
  await app.pick(
    () => page.getByRole('button', { name: 'Add documents…' }).click(),
    app.file('Annex.txt', 'An annex.'),
  );
  await document.getByText('An annex.').waitFor();
  const [{ from, to }] = await app.call('listJobs', {});
  await page.getByLabel('Job', { exact: true }).selectOption('');
  await press(app, 'Control+Shift+S');
  await app.pick(
    () => page.getByRole('button', { name: 'Open a document…' }).click(),
    app.file('Second.txt', 'La seconde.'),
  );
  await document.getByText('La seconde.').waitFor();

  await page.getByLabel('Job', { exact: true }).selectOption({ label: 'First' });
  await document.getByText('An annex.').waitFor();
  await page.getByRole('button', { name: 'Rename…' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Leaflet');
  await press(app, 'Enter');
  await expect
    .poll(() => app.call('listJobs', {}))
    .toMatchObject([
      { name: 'Second', from: to, open: false },
      { name: 'Leaflet', from, open: true, documents: ['First.txt', 'Annex.txt'] },
    ]);
});
