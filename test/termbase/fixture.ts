/** Term bases and apps for tests, all cleaned up when the test ends. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { type AppOptions, createApp } from '../../src-main/app/app.ts';
import type { Entry } from '../../src-main/core/entry.ts';
import { insertEntry } from '../../src-main/termbase/concepts/write.ts';
import type { WriteHandle } from '../../src-main/termbase/handle.ts';
import { type Change, recordChange } from '../../src-main/termbase/history/change.ts';
import { openForWriting } from '../../src-main/termbase/open.ts';

export const EN_FR = { from: 'en', to: 'fr' };

export function entry(en: string, fr?: string, rest: Partial<Entry> = {}): Entry {
  const terms = [{ language: 'en', text: en }, ...(fr ? [{ language: 'fr', text: fr }] : [])];
  return { terms, ...rest };
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'termwright-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function inChange<Result>(db: WriteHandle, work: (change: Change) => Result) {
  return recordChange(db, { kind: 'test', label: 'Test', who: 'Tester' }, work);
}

/** Its path is `db.name`. */
export function newTermBase(entries: readonly Entry[] = []) {
  const db = openForWriting(join(scratchFolder(), 'test.termbase'), { create: true });
  onTestFinished(() => void db.close());
  inChange(db, (change) => entries.forEach((each) => insertEntry(change, each)));
  return db;
}

/** The path of a closed term base. */
export function termBaseFile(entries: readonly Entry[] = []) {
  return newTermBase(entries).close().name;
}

export function openApp(options: AppOptions = {}) {
  const app = createApp({ ...options, home: options.home ?? scratchFolder() });
  onTestFinished(() => app.close());
  return app;
}

export function startApp(entries: readonly Entry[] = [], options: AppOptions = {}) {
  return openApp({ termBase: termBaseFile(entries), ...options });
}
