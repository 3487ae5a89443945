/** A short log of what changed, by which other threads and processes keep up without reading everything again. */
import type { Changes } from '../core/term-base.ts';
import { prepared, type ReadHandle, type WriteHandle } from './handle.ts';

/** Past this many concepts, reading the term base afresh costs little more than following the list. */
export const MAX_LISTED_CONCEPTS = 2000;
const KEPT_REVISIONS = 1000;
export const WATCHED_TABLES = [
  'decisions',
  'inflections',
  'queue',
  'memory',
  'reference',
  'ignored',
  'imports',
  'merged_concepts',
  'concept_ids',
  'ancestors',
];

export function currentRevision(db: ReadHandle): number {
  return prepared<number | null>(db, 'SELECT max(id) FROM revisions').pluck().get() ?? 0;
}

export function addRevision(
  db: WriteHandle,
  { concepts, tables }: Omit<Changes, 'revision'>,
  revision = currentRevision(db) + 1,
): number {
  const listed =
    concepts !== 'all' && concepts.length <= MAX_LISTED_CONCEPTS ? JSON.stringify(concepts) : null;
  prepared(db, 'INSERT INTO revisions VALUES (?, ?, ?)').run(revision, listed, JSON.stringify(tables));
  prepared(db, 'DELETE FROM revisions WHERE id <= ?').run(revision - KEPT_REVISIONS);
  return revision;
}

export function changesSince(db: ReadHandle, revision: number): Changes {
  const rows = prepared<{ id: number; concepts: string | null; tables: string }>(
    db,
    'SELECT * FROM revisions WHERE id > ? ORDER BY id',
  ).all(revision);
  const latest = rows.at(-1)?.id ?? revision;
  if (rows.length !== latest - revision) return { revision: latest, concepts: 'all', tables: WATCHED_TABLES };
  const concepts = new Set(rows.flatMap((row) => JSON.parse(row.concepts ?? '[]') as number[]));
  const all = concepts.size > MAX_LISTED_CONCEPTS || rows.some((row) => row.concepts === null);
  return {
    revision: latest,
    concepts: all ? 'all' : [...concepts],
    tables: [...new Set(rows.flatMap((row) => JSON.parse(row.tables) as string[]))],
  };
}

/** Changes whenever another connection has committed. Asking costs microseconds. */
export function dataVersionOf(db: ReadHandle): number {
  return prepared<number>(db, 'PRAGMA data_version').pluck().get() ?? 0;
}
