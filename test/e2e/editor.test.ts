import { expect, test } from 'vitest';
import { launch } from './harness.ts';
import { termFamilies } from './term-families.ts';
import { type App, entriesWith, expectMessage, frenchFor, press, show } from './workbench.ts';

const field = (app: App, name: string) =>
  app.page.getByRole('region', { name: 'Entry' }).getByRole('textbox', { name, exact: true });
const expectValue = (app: App, name: string, value: string) =>
  expect.poll(() => field(app, name).inputValue()).toBe(value);
const expectCount = (app: App, text: string) => app.page.getByText(text, { exact: true }).waitFor();
const expectInTable = (app: App) =>
  expect.poll(() => app.page.locator(':focus').getAttribute('role')).toBe('grid');

async function launchEditor(glossary = termFamilies()) {
  const app = await launch({ glossary });
  await show(app, 'Term base');
  await app.page.getByRole('region', { name: 'Entry' }).waitFor();
  return app;
}

async function find(app: App, query: string, first = query) {
  await press(app, 'Control+f');
  await app.page.keyboard.insertText(query);
  await press(app, 'Enter');
  await expectValue(app, 'English term 1', first);
  await expectInTable(app);
}

test('an entry is found despite a typo, edited, and restored from its history', async () => {
  const app = await launchEditor();
  const { page } = app;
  await find(app, 'KYSTE du pancraes', 'pancreas cyst');
  await app.expectAccessible();

  await press(app, 'Enter', 'Alt+Enter');
  await page.keyboard.type('pancreatic cyst');
  await press(app, 'Tab', 'p', 'Tab', 'n');
  await page.getByRole('group', { name: 'French term 1' }).getByLabel('Gender').selectOption('masculine');
  await field(app, 'Definition').fill('A sac of fluid.');
  await field(app, 'Note').fill('<i>Checked</i>');
  await press(app, 'Control+Enter');
  await expectInTable(app);
  expect(await entriesWith(app, 'pancreas cyst')).toMatchObject([
    {
      definition: 'A sac of fluid.',
      note: '<i>Checked</i>',
      source: [
        { text: 'pancreatic cyst', status: 'preferred', partOfSpeech: 'noun', origin: 'typed' },
        { text: 'pancreas cyst' },
      ],
      target: [{ gender: 'masculine' }],
    },
  ]);

  await press(app, 'h');
  const history = page.getByRole('dialog', { name: 'History of this entry' });
  await expect.poll(() => history.locator('ins').allInnerTexts()).toContain('<i>Checked</i>');
  await app.expectAccessible();
  await press(app, 'ArrowDown', 'Enter');
  await expectValue(app, 'Definition', '');
  expect(await entriesWith(app, 'pancreatic cyst')).toEqual([]);
  await press(app, 'Control+z');
  await expectValue(app, 'Definition', 'A sac of fluid.');
});

test('unsaved edits outlast a search, another row, another view and a change from outside', async () => {
  const app = await launchEditor();
  const { page } = app;
  const question = page.getByRole('dialog', { name: /Save your changes/ });
  await find(app, 'liver cyst');
  await field(app, 'Note').fill('mine');

  await page.getByRole('searchbox').fill('lung');
  await page.getByRole('row', { name: /lung ulcer/ }).click();
  await question.waitFor();
  await app.expectAccessible();
  await press(app, 'Escape', 'Control+1');
  await question.waitFor();
  await press(app, 'Escape');
  await expectValue(app, 'Note', 'mine');
  expect(await page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true })))).toBe(
    false,
  );

  const [{ id }] = await entriesWith(app, 'liver cyst');
  await app.call('setSubject', { selection: [id], subject: 'theirs' });
  await page.getByText('This entry was changed while you were editing it').waitFor();
  await page.getByRole('row', { name: /lung ulcer/ }).click();
  await question.waitFor();
  await press(app, 'Enter');
  await expectValue(app, 'English term 1', 'lung ulcer');
  expect(await entriesWith(app, 'liver cyst')).toMatchObject([{ note: 'mine' }]);

  await field(app, 'Note').fill('second thoughts');
  await press(app, 'Escape');
  await question.waitFor();
  await press(app, 'd');
  await expectValue(app, 'Note', '');
});

test('an entry is added in any script, refused without a term, deleted and brought back', async () => {
  const app = await launchEditor();
  const { page } = app;
  await find(app, 'lung cyst');
  await press(app, 'n');
  await expectValue(app, 'English term 1', '');
  await press(app, 'Control+s');
  await page.getByRole('alert').getByText('An entry needs at least one term').waitFor();

  await field(app, 'English term 1').fill('<img src=x> & "kidney"');
  for (const [language, term] of [
    ['Arabic', 'كلية'],
    ['Chinese', '肾'],
  ]) {
    await field(app, 'Another language').fill(language);
    await press(app, 'Enter');
    await page.locator('textarea:focus').fill(term);
  }
  expect(
    await field(app, 'Arabic term 1').evaluate((box) => [
      box.getAttribute('lang'),
      getComputedStyle(box).direction,
    ]),
  ).toEqual(['ar', 'rtl']);
  await press(app, 'Enter');
  await expectMessage(app, /Saved/);
  await find(app, '<img src=x>', '<img src=x> & "kidney"');
  expect(await page.getByRole('row', { selected: true }).innerText()).toMatch(
    /<img src=x> & "kidney"\s+missing/,
  );

  await press(app, 'Delete');
  await page.getByRole('heading', { name: 'No entry has this term' }).waitFor();
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Recent changes' }).press('Enter');
  await page.getByRole('option', { name: /Delete/ }).waitFor();
  await app.expectAccessible();
  await press(app, 'Enter');
  await expectMessage(app, /Undone/);
  await press(app, 'Escape');
  await expectValue(app, 'Chinese term 1', '肾');

  await app.call('updateSettings', { languagePair: { from: 'zh', to: 'en' } });
  await page.getByRole('columnheader', { name: 'Chinese' }).waitFor();
  await page.getByRole('searchbox').fill('肾');
  await page.getByRole('gridcell', { name: '肾' }).waitFor();
  await expectCount(app, '1 entry');
});

