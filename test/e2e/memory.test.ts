import { expect, test } from 'vitest';
import { ABBREVIATIONS, EN_DE, GERMAN_WORDS, SEGMENTS, tableOf } from '../features/memory/past-work.ts';
import { launch } from './harness.ts';
import { detail, lookUp, rowsIn, termBox, toast } from './window-steps.ts';
import { press, show } from './workbench.ts';

const EN_FR = { from: 'en', to: 'fr' };
const FINDINGS = [
  ['pleural effusion', 'épanchement pleural'],
  ['cerebral edema', 'œdème cérébral'],
  ['renal cyst', 'kyste rénal'],
  ['gastric ulcer', 'ulcère gastrique'],
];
const FRAMES = [
  ['No # today.', "Aucun # aujourd'hui."],
  ['We suspect #.', 'Nous soupçonnons un #.'],
  ['History: #', 'Antécédents : #'],
  ['#, unchanged', '#, inchangé'],
  ['Admitted with # yesterday', 'Admis hier pour #'],
  ['Diagnosis (#) confirmed', 'Diagnostic (#) confirmé'],
];
const MEMORY = FINDINGS.flatMap((terms) =>
  FRAMES.map((frame) => frame.map((side, at) => side.replace('#', terms[at])).join('\t')),
);

test('a memory is searched, mined for the queue and removed', async () => {
  const app = await launch({ glossary: 'en\tfr\nkidney\trein\n' });
  const { page } = app;
  await page.getByRole('navigation').waitFor();
  await page.keyboard.press('Control+5');
  await page.getByText('Learn from your translation memory').waitFor();
  await app.expectAccessible();

  await app.terminal.json(['import', app.file('reports.tsv', ['en\tfr', ...MEMORY].join('\n')), '--memory']);
  await page.getByRole('list', { name: 'Memories' }).getByText('24 segments').waitFor();
  await page.keyboard.type('epanchement pl');
  await expect
    .poll(() => page.locator('td mark').allTextContents())
    .toEqual(Array(6).fill('épanchement pleural'));
  await app.expectAccessible();
  await page.getByLabel('Search in').selectOption('source');
  await page.getByText('No segment holds').waitFor();

  await page.getByRole('button', { name: 'Extract terms from these memories' }).press('Enter');
  await page.getByText(/^Queued \d+ term/).waitFor();
  expect((await app.call('listQueue', EN_FR)).items).toContainEqual(
    expect.objectContaining({ term: 'pleural effusion', origin: 'memory' }),
  );

  await page.getByRole('listbox', { name: 'Waiting terms' }).waitFor();
  await show(app, 'Memory');
  await page.getByRole('button', { name: 'Remove reports.tsv' }).press('Enter');
  await app.expectAccessible();
  await page.getByRole('dialog').getByRole('button', { name: 'Remove' }).press('Enter');
  await page.getByText('Learn from your translation memory').waitFor();
  expect(await app.call('listMemories', {})).toEqual([]);
  expect(await app.call('stats', {})).toMatchObject({ concepts: 1 });
});

test('two documents are aligned, corrected by keys and kept as a memory', async () => {
  const app = await launch({ glossary: 'en\tde\nkidney\tNiere\n' });
  const { page } = app;
  const [source, target] = [0, 1].map((side) =>
    app.file(
      ['Label.txt', 'Label DE.txt'][side],
      SEGMENTS.slice(4 * side)
        .map((segment) => segment[side])
        .join('\n'),
    ),
  );
  await termBox(page).press('Control+5');
  await page.getByRole('button', { name: 'Align two documents' }).press('Enter');
  await app.pick(() => page.getByRole('button', { name: 'The English document' }).press('Enter'), source);
  await page.getByText('Label.txt').waitFor();
  await app.pick(() => page.getByRole('button', { name: 'Its German translation' }).press('Enter'), target);
  await page.getByText('Label DE.txt').waitFor();
  await page.getByRole('button', { name: 'Align', exact: true }).press('Enter');
  const [rows, save] = [page.getByRole('row'), page.getByRole('button', { name: /^Save/ })];
  await expect.poll(() => rows.getByText('No match').count()).toBe(4);
  await app.expectAccessible();

  await press(app, 'End', 'x');
  await rows.last().getByText('Left out').waitFor();
  await press(app, 'ArrowUp', 'ArrowUp', 'j');
  await expect.poll(() => rows.count()).toBe(11);
  await press(app, 'p');
  await rows.last().getByText('Das Verteilungsvolumen ist').waitFor();
  await press(app, 'Control+z');
  await rows.nth(9).getByText('Das Verteilungsvolumen ist').waitFor();
  await press(app, 'Escape');
  await page.getByText('Your corrections are not saved.').waitFor();
  await save.press('Enter');
  await toast(page, /^Added a memory of/).waitFor();
  const found = async (query: string) => (await app.call('searchMemory', { ...EN_DE, query })).lines;
  expect(await found('volume of distribution')).toMatchObject([
    { target: `${SEGMENTS[9][1]} ${SEGMENTS[10][1]}` },
  ]);
  expect([...(await found('embolism')), ...(await found('survival'))]).toEqual([]);
});

test('a memory is added as a reference, and the senses of a term are told apart and accepted', async () => {
  const app = await launch({ glossary: 'en\tde\nphysical examination\tkörperliche Untersuchung\n' });
  const { page, file } = app;
  await app.terminal.json([
    'import',
    file('words.dz', GERMAN_WORDS),
    file('short.csv', ABBREVIATIONS),
    '--reference',
  ]);
  await termBox(page).press('Control+I');
  await app.pick(() => page.keyboard.press('Enter'), file('Corpus.tsv', tableOf(SEGMENTS)));
  await page.getByLabel('Import as').selectOption('reference');
  await page.getByText('is added as a memory').waitFor();
  await page.getByRole('button', { name: 'Add', exact: true }).press('Enter');
  await page.getByText('Added 12 segments.').waitFor();
  await page.getByRole('button', { name: 'Done' }).press('Enter');
  await app.call('train', EN_DE);

  await lookUp(page, 'stool');
  await rowsIn(page, 'Proposals').filter({ hasText: 'Hocker' }).getByText('a seat without a back').waitFor();
  await lookUp(page, 'PE');
  const senses = rowsIn(page, 'What it may stand for');
  await expect.poll(() => senses.first().innerText()).toMatch(/Lungenembolie[^]*pulmonary embolism\s+LE/);
  await detail(page).getByText('From Corpus, a reference').waitFor();
  await app.expectAccessible();
  await press(app, 'Control+Enter');
  await expect.poll(() => rowsIn(page, 'In your term base').count()).toBe(2);

  await app.call('queueTerms', { ...EN_DE, terms: [{ term: 'COPD', context: 'He has COPD.' }] });
  await show(app, 'Queue');
  await page.getByRole('button', { name: 'Accept the sense chronic obstructive' }).press('Enter');
  await page
    .getByRole('textbox', { name: 'Translation into German' })
    .fill('chronisch obstruktive Lungenerkrankung');
  await press(app, 'Enter');
  await toast(page, /^Accepted .*Lungenerkrankung/).waitFor();
  const { known } = await app.call('lookUp', { ...EN_DE, term: 'chronic obstructive pulmonary disease' });
  expect(known[0].translations[0].text).toBe('chronisch obstruktive Lungenerkrankung');
  await show(app, 'Memory');
  await page.getByRole('list', { name: 'Memories' }).getByText('12 segments').waitFor();
});
