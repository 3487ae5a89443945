/** Each import's own rows: what the file said of an entry, whatever has become of the entry since. */
import type { Entry, EntryTerm } from '../../core/entry.ts';
import type { Cells } from '../../formats/table/layout.ts';
import { prepared, type ReadHandle, type WriteHandle } from '../handle.ts';
import { CONCEPT_OF_ROW } from './imports.ts';

/** As it is stored. A new edition passes most rows on without reading them. */
export interface StoredRow {
  concept: number;
  entry: string | null;
  retired: string | null;
}

export interface ImportRow {
  import: number;
  /** Absent where the import is older than these records. */
  entry?: Entry;
  /** The terms that earlier editions had in this row. */
  retired: EntryTerm[];
  cells?: Cells[];
}

export const parsed = <Value>(json: string | null): Value | undefined =>
  json === null ? undefined : (JSON.parse(json) as Value);

export function storedRows(db: ReadHandle, id: number): StoredRow[] {
  return prepared<StoredRow>(
    db,
    `SELECT ${CONCEPT_OF_ROW} AS concept, entry, retired FROM import_rows
     WHERE import = ? AND import_rows.concept IS NOT NULL ORDER BY id`,
  ).all(id);
}

export function conceptsFrom(db: ReadHandle, id: number): Set<number> {
  const sql = `SELECT ${CONCEPT_OF_ROW} FROM import_rows WHERE import = ? AND concept IS NOT NULL`;
  return new Set(prepared<number>(db, sql).pluck().iterate(id));
}

const OF_CONCEPT = `FROM import_rows INDEXED BY import_rows_by_concept
  WHERE concept IN (SELECT @concept UNION ALL SELECT id FROM merged_concepts WHERE kept = @concept)
    AND import IN (SELECT id FROM imports)`;

/** Those of every import that stands. */
export function rowsOfConcept(db: ReadHandle, concept: number): ImportRow[] {
  return prepared<[number, string | null, string | null, string | null]>(
    db,
    `SELECT import, entry, retired, cells ${OF_CONCEPT} ORDER BY id`,
  )
    .raw()
    .all({ concept })
    .map(([id, entry, retired, cells]) => ({
      import: id,
      entry: parsed<Entry>(entry),
      retired: parsed<EntryTerm[]>(retired) ?? [],
      cells: parsed<Cells[]>(cells),
    }));
}

export function importsOfConcept(db: ReadHandle, concept: number): number[] {
  return prepared<number>(db, `SELECT DISTINCT import ${OF_CONCEPT}`).pluck().all({ concept });
}

/** A table's titles and headings, and the rows that gave no entry. */
export function looseRows(db: ReadHandle, id: number): Cells[] {
  return prepared<string>(
    db,
    'SELECT cells FROM import_rows INDEXED BY import_rows_by_concept WHERE concept IS NULL AND import = ?',
  )
    .pluck()
    .all(id)
    .flatMap((json) => JSON.parse(json) as Cells[]);
}

/** The rows of `merged` are now those of `kept`. */
export function noteMerged(db: WriteHandle, merged: number, kept: number): void {
  prepared(db, 'UPDATE merged_concepts SET kept = ? WHERE kept = ?').run(kept, merged);
  prepared(db, 'INSERT OR REPLACE INTO merged_concepts VALUES (?, ?)').run(merged, kept);
}

export function noteRestored(db: WriteHandle, concept: number): void {
  prepared(db, 'DELETE FROM merged_concepts WHERE id = ?').run(concept);
}

/** Those of the imports that neither undo nor redo can bring back. */
export function dropLostRows(db: WriteHandle): void {
  db.exec(`DELETE FROM import_rows WHERE import IN (
    SELECT DISTINCT import FROM import_rows
    EXCEPT SELECT id FROM imports EXCEPT SELECT row FROM images WHERE table_name = 'imports' AND image IS NOT NULL
  )`);
}
