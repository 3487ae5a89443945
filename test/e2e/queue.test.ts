import { expect, test } from 'vitest';
import { launch } from './harness.ts';
import { termFamilies } from './term-families.ts';
import {
  type App,
  EN_FR,
  entriesWith,
  expectMessage,
  frenchFor,
  press,
  show,
  TRAINING,
} from './workbench.ts';

const UNSEEN = ['kidney cyst', 'liver abscess', 'lung biopsy', 'skin ulcer', 'spleen rupture'];
const glossary = termFamilies({
  ...Object.fromEntries(UNSEEN.map((term) => [term, null])),
  'brain tumour': '',
});

const review = (app: App) => app.page.getByRole('region', { name: 'Term under review' });
const proposals = (app: App) => app.page.getByRole('listbox', { name: 'Proposals' }).getByRole('option');
const waiting = async (app: App) =>
  (await app.call('listQueue', { ...EN_FR, sort: 'term' })).items.map((item) => item.term);

async function reviewing(app: App, term: string) {
  await review(app).getByRole('heading', { name: term, exact: true }).waitFor();
  await proposals(app).first().waitFor();
}

/** Trained first, so that the proposals do not change under the test. */
async function launchQueue(terms: string[]) {
  const app = await launch({ glossary });
  await app.call('train', EN_FR);
  await app.call('queueTerms', {
    ...EN_FR,
    terms: terms.map((term) => ({ term, context: `A ${term} was seen.` })),
  });
  await expect.poll(async () => (await app.call('listQueue', EN_FR)).pending).toBe(0);
  await show(app, 'Queue');
  await app.page.getByLabel('Order').selectOption('A to Z');
  await app.page.getByRole('listbox', { name: 'Waiting terms' }).focus();
  return app;
}

test('each decision takes one key and moves on, undo goes back, and the rest survives a restart', async () => {
  const app = await launchQueue(UNSEEN);
  await reviewing(app, 'kidney cyst');
  expect(await review(app).innerText()).toMatch(/A kidney cyst was seen[^]*By analogy/i);
  await app.expectAccessible();

  await press(app, 'a');
  await reviewing(app, 'liver abscess');
  expect(await frenchFor(app, 'kidney cyst')).toEqual(['kyste du rein']);
  await press(app, 'Control+z');
  await reviewing(app, 'kidney cyst');
  expect(await frenchFor(app, 'kidney cyst')).toEqual([]);

  await press(app, 'Enter');
  await reviewing(app, 'liver abscess');
  await press(app, 'e');
  await app.page.getByRole('dialog').getByRole('textbox').fill('abcès hépatique');
  await press(app, 'Enter');
  await reviewing(app, 'lung biopsy');
  expect(await frenchFor(app, 'liver abscess')).toEqual(['abcès hépatique']);

  await press(app, 'r');
  await reviewing(app, 'skin ulcer');
  expect((await app.call('lookUp', { ...EN_FR, term: 'lung biopsy' })).rejected).toEqual([
    'biopsie du poumon',
  ]);

  await press(app, 's');
  await reviewing(app, 'spleen rupture');
  await press(app, 'Delete');
  await expect.poll(() => waiting(app)).toEqual(['lung biopsy', 'skin ulcer']);

  await app.restart();
  await show(app, 'Queue');
  await app.page.getByRole('heading', { name: '2 terms waiting' }).waitFor();
  expect(await app.page.getByRole('option', { name: /skin ulcer/ }).innerText()).toContain('Skipped');
});

test('the arrows choose another proposal, and its digit accepts it', async () => {
  const app = await launchQueue(['kidney cyst']);
  await app.call('accept', { ...EN_FR, source: 'kidney stone', target: 'calcul rénal' });
  await app.call('accept', { ...EN_FR, source: 'bladder stone', target: 'calcul de la vessie' });
  await app.call('accept', { ...EN_FR, source: 'kidney colic', target: 'colique rénale' });
  // The acceptances and the training reorder the proposals, so these must have settled before one is read.
  await app.call('train', EN_FR);
  const [{ id }] = (await app.call('listQueue', EN_FR)).items;
  const settled = (await app.call('queuedProposals', { id })).slice(0, 2).map(({ text }) => text);
  await expect
    .poll(async () => (await proposals(app).locator('[lang=fr]').allInnerTexts()).slice(0, 2))
    .toEqual(settled);
  await press(app, 'ArrowRight');
  expect(await proposals(app).nth(1).getAttribute('aria-selected')).toBe('true');
  const second = await proposals(app).nth(1).locator('[lang=fr]').innerText();
  await press(app, 'ArrowLeft', '2');
  await app.page.getByRole('heading', { name: 'No terms are waiting' }).waitFor();
  expect(await frenchFor(app, 'kidney cyst')).toEqual([second]);
});