test('ticked entries change together, filters find them, and one undo takes a bulk change back', async () => {
  const app = await launchEditor();
  const { page } = app;
  await press(app, 'ArrowDown');
  await expectInTable(app);
  await press(app, 'Shift+ArrowDown', 'Shift+ArrowDown');
  await expectCount(app, '3 ticked');
  await press(app, 's');
  await page.getByRole('dialog').getByLabel('Subject').fill('Urology');
  await press(app, 'Enter');
  await expectMessage(app, /Changed 3 entries/);

  await press(app, 'f');
  await page.getByRole('group', { name: 'Filters' }).getByLabel('Subject').selectOption('Urology');
  await expectCount(app, '3 entries');
  await page.getByRole('grid').press('Control+a');
  await app.expectAccessible();
  await press(app, 'Space');
  await expectCount(app, '2 ticked');
  await press(app, 't');
  await page.getByRole('dialog').getByLabel('Status').selectOption('Do not use');
  await page.getByRole('button', { name: 'Apply' }).press('Enter');
  await expect.poll(() => page.getByRole('row', { name: /do not use/ }).count()).toBe(2);

  await press(app, 'Control+a', 'Delete');
  await page.getByRole('dialog', { name: 'Delete 3 entries?' }).waitFor();
  await press(app, 'Enter');
  await page.getByRole('heading', { name: 'No entry passes these filters' }).waitFor();
  expect((await app.call('stats', {})).concepts).toBe(253);
  await page.getByRole('button', { name: 'Undo' }).press('Enter');
  await expectCount(app, '3 entries');
});

test('duplicates are found and merged, and homonyms come with a caution', async () => {
  const app = await launchEditor('en\tfr\nkidney\trein\ncold\trhume\n');
  const add = (english: string, french: string, note: string) =>
    app.call('saveEntry', {
      entry: {
        note,
        terms: [
          { language: 'en', text: english },
          { language: 'fr', text: french },
        ],
      },
    });
  await add('kidney', 'rein', 'the organ');
  await add('cold', 'froid', 'the temperature');
  await app.page.getByRole('grid').press('d');
  await app.page.getByText('the organ').waitFor();
  await app.expectAccessible();
  await press(app, 'm');
  await app.page.getByText('share a term in English only').waitFor();
  expect(await entriesWith(app, 'kidney')).toMatchObject([{ note: 'the organ' }]);
  expect((await frenchFor(app, 'cold')).sort()).toEqual(['froid', 'rhume']);
  await app.page.getByRole('button', { name: 'Open entry 2' }).press('Enter');
  await expectValue(app, 'French term 1', 'froid');
});

test('a search typed before the first rows have come opens its own first hit', async () => {
  const app = await launch({ glossary: termFamilies() });
  let release = () => {};
  const typed = new Promise<void>((resolve) => (release = resolve));
  await app.page.route('**/calls/listEntries', (route) => typed.then(() => route.continue()));
  await show(app, 'Term base');
  await app.page.getByRole('searchbox').fill('skin ulcer');
  await press(app, 'Enter');
  release();
  await expectValue(app, 'English term 1', 'skin ulcer');
  await expectInTable(app);
});

test('a long term that is cut short can be shown whole', async () => {
  const term =
    'fracture of the surgical neck of the left humerus, subsequent encounter for fracture with nonunion';
  const app = await launchEditor(`en\tfr\n${term}\tpseudarthrose\n`);
  const isCut = () =>
    app.page
      .getByRole('gridcell')
      .locator('[lang=en]')
      .evaluate((box) => box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight + 1);
  expect(await isCut()).toBe(true);
  await app.page.getByRole('grid').press('w');
  await expect.poll(isCut).toBe(false);
});

test('a table too tall for the browser reaches every row by key, scroll bar and wheel', async () => {
  const count = 4000;
  const name = (n: number) => `term ${String(n).padStart(4, '0')}`;
  const app = await launchEditor(
    ['en\tfr', ...Array.from({ length: count }, (_, n) => `${name(n)}\tterme ${n}`)].join('\n'),
  );
  const grid = app.page.getByRole('grid');
  const topRow = async () => Number(await grid.getByRole('row').nth(1).getAttribute('aria-rowindex')) - 2;
  await grid.press('End');
  await expectValue(app, 'English term 1', name(count - 1));
  expect(await grid.getByRole('row').count()).toBeLessThan(40);

  // Rows of 10,000 pixels make these entries as tall as a million and more of the usual height.
  await grid.locator('.ruler').evaluate((ruler) => (ruler.style.minHeight = '10000px'));
  await grid.press('Home');
  await expect.poll(() => grid.getByRole('row').count()).toBe(2);
  await grid.evaluate((rows) => rows.scrollTo(0, rows.scrollHeight));
  await expect.poll(topRow).toBe(count - 1);
  await grid.evaluate((rows) => rows.scrollTo(0, (rows.scrollHeight - rows.clientHeight) / 2));
  await expect.poll(topRow).toBe(count / 2 - 1);
  await grid.hover();
  await app.page.mouse.wheel(0, 10_000);
  await expect.poll(topRow).toBe(count / 2);
  await grid.getByText(name(count / 2)).waitFor({ state: 'attached' });
});
