/** The main job as a user does it. The browser test and the real window's script take these same steps. */
import type { Page } from 'playwright-core';
import { expect } from 'vitest';

/** The three entries of Langlais, Yvon and Zweigenbaum's example, and the term that follows from them. */
export const PAPER = {
  glossary: `en\tfi
adrenergic beta-agonists\tbeeta-agonistit
adrenergic beta-antagonists\tbeetasalpaajat
adrenergic alpha-agonists\talfa-agonistit
`,
  term: 'alfasalpaajat',
  translation: 'adrenergic alpha-antagonists',
};

export const results = (page: Page) =>
  page.getByRole('listbox', { name: 'Translations' }).getByRole('option');
const details = (page: Page) => page.getByRole('region', { name: 'Details and evidence' });

export async function lookUp(page: Page, term: string) {
  const field = page.getByRole('textbox', { name: 'Term to look up' });
  await field.fill('');
  await details(page).waitFor({ state: 'detached' });
  await field.fill(term);
  await page.locator('[aria-busy=false]', { has: details(page) }).waitFor();
}

export async function acceptFirst(page: Page) {
  await page.keyboard.press('ControlOrMeta+Enter');
  await results(page)
    .first()
    .getByText(/^\s*(Known|Preferred)$/)
    .waitFor();
}

export async function translateByAnalogy(page: Page) {
  await page.getByRole('combobox', { name: 'Source language' }).selectOption('fi');
  await lookUp(page, PAPER.term);
  await expect.poll(() => results(page).first().textContent()).toContain(PAPER.translation);
  const analogy = await details(page).getByRole('figure').first().textContent();
  for (const term of PAPER.glossary
    .trim()
    .split(/[\t\n]/)
    .slice(2))
    expect(analogy).toContain(term);
}

export async function expectKnown(page: Page, term: string, translation: string) {
  await lookUp(page, term);
  const first = await results(page).first().textContent();
  expect(first).toContain(translation);
  expect(first).toMatch(/Known|Preferred/);
}

/** Ends where the host asks for a file or starts the download. */
export async function startExportOfAccepted(page: Page) {
  await page.keyboard.press('ControlOrMeta+E');
  const dialog = page.getByRole('dialog', { name: 'Export' });
  await dialog.getByLabel('Only entries with an accepted proposal').check();
  await dialog.getByRole('button', { name: 'Export…' }).click();
}

export function termsIn(tbx: string) {
  return [...tbx.matchAll(/<term>(.*?)<\/term>/g)].map(([, term]) => term).sort();
}