test('a bulk acceptance takes what its preview shows ticked, leaves out warnings, and is one undo', async () => {
  const app = await launchQueue([...UNSEEN, 'kidney Zqx']);
  await press(app, 'b');
  const dialog = app.page.getByRole('dialog', { name: 'Accept in bulk' });
  await press(app, 'Home');
  await dialog.getByRole('button', { name: 'Accept 5 terms' }).waitFor();
  expect(await dialog.innerText()).not.toContain('Zqx');
  await app.expectAccessible();
  await dialog.getByRole('checkbox', { name: 'skin ulcer' }).press('Space');
  await press(app, 'Control+Enter');
  await expectMessage(app, /Accepted 4 terms/);
  expect(await waiting(app)).toEqual(['kidney Zqx', 'skin ulcer']);
  expect(await frenchFor(app, 'spleen rupture')).toEqual(['rupture de la rate']);
  await press(app, 'Control+z');
  await app.page.getByRole('heading', { name: '6 terms waiting' }).waitFor();
});

test('the queue fills from a pasted list, a file and the gaps, and a filled gap joins its entry', async () => {
  const app = await launch({ glossary });
  const { page } = app;
  await show(app, 'Queue');
  await page.getByRole('heading', { name: 'No terms are waiting' }).waitFor();
  await app.expectAccessible();

  await press(app, 'n');
  await page.getByRole('button', { name: 'Pairs found in the memory' }).press('Enter');
  await page.getByText('No new pairs were found').waitFor();
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Entries that lack French' }).press('Enter');
  await reviewing(app, 'brain tumour');
  await press(app, 'a');
  await page.getByRole('heading', { name: 'No terms are waiting' }).waitFor();
  expect(await entriesWith(app, 'brain tumour')).toMatchObject([{ target: [{ text: 'tumeur du cerveau' }] }]);

  await page.evaluate(
    (list) => navigator.clipboard.writeText(list),
    'kidney cyst\n\nliver cyst\n<b>cyst</b>, renal\n',
  );
  await press(app, 'Control+v');
  await page.getByRole('dialog').waitFor();
  await press(app, 'Control+Enter');
  await expectMessage(app, /Queued 2 terms; left out 1 already translated/);
  await page.getByRole('option', { name: '<b>cyst</b>, renal' }).waitFor();

  await press(app, 'n');
  await app.pick(
    () => page.getByRole('button', { name: 'A file…' }).press('Enter'),
    app.file('list.txt', 'skin ulcer\r\nkidney cyst\r\n'),
  );
  await expectMessage(app, /Queued 1 term; left out 1 already queued/);
  expect(await waiting(app)).toEqual(['<b>cyst</b>, renal', 'kidney cyst', 'skin ulcer']);
});

test('a pair mined from the memory is queued with its translation', async () => {
  const app = await launch({ glossary });
  const frames = [
    ['severe _', '_ sévère'],
    ['suspected _', 'suspicion de _'],
    ['_ was treated', '_ a été traitée'],
    ['no sign of _', 'aucun signe de _'],
    ['history of _', 'antécédent de _'],
    ['chronic _', '_ chronique'],
  ];
  const diseases = [
    ['gout', 'goutte'],
    ['measles', 'rougeole'],
    ['scabies', 'gale'],
    ['rabies', 'rage'],
  ];
  const segments = frames.flatMap((frame) =>
    diseases.map((disease) => frame.map((side, n) => side.replace('_', disease[n])).join('\t')),
  );
  await app.terminal.json([
    'import',
    '--memory',
    app.file('memory.tsv', ['en\tfr', ...segments].join('\n')),
    '--db',
    (await app.call('currentTermBase', {})).path,
  ]);
  await show(app, 'Queue');
  await app.page.getByRole('button', { name: 'Add terms' }).press('Enter');
  await app.page.getByRole('button', { name: 'Pairs found in the memory' }).press('Enter');
  await app.page.getByRole('option', { name: /^measles .*rougeole/ }).click(TRAINING);
  await reviewing(app, 'measles');
  expect(await review(app).innerText()).toContain('From your memory');
  await press(app, 'a');
  await expect.poll(() => frenchFor(app, 'measles')).toEqual(['rougeole']);
});
