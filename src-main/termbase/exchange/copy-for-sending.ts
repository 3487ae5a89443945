/** A term base of its own that holds some entries and nothing else. It is built anew, so nothing can linger in it. */
import { statSync } from 'node:fs';
import Database from 'better-sqlite3';
import type { Entry } from '../../core/entry.ts';
import type { StoredEntry } from '../../core/term-base.ts';
import { rowsOf } from '../concepts/rows.ts';
import { insertRows } from '../concepts/table.ts';
import { dropLostEvidence } from '../erasing/quotations.ts';
import type { ReadHandle, WriteHandle } from '../handle.ts';
import { peek } from '../lineage.ts';
import { migrate, MIGRATIONS } from '../migrations/index.ts';
import { readProperty, writeProperty } from '../properties.ts';
import { currentRevision } from '../revisions.ts';

/** The bytes of its file. `source` is the term base that the entries are from. */
export function copyForSending(
  source: ReadHandle,
  entries: Iterable<Entry & Partial<StoredEntry>>,
): Uint8Array {
  // A nameless database lives in memory while it is small, and vanishes however the thread ends.
  const db = new Database('') as WriteHandle;
  try {
    migrate(db, MIGRATIONS, () => undefined);
    db.transaction(() => {
      const now = new Date().toISOString();
      for (const entry of entries) {
        const { id = null, createdAt = now, changedAt = now } = entry;
        insertRows(db, id, { ...rowsOf(entry, createdAt), changed_at: changedAt });
      }
      dropLostEvidence(db);
      writeProperty(db, 'shrink', null);
      writeProperty(db, 'sample', readProperty(source, 'sample') ?? null);
    })();
    db.exec('VACUUM');
    return db.serialize();
  } finally {
    db.close();
  }
}

/** False where a file is there that anyone has worked in or has open, or that is no term base at all. */
export function mayBeReplaced(path: string): boolean {
  if (!statSync(path, { throwIfNoEntry: false })?.size) return true;
  return !statSync(`${path}-wal`, { throwIfNoEntry: false }) && peek(path, currentRevision) === 0;
}
