/** What the tests of the queue, the editor and the checks do alike. */
import { expect } from 'vitest';
import type { launch } from './harness.ts';

export type App = Awaited<ReturnType<typeof launch>>;

export const EN_FR = { from: 'en', to: 'fr' };

/** For a wait that includes a training. */
export const TRAINING = { timeout: 150_000 };

export async function show(app: App, view: string) {
  await app.page.getByRole('navigation').getByRole('button', { name: view }).press('Enter');
}

export async function press(app: App, ...keys: string[]) {
  for (const key of keys) await app.page.keyboard.press(key);
}

export async function expectMessage(app: App, text: RegExp) {
  await expect
    .poll(() => app.page.getByRole('status', { name: 'Messages' }).last().innerText())
    .toMatch(text);
}

/** As the term base has them, not as the page shows them. */
export async function entriesWith(app: App, english: string) {
  const { rows } = await app.call('listEntries', { ...EN_FR, query: english });
  return rows.filter((row) => row.source.some((term) => term.text === english));
}

export async function frenchFor(app: App, english: string) {
  return (await entriesWith(app, english)).flatMap((row) => row.target.map((term) => term.text));
}
