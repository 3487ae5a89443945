/** Steps that the tests of the look-up and the dialogs share. */
import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';

export const table = (...rows: string[]) => rows.map((row) => `${row.replaceAll(' | ', '\t')}\n`).join('');

/** Enough for one analogy, which gives "néphrectomie". */
export const SURGERY = table(
  'en | fr',
  'gastritis | gastrite',
  'gastrectomy | gastrectomie',
  'nephritis | néphrite',
);

export const termBox = (page: Page) => page.getByRole('textbox', { name: 'Term to look up' });
export const detail = (page: Page) => page.getByRole('region', { name: 'Details and evidence' });
export const rowsIn = (page: Page, group: string) =>
  page.getByRole('group', { name: group }).getByRole('option');
export const toast = (page: Page, text: string | RegExp) =>
  page.getByRole('status', { name: 'Messages' }).getByText(text);

export async function lookUp(page: Page, term: string) {
  await termBox(page).fill(term);
  await page.keyboard.press('Enter');
  await page.locator('[aria-busy=false]').waitFor();
}

export async function expectFocus(locator: Locator) {
  await expect.poll(() => locator.evaluate((element) => element === document.activeElement)).toBe(true);
}

/** Reaches a control as a keyboard user would, and fails if they could not. */
export async function tabTo(locator: Locator) {
  await locator.waitFor();
  for (let presses = 0; presses < 40; presses++) {
    if (await locator.evaluate((element) => element === document.activeElement)) return;
    await locator.page().keyboard.press('Tab');
  }
  throw new Error(`The Tab key does not reach ${locator}`);
}

export async function press(page: Page, button: string | RegExp) {
  await tabTo(page.getByRole('button', { name: button, exact: true }));
  await page.keyboard.press('Enter');
}

export async function fromMenu(page: Page, item: string) {
  await termBox(page).waitFor();
  await page.keyboard.press('Control+B');
  await page.getByRole('menuitem', { name: item }).press('Enter');
}
