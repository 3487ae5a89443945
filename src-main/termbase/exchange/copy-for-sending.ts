/** A term base of its own that holds some entries and nothing else. It is built anew, so nothing can linger in it. */
import { statSync } from 'node:fs';
import Database from 'better-sqlite3';
import type { Entry, TermStatus } from '../../core/entry.ts';
import type { ExportField } from '../../core/exchange.ts';
import type { StoredEntry } from '../../core/term-base.ts';
import { rowsOf } from '../concepts/rows.ts';
import { insertRows } from '../concepts/table.ts';
import { dropLostEvidence } from '../erasing/quotations.ts';
import type { ReadHandle, WriteHandle } from '../handle.ts';
import { peek } from '../lineage.ts';
import { readAncestries, writeAncestries } from '../merging/ancestry.ts';
import { migrate, MIGRATIONS } from '../migrations/index.ts';
import { readProperty, writeProperty } from '../properties.ts';
import { currentRevision } from '../revisions.ts';

/** What a copy was made to hold. Absent lists stand for all. */
export interface Extent {
  languages?: readonly string[];
  statuses: readonly TermStatus[];
  fields?: readonly ExportField[];
}

/** One for each time that the file's entries were copied for sending. */
export function readExtents(db: ReadHandle): Extent[] {
  return JSON.parse(readProperty(db, 'extents') ?? '[]') as Extent[];
}

/** The bytes of its file. `source` is the term base that the entries are from. */
export function copyForSending(
  source: ReadHandle,
  entries: Iterable<Entry & Partial<StoredEntry>>,
  extent: Extent,
): Uint8Array {
  // A nameless database lives in memory while it is small, and vanishes however the thread ends.
  const db = new Database('') as WriteHandle;
  try {
    migrate(db, MIGRATIONS, () => undefined);
    db.transaction(() => {
      const now = new Date().toISOString();
      const ancestries = readAncestries(source);
      const sent = new Set<number>();
      for (const entry of entries) {
        const { id = null, createdAt = now, changedAt = now } = entry;
        sent.add(insertRows(db, id, { ...rowsOf(entry, createdAt), changed_at: changedAt }));
      }
      // By these the copy can be merged back, and an entry that was deleted is told from one that was left out.
      writeAncestries(
        db,
        [...ancestries.values()].filter(({ concept, current }) => !current || sent.has(concept)),
      );
      writeProperty(db, 'extents', JSON.stringify([...readExtents(source), extent]));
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
