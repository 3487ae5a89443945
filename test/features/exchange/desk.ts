/** The storage thread's import and export, run in the test's own thread on a new term base. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Entry } from '../../../src-main/core/entry.ts';
import type { ReadSettings } from '../../../src-main/core/exchange.ts';
import { readEntries } from '../../../src-main/termbase/concepts/read.ts';
import { exportFile, type ExportRequest } from '../../../src-main/features/exchange/export.ts';
import { importFiles, type ImportRequest } from '../../../src-main/features/exchange/import.ts';
import type { StorageJob } from '../../../src-main/threads/storage/serve-storage.ts';
import { recordChange } from '../../../src-main/termbase/history/change.ts';
import { newTermBase, scratchFolder } from '../../termbase/fixture.ts';

export function desk(entries: readonly Entry[] = []) {
  const db = newTermBase(entries);
  // These tests are not about durability, and the property tests commit thousands of times.
  db.pragma('synchronous = OFF');
  const folder = scratchFolder();
  const change: StorageJob['change'] = (description, work) =>
    recordChange(db, { ...description, who: 'Tester' }, work);
  const job = {
    db,
    change,
    store: { session: { places: { keptExports: join(folder, 'kept.json') } } },
    progress() {},
    checkpoint() {},
    refuseSample() {},
  } as unknown as StorageJob;
  return {
    db,
    job,
    folder,
    entries: () => [...readEntries(db)],
    terms: () => [...readEntries(db)].map(({ terms }) => terms.map(({ text }) => text)),
    import(content: string | Uint8Array, settings: ReadSettings = {}, rest: Partial<ImportRequest> = {}) {
      return importFiles(job, {
        sources: [{ content: { name: 'glossary', bytes: Buffer.from(content) }, settings }],
        ...rest,
      });
    },
    export(name: string, request: Partial<ExportRequest> = {}) {
      const path = join(folder, name);
      const report = exportFile(job, { file: { path, name }, ...request });
      const bytes = readFileSync(path);
      return { ...report, path, bytes, text: bytes.toString() };
    },
  };
}
