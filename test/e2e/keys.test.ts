/** Every key that F1 lists, from each place where it is promised, in a page that has just started. */
import type { Page } from 'playwright-core';
import { expect, test, vi } from 'vitest';
import { LETTER } from '../features/scan/fixture.ts';
import { GLOSSARY, XLIFF } from '../features/verify/translation.ts';
import { launch } from './harness.ts';
import { type Effect, focuses, hides, type Row, type Scene, shows, tryKeys } from './key-table.ts';
import { termFamilies } from './term-families.ts';
import { detail, lookUp, SURGERY, table, termBox } from './window-steps.ts';
import { type App, EN_FR, press, TRAINING } from './workbench.ts';

// A test starts the page some hundred times.
vi.setConfig({ testTimeout: 900_000 });

const VIEWS = ['Look up', 'Queue', 'Job', 'Term base', 'Memory', 'Consistency', 'Quality'];

const row = (keys: string | string[], effect: Effect, rest: Partial<Row> = {}): Row => ({
  keys: [keys].flat(),
  effect,
  ...rest,
});
const says = (page: Page, text: string | RegExp) => shows(page.getByText(text));
const opens = (page: Page, name: string | RegExp) => shows(page.getByRole('dialog', { name }));
const inView = (page: Page, name: string) => shows(page.locator('nav [aria-current]', { hasText: name }));
const chosen = (page: Page, list: string, place: number): Effect =>
  shows(
    page
      .getByRole('listbox', { name: list })
      .getByRole('option')
      .nth(place)
      .and(page.locator('[aria-selected=true]')),
  );
const lastChange =
  (app: App, label: RegExp): Effect =>
  async () =>
    label.test((await app.call('undoState', {})).undo?.label ?? '');
const copy = (page: Page, text: string) =>
  page.evaluate((given) => navigator.clipboard.writeText(given), text);

/** Each event counts once. */
function happens(listen: (hear: () => void) => unknown): Effect {
  let heard = false;
  listen(() => (heard = true));
  return () => Promise.resolve(heard).finally(() => (heard = false));
}
const picksFile = (page: Page) => happens((hear) => page.on('filechooser', hear));

/** Keeps a call from ever being answered, until the page is started again. */
async function stall(page: Page, call: string) {
  await page.evaluate((name) => {
    const real = window.fetch;
    const headers = { 'Termwright-Call': 'stalled' };
    let answer: ReadableStreamDefaultController;
    window.fetch = (address, init) => {
      if (address === `api/calls/${name}`)
        return Promise.resolve(
          new Response(new ReadableStream({ start: (each) => (answer = each) }), { headers }),
        );
      if (address !== 'api/cancel/stalled') return real(address, init);
      const failure = { problem: { code: 'cancelled', message: 'Cancelled.' } };
      answer.enqueue(new TextEncoder().encode(`${JSON.stringify(failure)}\n`));
      return Promise.resolve(Response.json({ result: null }));
    };
  }, call);
}

/** A slow call is made once, and its answer given again. */
async function remember(page: Page, call: string) {
  let body: Promise<string> | undefined;
  await page.route(`**/calls/${call}`, async (route) => {
    body ??= route.fetch({ timeout: 0 }).then((response) => response.text());
    await route.fulfill({ body: await body });
  });
}

function cancelling(app: App, call: string, start: () => Promise<unknown>): Row {
  const bar = app.page.getByRole('main').getByRole('progressbar');
  const given = async () => {
    await stall(app.page, call);
    await start();
    await bar.waitFor();
  };
  return row('Escape', hides(bar), { given, from: ['button', 'nowhere'] });
}

test('after a start, asking for the look-up puts the cursor in its text box', async () => {
  const app = await launch({ glossary: SURGERY });
  for (const ask of [
    () => press(app, 'Control+l'),
    () => press(app, 'Control+1'),
    () => app.page.getByRole('navigation').getByRole('button', { name: 'Look up' }).click(),
  ]) {
    await lookUp(app.page, 'nephrectomy');
    await app.page.getByRole('listbox').focus();
    await ask();
    await app.page.keyboard.type('anuria');
    expect(await termBox(app.page).inputValue()).toBe('anuria');
  }
  expect((await app.call('undoState', {})).undo?.kind).toBe('import');
});

