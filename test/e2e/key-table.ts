/** Presses each key of a table from every place where the shortcut sheet promises it. */
import type { Locator } from 'playwright-core';
import { expect } from 'vitest';
import { keyCaption } from '../../src-renderer/keyboard/keys.ts';
import type { App } from './workbench.ts';

export type Effect = (key: string) => Promise<boolean>;

export interface Row {
  keys: string[];
  /** Holds after the key, and not before it. */
  effect: Effect;
  /** Brings about the state in which the key has something to do. */
  given?: () => Promise<unknown>;
  /** The places to press it from, where its label or its nature promises others than the usual ones. */
  from?: Place[];
}

type Place = 'text box' | 'list' | 'pane' | 'button' | 'drop-down' | 'nowhere';

export interface Scene {
  /** Sets the scene in a page that has just started. */
  enter: () => Promise<unknown>;
  places: Partial<Record<Exclude<Place, 'button' | 'nowhere'>, Locator>>;
  rows: Row[];
}

const COMMAND = /^(Mod|Alt)\+|^F\d/;
const EDITING = /^Mod\+([ACVXZ]|Shift\+Z|Backspace|Arrow\w+)$/;

/** The sheet's own footnote. */
function isPromised(key: string, place: Place) {
  if (place === 'text box') return COMMAND.test(key) && !EDITING.test(key);
  if (place === 'drop-down') return COMMAND.test(key);
  if (place === 'pane') return !['ArrowUp', 'ArrowDown', 'Space'].includes(key);
  return place !== 'button' || !['Enter', 'Space'].includes(key);
}

export const shows =
  (locator: Locator): Effect =>
  () =>
    locator.first().isVisible();
export const hides =
  (locator: Locator): Effect =>
  () =>
    locator.first().isHidden();
export const focuses =
  (locator: Locator): Effect =>
  () =>
    locator.evaluateAll((elements) => elements.some((element) => element === document.activeElement));

/** The keys that the sheet lists, as it prints them: those of the view, or else those that hold everywhere. */
export async function listedKeys({ page }: App, general = false) {
  await page.keyboard.press('F1');
  await page.getByRole('dialog', { name: 'Keyboard shortcuts' }).waitFor();
  const sections = await page.locator('dialog section').evaluateAll((all) =>
    all.map((section) => ({
      title: section.querySelector('h3')!.textContent,
      keys: [...section.querySelectorAll('dd > *')].map((key) => key.textContent.trim()),
    })),
  );
  await page.keyboard.press('Escape');
  return sections
    .filter(({ title }) => ['Everywhere', 'Go to'].includes(title) === general)
    .flatMap(({ keys }) => keys);
}

/** Fails for a key that does not do its work, and for a listed key that no row tries. */
export async function tryKeys(app: App, scenes: Scene[], { general = false } = {}) {
  const { page } = app;
  const start = (await app.call('undoState', {})).undo?.id;
  const failures: string[] = [];

  async function startAfresh({ enter }: Scene) {
    while ((await app.call('undoState', {})).undo?.id !== start) await app.call('undo', {});
    // The page would resume a job, and it may still be writing to one.
    await page.goto('about:blank');
    for (const { id, open } of await app.call('listJobs', {}))
      if (open) await app.call('updateJob', { id, open: false });
    await page.goto(app.url);
    await page.getByRole('navigation').waitFor();
    await enter();
  }

  page.on('dialog', (dialog) => void dialog.accept());
  const listed = new Set<string>();
  for (const scene of scenes) {
    await startAfresh(scene);
    for (const key of await listedKeys(app, general)) listed.add(key);
    const places = { ...scene.places, button: page.locator('nav [aria-current]'), nowhere: undefined };
    for (const { keys, effect, given, from } of scene.rows) {
      for (const key of keys) {
        const promised = (Object.keys(places) as Place[]).filter((place) => isPromised(key, place));
        for (const place of from ?? promised) {
          await startAfresh(scene);
          await given?.();
          if (place === 'nowhere') await page.evaluate(() => (document.activeElement as HTMLElement).blur());
          else await places[place]!.focus();
          if (await effect(key)) failures.push(`${key} from ${place}: held already`);
          await page.keyboard.press(
            key.replace('Mod', 'Control').replace(/\b[A-Z]$/, (letter) => letter.toLowerCase()),
          );
          try {
            await expect.poll(() => effect(key), { timeout: 10_000, interval: 20 }).toBe(true);
          } catch {
            failures.push(`${key} from ${place}: nothing happened`);
          }
        }
      }
    }
  }
  expect(failures).toEqual([]);
  const tried = scenes.flatMap(({ rows }) => rows.flatMap(({ keys }) => keys.map(keyCaption)));
  expect(
    [...listed].filter((key) => !tried.includes(key)),
    'listed, and never tried',
  ).toEqual([]);
  expect(listed.size).toBeGreaterThan(0);
}
