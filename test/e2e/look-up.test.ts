import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { launch } from './harness.ts';
import {
  detail,
  expectFocus,
  fromMenu,
  lookUp,
  press,
  rowsIn,
  SURGERY,
  tabTo,
  termBox,
  toast,
} from './window-steps.ts';

test('look up, read the evidence, accept, restart, export', async () => {
  const app = await launch({ glossary: `${SURGERY}gastroscopy\tgastroscopie\n` });
  const { page } = app;
  await expectFocus(termBox(page));
  await page.keyboard.type('nephrectomy');

  await detail(page).getByRole('heading', { name: 'néphrectomie' }).waitFor();
  const analogy = detail(page).getByRole('figure').first();
  expect((await analogy.locator('[lang=en]').allTextContents()).sort()).toEqual([
    'gastrectomy',
    'gastritis',
    'nephrectomy',
    'nephritis',
  ]);
  expect(await analogy.locator('[lang=fr]').last().textContent()).toBe('néphrectomie');
  expect(await analogy.getByRole('link').count()).toBe(3);
  const lineStyles = await analogy
    .locator('[lang=en] > *')
    .evaluateAll((runs) => runs.map((run) => getComputedStyle(run).textDecorationStyle));
  expect(new Set(lineStyles), 'factors differ by more than colour').toEqual(new Set(['solid', 'dotted']));
  await app.expectAccessible();

  await page.keyboard.press('Control+Enter');
  await rowsIn(page, 'In your term base').getByText('néphrectomie').waitFor();
  await app.expectAccessible();

  await lookUp(page, 'nephroscopy');
  await detail(page).getByRole('figure').getByText('néphrectomie').first().waitFor();

  await app.restart();
  await lookUp(page, 'nephrectomy');
  await rowsIn(page, 'In your term base').getByText('néphrectomie').waitFor();

  await page.keyboard.press('Control+E');
  await tabTo(page.getByRole('checkbox', { name: /accepted/ }));
  await page.keyboard.press('Space');
  await app.expectAccessible();
  const tbx = readFileSync(await app.download(() => page.keyboard.press('Enter')), 'utf8');
  expect(tbx).toContain('<term>néphrectomie</term>');
  expect(tbx).not.toContain('<term>gastrite</term>');
});

test('reject, take back, copy, edit and undo, each with a key', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  const proposed = rowsIn(page, 'Proposals').getByText('néphrectomie', { exact: true });
  await lookUp(page, 'nephrectomy');

  await page.keyboard.press('ArrowDown');
  await expectFocus(page.getByRole('listbox'));
  await page.keyboard.press('c');
  await toast(page, /Copied/).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('néphrectomie');

  await page.keyboard.press('r');
  await rowsIn(page, 'Rejected').waitFor();
  await app.restart();
  await lookUp(page, 'nephrectomy');
  expect(await proposed.count()).toBe(0);
  await page.keyboard.press('ArrowDown');
  await expectFocus(page.getByRole('listbox'));
  while ((await rowsIn(page, 'Rejected').getAttribute('aria-selected')) !== 'true')
    await page.keyboard.press('ArrowDown');
  await app.expectAccessible();
  await page.keyboard.press('r');
  await proposed.waitFor();

  await page.keyboard.press('F2');
  await page.keyboard.type(' totale');
  await app.expectAccessible();
  await page.keyboard.press('Enter');
  await rowsIn(page, 'In your term base').getByText('néphrectomie totale').waitFor();
  await expectFocus(termBox(page));

  await page.keyboard.press('Control+Z');
  await toast(page, /Undone/).waitFor();
  expect((await app.call('stats', {})).concepts).toBe(3);
  expect(await termBox(page).inputValue()).toBe('nephrectomy');
});

test('no key decides about a term that is no longer the one typed', async () => {
  const { page, call } = await launch({ glossary: SURGERY });
  await lookUp(page, 'nephrectomy');
  await page.route('**/calls/lookUp', () => {});
  await page.keyboard.type('adrenal area');
  await page.keyboard.press('Control+Enter');
  await page.keyboard.press('Control+D');
  expect(await termBox(page).inputValue()).toBe('adrenal area');
  expect((await call('undoState', {})).undo?.kind).toBe('import');
});