test('the keys that hold everywhere', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  const accept = () => app.call('accept', { ...EN_FR, source: 'gout', target: 'goutte' });
  const picks = picksFile(page);
  const sceneIn = (view: number, places: Scene['places']): Scene => ({
    async enter() {
      await app.call('updateSettings', { languagePair: EN_FR });
      await press(app, `Control+${(view % VIEWS.length) + 1}`, `Control+${view}`);
    },
    places,
    rows: [
      ...VIEWS.flatMap((name, at) =>
        at + 1 === view ? [] : row(at === 0 ? ['Mod+1', 'Mod+L'] : `Mod+${at + 1}`, inView(page, name)),
      ),
      row('Alt+ArrowLeft', inView(page, VIEWS[view % VIEWS.length])),
      row('Mod+Z', says(page, 'Undone: Accept'), { given: accept }),
      row('Mod+Shift+Z', says(page, 'Redone: Accept'), {
        given: () => accept().then(() => app.call('undo', {})),
      }),
      row('Mod+Shift+S', async () => (await app.call('getSettings', {})).languagePair?.from === 'fr'),
      row('Mod+I', opens(page, /Import/)),
      row('Mod+E', opens(page, /Export/)),
      row('Mod+N', opens(page, 'New term base')),
      row('Mod+O', picks),
      row('Mod+B', shows(page.getByRole('menu'))),
      row('Mod+,', opens(page, 'Settings')),
      row(['F1', '?'], opens(page, 'Keyboard shortcuts')),
    ],
  });
  const scenes = [
    sceneIn(1, { 'text box': termBox(page), 'drop-down': page.getByLabel('Source language') }),
    sceneIn(4, { 'text box': page.getByRole('searchbox'), list: page.getByRole('grid') }),
    ...[2, 3, 5, 6, 7]
      .map((view) => sceneIn(view, {}))
      .map((scene) => ({ ...scene, rows: scene.rows.map((each): Row => ({ ...each, from: ['button'] })) })),
  ];
  await tryKeys(app, scenes, { general: true });
});

test('the keys of Look up', async () => {
  const app = await launch({ glossary: termFamilies({ 'kidney cyst': null }) });
  const { page } = app;
  await app.call('train', EN_FR);
  const list = page.getByRole('listbox');
  const accepted = async () => {
    await lookUp(page, 'kidney cyst');
    await press(app, 'Control+Enter');
    await page.getByText('Accepted “').waitFor();
    await page.getByRole('group', { name: 'In your term base' }).waitFor();
  };
  const undone = async () => {
    await accepted();
    await press(app, 'Control+z');
    await page.getByText('Undone').waitFor();
  };
  const rows = [
    row(['Mod+Enter', 'A'], lastChange(app, /^Accept “kyste du rein”/)),
    row(['F2', 'E'], opens(page, 'Edit and accept')),
    row(['Mod+D', 'R'], lastChange(app, /^Reject “kyste du rein”/)),
    row(
      ['Mod+Shift+C', 'C'],
      async () => (await page.evaluate(() => navigator.clipboard.readText())) === 'kyste du rein',
      {
        given: () => copy(page, 'nothing yet'),
      },
    ),
    row(['Mod+G', 'G'], inView(page, 'Term base'), { given: () => lookUp(page, 'liver cyst') }),
    row(['Mod+K', 'K'], opens(page, 'Assess a translation')),
    row(['Escape', 'Mod+L'], focuses(termBox(page)), { from: ['list', 'pane', 'button', 'nowhere'] }),
    row('ArrowDown', focuses(list), { from: ['text box'] }),
    row('ArrowDown', chosen(page, 'Translations', 1)),
    row('ArrowUp', chosen(page, 'Translations', 0), { given: () => list.getByRole('option').nth(1).click() }),
    // The pause that would look it up unasked never ends.
    row('Enter', shows(detail(page).getByRole('heading', { name: 'kyste du foie' })), {
      given: async () => {
        await page.evaluate(() => Object.assign(window, { setTimeout: () => 0 }));
        await termBox(page).fill('liver cyst');
      },
      from: ['text box'],
    }),
    row('Mod+Z', says(page, 'Undone: Accept'), { given: accepted, from: ['text box', 'list'] }),
    row('Mod+Shift+Z', says(page, 'Redone: Accept'), { given: undone, from: ['text box', 'list'] }),
  ];
  const places = { 'text box': termBox(page), list, pane: detail(page) };
  await tryKeys(app, [{ enter: () => lookUp(page, 'kidney cyst'), places, rows }]);
});

