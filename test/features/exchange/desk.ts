/** The storage thread's import and export, run in the test's own thread on a new term base. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Entry } from '../../../src-main/core/entry.ts';
import type { ReadSettings } from '../../../src-main/core/exchange.ts';
import { readEntries } from '../../../src-main/termbase/concepts/read.ts';
import { exportFile, type ExportRequest } from '../../../src-main/features/exchange/export.ts';
import { importFiles, type ImportRequest } from '../../../src-main/features/exchange/import.ts';
import type { StorageContext } from '../../../src-main/threads/storage/serve-storage.ts';
import { recordChange } from '../../../src-main/termbase/history/change.ts';
import { replaceEntry } from '../../../src-main/termbase/concepts/write.ts';
import { type AcceptedPair, acceptPair } from '../../../src-main/termbase/decisions/accept.ts';
import type { WriteHandle } from '../../../src-main/termbase/handle.ts';
import { openForWriting } from '../../../src-main/termbase/open.ts';
import { EN_FR, newTermBase, scratchFolder } from '../../termbase/fixture.ts';

export type Desk = ReturnType<typeof deskOn>;

export function desk(entries: readonly Entry[] = []) {
  return deskOn(newTermBase(entries));
}

export function deskAt(path: string) {
  const db = openForWriting(path);
  onTestFinished(() => void db.close());
  return deskOn(db);
}

function deskOn(db: WriteHandle) {
  // These tests are not about durability, and the property tests commit thousands of times.
  db.pragma('synchronous = OFF');
  const folder = scratchFolder();
  const change: StorageContext['change'] = (description, work) =>
    recordChange(db, { ...description, who: 'Tester' }, work);
  const ctx = {
    db,
    change,
    store: { profile: { library: folder }, session: { places: { keptExports: join(folder, 'kept.json') } } },
    progress() {},
    checkpoint() {},
    refuseSample() {},
  } as unknown as StorageContext;
  const entry = (text: string) => [...readEntries(db)].find(({ terms }) => terms[0].text === text)!;
  return {
    db,
    ctx,
    folder,
    entries: () => [...readEntries(db)],
    terms: () => [...readEntries(db)].map(({ terms }) => terms.map(({ text }) => text)),
    /** A line for each entry, with ✗ before a term that is not to be used. */
    wordings: () =>
      [...readEntries(db)].map(({ terms }) =>
        terms.map(({ text, status }) => (status === 'deprecated' ? '✗' : '') + text).join(' '),
      ),
    entry,
    edit(text: string, alter: (entry: Entry) => unknown) {
      const stored = entry(text);
      alter(stored);
      change({ kind: 'edit', label: 'Edit' }, (open) => replaceEntry(open, stored.id, stored));
    },
    accept(source: string, target: string, rest: Partial<AcceptedPair> = {}) {
      change({ kind: 'accept', label: 'Accept' }, (open) =>
        acceptPair(open, { ...EN_FR, source, target, ...rest }),
      );
    },
    importAs(name: string, content: string | Uint8Array, rest: Partial<ImportRequest> = {}) {
      return importFiles(ctx, {
        sources: [{ content: { name, bytes: Buffer.from(content) }, settings: {} }],
        ...rest,
      });
    },
    merge(path: string, rest: Partial<ImportRequest> = {}) {
      return importFiles(ctx, {
        sources: [{ content: { name: 'Copy.termbase', path }, settings: {} }],
        ...rest,
      });
    },
    import(content: string | Uint8Array, settings: ReadSettings = {}, rest: Partial<ImportRequest> = {}) {
      return importFiles(ctx, {
        sources: [{ content: { name: 'glossary', bytes: Buffer.from(content) }, settings }],
        ...rest,
      });
    },
    export(name: string, request: Partial<ExportRequest> = {}) {
      const path = join(folder, name);
      const report = exportFile(ctx, { file: { path, name }, ...request });
      const bytes = readFileSync(path);
      return { ...report, path, bytes, text: bytes.toString() };
    },
  };
}