test('with nothing to propose it says why, and takes a translation of your own', async () => {
  const app = await launch();
  const { page } = app;
  await fromMenu(page, 'New term base');
  await page.getByRole('textbox', { name: 'Name' }).press('Enter');
  await page.getByRole('heading', { name: 'This term base is empty' }).waitFor();
  await app.expectAccessible();
  await lookUp(page, 'kidney');
  const { silence } = await app.call('lookUp', { term: 'kidney', from: 'en', to: 'fr' });
  await detail(page).getByText(silence!.why).waitFor();
  await detail(page).getByText(silence!.remedy).waitFor();
  await app.expectAccessible();

  await page.keyboard.press('F2');
  await page.keyboard.type('rein\n');
  await rowsIn(page, 'In your term base').getByText('rein').waitFor();
  await lookUp(page, 'kidney bed');
  await rowsIn(page, 'Similar entries').getByText('kidney').waitFor();

  await termBox(page).fill('a page of text '.repeat(100));
  await page
    .getByRole('alert')
    .getByText(/characters/)
    .waitFor();
});

test('the sample says what it is and offers terms to try, whose evidence leads into the term base', async () => {
  const app = await launch();
  const { page } = app;
  await page.getByRole('contentinfo').getByText('Model-written sample: not for clinical use').waitFor();
  await app.expectAccessible();
  await press(page, 'renal vein thrombosis');
  const entry = detail(page).getByRole('figure').getByRole('link').first();
  await entry.waitFor();
  await app.call('cancelTraining', { from: 'en', to: 'fr' });
  await page.getByRole('progressbar', { name: /Learning/ }).waitFor({ state: 'hidden' });
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.expectAccessible();

  const term = (await entry.locator('[lang=en]').textContent())!;
  await entry.press('Enter');
  await page
    .getByRole('button', { name: 'Term base', exact: true })
    .and(page.locator('[aria-current]'))
    .waitFor();
  const values = () =>
    page.getByRole('textbox').evaluateAll((boxes) => boxes.map((box) => (box as HTMLInputElement).value));
  await expect.poll(values).toContain(term);
  await page.keyboard.press('Control+L');
  expect(await termBox(page).inputValue()).toBe('renal vein thrombosis');
});

test('look-ups work while the term base is being learned, which can be cancelled', async () => {
  const rows = Array.from(
    { length: 20_000 },
    (_, row) => `type ${row.toString(36)} disease\tmaladie de type ${row.toString(36)}\n`,
  );
  const app = await launch({ glossary: SURGERY + rows.join('') });
  const { page } = app;
  await lookUp(page, 'nephrectomy');
  const progress = page.getByRole('progressbar', { name: 'Learning English to French' });
  await progress.waitFor();
  await detail(page).getByText('still learning').waitFor();
  await detail(page).getByRole('heading', { name: 'néphrectomie' }).waitFor();
  await app.expectAccessible();
  await press(page, 'Cancel');
  await progress.waitFor({ state: 'hidden' });
  expect(await app.call('trainings', {})).toEqual([]);
  await press(page, 'Resume learning English to French');
  await progress.waitFor();
});

test('quick look-up translates the clipboard, and Enter copies the choice and closes', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  await termBox(page).waitFor();
  await page.evaluate(() => navigator.clipboard.writeText('  nephrectomy\n'));
  const [quick] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate(() => void open('?window=quick')),
  ]);
  await quick.getByRole('option', { selected: true }).getByText('néphrectomie').waitFor();
  await Promise.all([quick.waitForEvent('close'), quick.keyboard.down('Enter')]);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('néphrectomie');

  await page.goto(`${app.url}?window=quick`);
  await expect.poll(() => termBox(page).inputValue()).toBe('néphrectomie');
  await termBox(page).fill('gastritis');
  await rowsIn(page, 'In your term base').waitFor();
  await app.expectAccessible();
});