test('the keys of Queue', async () => {
  const app = await launch({ glossary: termFamilies({ 'kidney cyst': null, 'liver abscess': null }) });
  const { page } = app;
  await app.call('train', EN_FR);
  await app.call('queueTerms', { ...EN_FR, terms: [{ term: 'kidney cyst' }, { term: 'liver abscess' }] });
  const proposals = page.getByRole('listbox', { name: 'Proposals' }).getByRole('option');
  const list = page.getByRole('listbox', { name: 'Waiting terms' });
  const enter = async () => {
    await expect.poll(async () => (await app.call('listQueue', EN_FR)).pending, { interval: 20 }).toBe(0);
    await press(app, 'Control+2');
    await page.getByLabel('Order').selectOption('A to Z');
    await page.getByRole('heading', { name: 'kidney cyst' }).waitFor();
    await proposals.nth(1).waitFor();
  };
  // The engine need not have nine proposals for a term.
  await page.route('**/calls/queuedProposals', (route) => {
    const result = [...'123456789'].map((digit) => ({
      text: `kyste ${digit}`,
      confidence: 0.1,
      warnings: [],
      evidence: [],
    }));
    return route.fulfill({ body: `${JSON.stringify({ result })}\n` });
  });
  const stays =
    (term: string): Effect =>
    async (key) =>
      (await lastChange(app, /^Reject “kyste 1”/)(key)) &&
      page.getByRole('heading', { name: term }).isVisible();
  const rows = [
    row(['A', 'Enter'], lastChange(app, /^Accept “kyste 1” for “kidney cyst”/)),
    row([...'123456789'], (key) => lastChange(app, new RegExp(`^Accept “kyste ${key}”`))(key)),
    row('ArrowRight', chosen(page, 'Proposals', 1)),
    row('ArrowLeft', chosen(page, 'Proposals', 0), { given: () => proposals.nth(1).click() }),
    row('ArrowDown', chosen(page, 'Waiting terms', 1)),
    row('ArrowUp', chosen(page, 'Waiting terms', 0), {
      given: () => list.getByRole('option').nth(1).click(),
    }),
    row(['E', 'F2'], opens(page, 'Edit and accept')),
    row('W', says(page, 'Note for the query sheet')),
    row('T', opens(page, /Correct/)),
    row('X', lastChange(app, /^Ignore “kidney cyst”/)),
    row('R', stays('liver abscess')),
    row('Shift+R', stays('kidney cyst')),
    row('S', lastChange(app, /^Skip “kidney cyst”/)),
    row(['Delete', 'Mod+Backspace'], lastChange(app, /^Remove 1 term/)),
    row('C', says(page, /Copied .*kyste 1/)),
    row('L', inView(page, 'Look up')),
    row('N', opens(page, /Add terms/)),
    row('Mod+V', opens(page, /Add terms/), { given: () => copy(page, 'gout') }),
    row('B', opens(page, 'Accept in bulk')),
  ];
  const places = {
    list,
    pane: page.getByRole('region', { name: 'Evidence' }),
    'drop-down': page.getByLabel('Order'),
  };
  await tryKeys(app, [{ enter, places, rows }]);
});

