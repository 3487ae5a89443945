/** The window on other systems and screens, and with other region tags. */
import { expect, test } from 'vitest';
import { launch } from './harness.ts';
import { lookUp, SURGERY, table, termBox } from './window-steps.ts';
import { EN_FR, press, show } from './workbench.ts';

test('an import with other region tags leaves the pair, and an empty queue names the others', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  const source = page.getByRole('combobox', { name: 'Source language' });
  await app.call('queueTerms', { ...EN_FR, terms: [{ term: 'nephrectomy' }] });
  const rows = ['kidney | rein', 'liver | foie', 'lung | poumon', 'heart | cœur', 'skin | peau'];
  await termBox(page).press('Control+I');
  await app.pick(() => page.keyboard.press('Enter'), app.file('us.tsv', table('en-US | fr-CA', ...rows)));
  await page.getByRole('group', { name: 'Preview' }).waitFor();
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('button', { name: 'Undo the import' }).waitFor();
  await expect.poll(async () => (await app.call('getSettings', {})).languagePair).toEqual(EN_FR);
  await press(app, 'Escape');
  expect(await source.inputValue()).toBe('en');

  await source.selectOption('en-US');
  await show(app, 'Queue');
  await page.getByText('Another queue has 1 term').waitFor();
  await page.getByRole('button', { name: 'switch to English → French' }).click();
  await page.getByRole('heading', { name: '1 term waiting' }).waitFor();
});

test('on a Mac, Option and an arrow stay in the text box', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  await page.addInitScript(() => Object.defineProperty(navigator, 'userAgent', { value: 'Macintosh' }));
  await page.reload();
  await show(app, 'Term base');
  const current = page.locator('[aria-current=page]');
  const search = page.getByRole('searchbox');
  await search.fill('renal artery');
  const taken = await search.evaluate(
    (box) =>
      !box.dispatchEvent(
        new KeyboardEvent('keydown', { key: 'ArrowLeft', altKey: true, bubbles: true, cancelable: true }),
      ),
  );
  expect([taken, await current.innerText()]).toEqual([false, 'Term base']);
  await search.press('Meta+[');
  await termBox(page).waitFor();
});

test('at twice the text size, the smallest window still shows whole terms', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  await termBox(page).press('Control+,');
  await page.getByRole('radio', { name: '200%' }).check();
  await press(app, 'Escape');
  await page.setViewportSize({ width: 720, height: 480 });
  await lookUp(page, 'nephrectomy');
  await show(app, 'Term base');
  const cell = page.getByRole('gridcell').filter({ hasText: 'gastrectomie' });
  await cell.click();
  await page.getByRole('combobox', { name: 'Type of term' }).first().waitFor();
  expect((await cell.boundingBox())?.width).toBeGreaterThan(250);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(720);
});
