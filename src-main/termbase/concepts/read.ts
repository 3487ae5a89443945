import { Problem } from '../../core/problem.ts';
import type { StoredEntry } from '../../core/term-base.ts';
import { fold } from '../../engine/text/fold.ts';
import { prepared, type ReadHandle } from '../handle.ts';
import { inLanguage } from '../languages.ts';
import { type ConceptRows, entryOf } from './rows.ts';
import { CONCEPT_JSON, readRows } from './table.ts';

/** Entries held in memory at once while all are read. */
const BATCH_SIZE = 1000;

export function readEntry(db: ReadHandle, id: number): StoredEntry | undefined {
  const rows = readRows(db, id);
  return rows && entryOf(id, rows);
}

export function requireEntry(db: ReadHandle, id: number): StoredEntry {
  const entry = readEntry(db, id);
  if (entry) return entry;
  throw new Problem(
    'bad-input',
    `Entry ${id} does not exist, or was deleted. Its history can bring it back.`,
  );
}

/** In the order of their ids. `where` is SQL over `concepts`. The connection is free between entries. */
export function* readEntries(
  db: ReadHandle,
  { where = 'true', parameters = [] }: { where?: string; parameters?: readonly unknown[] } = {},
): Generator<StoredEntry> {
  const next = db
    .prepare<unknown[], [number, string]>(
      `SELECT id, ${CONCEPT_JSON} FROM concepts NOT INDEXED WHERE id > ? AND (${where}) ORDER BY id LIMIT ${BATCH_SIZE}`,
    )
    .raw();
  for (let batch = next.all(0, ...parameters); batch.length > 0;) {
    for (const [id, json] of batch) yield entryOf(id, JSON.parse(json) as ConceptRows);
    batch = next.all(batch[batch.length - 1][0], ...parameters);
  }
}

/** The concepts that have the term, whatever its case or status, oldest first. */
export function conceptsWithTerm(db: ReadHandle, language: string, text: string): number[] {
  const sql = `SELECT DISTINCT concept FROM terms WHERE ${inLanguage(db, language)} AND key = ? ORDER BY concept`;
  return prepared<number>(db, sql).pluck().all(fold(text));
}