test('the keys of a job’s terms', async () => {
  const app = await launch();
  const { page } = app;
  await app.call('train', EN_FR);
  const list = page.getByRole('listbox');
  const words = page.getByRole('region', { name: 'Selected words' });
  const enter = async () => {
    await copy(page, `${LETTER}\n${LETTER}\n${LETTER}`);
    await press(app, 'Control+3', 'Control+v');
    await list.getByRole('option').nth(2).waitFor(TRAINING);
  };
  const places = { list, pane: page.getByRole('region', { name: 'Document' }) };
  const rows = [
    row('O', picksFile(page)),
    row('T', shows(page.getByRole('dialog').getByRole('textbox'))),
    row('Mod+V', opens(page, 'Scan a text as a new job')),
    row('1', shows(list), { given: () => press(app, '2'), from: ['button', 'nowhere'] }),
    row('2', says(page, 'Verify a translation before you deliver it')),
    row(['Shift+ArrowLeft', 'Shift+ArrowRight', 'Mod+ArrowLeft', 'Mod+ArrowRight'], shows(words)),
    row('G', opens(page, /Export|glossary/i)),
    row('W', opens(page, /query sheet/i)),
    cancelling(app, 'scanText', () => press(app, 'Control+v', 'Control+Enter')),
    row('ArrowDown', chosen(page, 'New terms', 1)),
    row('ArrowUp', chosen(page, 'New terms', 0), { given: () => list.press('ArrowDown') }),
    row('Space', says(page, 'Queue 1 term')),
    row('Mod+A', says(page, 'Untick all')),
    row('Q', lastChange(app, /^Add 1 term/)),
    row('X', lastChange(app, /^Ignore “/)),
    row('Shift+X', lastChange(app, /^Ignore \d phrases/), { given: () => list.press('Control+a') }),
    row('K', shows(page.getByRole('listbox', { name: 'Known terms' }))),
    row('ArrowRight', says(page, /^2 of \d$/)),
    row('ArrowLeft', says(page, /^(\d) of \1$/)),
    row('Enter', inView(page, 'Look up')),
  ];
  const selected: Scene = {
    enter: () => enter().then(() => list.press('Shift+ArrowRight')),
    places,
    rows: [
      row('Q', says(page, 'Queued “')),
      row('Enter', inView(page, 'Look up')),
      row('Mod+C', says(page, 'Copied “')),
      row('Escape', hides(words)),
    ],
  };
  await tryKeys(app, [{ enter, places, rows }, selected]);
});

test('the keys of Term base', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  await app.call('accept', { ...EN_FR, source: 'nephritis', target: 'néphrite', newConcept: true });
  const [search, grid] = [page.getByRole('searchbox'), page.getByRole('grid')];
  const [french, english] = ['French', 'English'].map((name) =>
    page.getByRole('textbox', { name: `${name} term 1` }),
  );
  const enter = async () => {
    await press(app, 'Control+4');
    await french.waitFor();
  };
  const edit = () => french.fill('gastrectomie totale');
  const atRow = (place: number) => shows(grid.locator(`[aria-rowindex="${place + 2}"][aria-selected=true]`));
  const saved = lastChange(app, /^Edit “gastrectomy”/);
  const places = { 'text box': french, list: grid };
  const rows = [
    row(['Mod+F', '/'], focuses(search)),
    row(['ArrowDown', 'ArrowUp'], focuses(grid), { from: ['button', 'nowhere'] }),
    row('ArrowDown', atRow(1), { from: ['list'] }),
    row('ArrowUp', atRow(0), {
      given: () =>
        grid.press('ArrowDown').then(() => grid.locator('[aria-rowindex="3"][aria-selected=true]').waitFor()),
      from: ['list'],
    }),
    row(['Enter', 'E'], focuses(english.or(french))),
    row('N', shows(page.getByRole('heading', { name: 'New entry' }))),
    row(['Delete', 'Mod+Backspace'], lastChange(app, /^Delete “gastrectomy”/)),
    row('H', opens(page, 'History of this entry')),
    row('Space', says(page, '1 ticked')),
    row('Mod+A', says(page, '4 ticked')),
    row('F', shows(page.getByRole('button', { name: 'Filters', expanded: true }))),
    row('W', shows(page.getByRole('button', { name: 'Wrap long terms', pressed: true }))),
    row('D', says(page, 'the surest first')),
    row('U', opens(page, 'Recent changes')),
    row('Mod+S', saved, { given: edit }),
    row('Mod+Enter', async (key) => (await saved(key)) && focuses(grid)(key), { given: edit }),
    row('Escape', focuses(grid), { from: ['text box', 'button', 'nowhere'] }),
    row('Alt+Enter', shows(page.getByRole('textbox', { name: 'French term 2' })), { from: ['text box'] }),
  ];
  const searching: Scene = {
    enter,
    places: { 'text box': search },
    rows: [row(['ArrowDown', 'Enter'], focuses(grid), { from: ['text box'] })],
  };
  const ticked: Scene = {
    async enter() {
      await enter();
      for (const place of [0, 1]) await grid.getByRole('checkbox', { name: 'Ticked' }).nth(place).click();
      await page.getByText('2 ticked').waitFor();
    },
    places,
    rows: [
      row('S', opens(page, 'Set the subject of 2')),
      row('T', opens(page, 'Set the status of 2')),
      row('M', lastChange(app, /^Merge/)),
      row(['Delete', 'Mod+Backspace'], opens(page, 'Delete 2 entries')),
      row('Escape', hides(page.getByText('2 ticked'))),
    ],
  };
  const duplicates: Scene = {
    async enter() {
      await enter();
      await grid.press('d');
      await page.getByRole('button', { name: 'Merge 2 entries' }).waitFor();
    },
    places: { list: page.getByRole('listbox') },
    rows: [row('M', lastChange(app, /^Merge/)), row('Escape', shows(grid))],
  };
  await tryKeys(app, [{ enter, places, rows }, searching, ticked, duplicates]);
});

test('the keys of Consistency', async () => {
  const wrong = { 'kidney cyst': 'kyste du foie', 'liver fibrosis stage 2': 'fibrose du foie de stade 3' };
  const app = await launch({ glossary: termFamilies(wrong) });
  const { page } = app;
  await remember(page, 'checkConsistency');
  const list = page.getByRole('listbox');
  const enter = async () => {
    await press(app, 'Control+6', 'c');
    await page.getByText('2 of 2 doubts left').waitFor(TRAINING);
  };
  const rows = [
    row('C', shows(page.getByRole('main').getByRole('progressbar')), {
      given: () => stall(page, 'checkConsistency'),
    }),
    cancelling(app, 'checkConsistency', () => press(app, 'c')),
    row('ArrowDown', chosen(page, 'Entries in doubt', 1)),
    row('ArrowUp', chosen(page, 'Entries in doubt', 0), { given: () => list.press('End') }),
    row('F', says(page, '1 of 1 doubt left')),
    row('K', says(page, /Kept .*stade 3/)),
    row('A', says(page, /Replaced .* with .*stade 2/)),
    row('S', says(page, /Added .*stade 2/)),
    row(['E', 'Enter'], inView(page, 'Term base')),
  ];
  await tryKeys(app, [
    { enter, places: { list, pane: page.getByRole('region', { name: 'Entry in doubt' }) }, rows },
  ]);
});

test('the keys of Verify', async () => {
  const app = await launch({ glossary: GLOSSARY });
  const { page } = app;
  await remember(page, 'verifyFile');
  const [list, file] = [page.getByRole('listbox'), app.file('report.xlf', XLIFF)];
  const enter = async () => {
    await press(app, 'Control+3', '2');
    await app.pick(() => press(app, 'o'), file);
    await page.getByText('5 of 5 findings left').waitFor(TRAINING);
    await list.press('End');
  };
  const picks = picksFile(page);
  const rows = [
    row('1', says(page, 'Find the terms in a document')),
    row('2', says(page, '5 of 5 findings left'), {
      given: () => press(app, '1'),
      from: ['button', 'nowhere'],
    }),
    row('O', picks, { given: () => picks('') }),
    row('C', shows(page.getByRole('main').getByRole('progressbar')), {
      given: () => stall(page, 'verifyFile'),
    }),
    cancelling(app, 'verifyFile', () => press(app, 'c')),
    row(
      'R',
      happens((hear) => page.on('download', hear)),
    ),
    row('ArrowDown', chosen(page, 'Findings', 1), { given: () => list.press('Home') }),
    row('ArrowUp', chosen(page, 'Findings', 3)),
    row('F', hides(list.getByRole('option').nth(1))),
    row('D', says(page, '4 of 5 findings left')),
    row('A', says(page, '3 of 5 findings left')),
    row(['E', 'Enter'], inView(page, 'Term base')),
    row('Mod+C', says(page, /Copied .*ulna/)),
  ];
  await tryKeys(app, [
    { enter, places: { list, pane: page.getByRole('region', { name: 'Segment' }) }, rows },
  ]);
});

test('the keys of Memory and Quality', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  const memory = app.file('memory.tsv', table('en | fr', 'The kidney is enlarged. | Le rein est gros.'));
  await app.terminal.json([
    'import',
    '--memory',
    memory,
    '--db',
    (await app.call('currentTermBase', {})).path,
  ]);
  const search = page.getByRole('searchbox');
  await tryKeys(app, [
    {
      enter: () => press(app, 'Control+5').then(() => search.waitFor()),
      places: {
        pane: page.getByRole('region', { name: 'Concordance' }),
        'drop-down': page.getByLabel('Search in'),
      },
      rows: [row('Mod+F', focuses(search))],
    },
    {
      enter: () => press(app, 'Control+7'),
      places: {},
      rows: [cancelling(app, 'quality', () => press(app, 'Control+3', 'Control+7'))],
    },
  ]);
});
