/** Undo and redo are one operation: every row that a change touched trades places with its image. */
import { Problem } from '../../core/problem.ts';
import type { OnProgress } from '../../core/progress.ts';
import type { ChangeSummary } from '../../core/term-base.ts';
import type { ConceptRows } from '../concepts/rows.ts';
import { CONCEPT_JSON, deleteRows, insertRows } from '../concepts/table.ts';
import { prepared, type ReadHandle, type WriteHandle } from '../handle.ts';
import { inWriteTransaction } from '../log.ts';
import { addRevision, WATCHED_TABLES } from '../revisions.ts';
import { putRow, rowJson } from './images.ts';
import { laterChangeBuiltOn } from './reliance.ts';
import { putSkip, skipImage, SKIPS } from './skips.ts';

export const SUMMARY = 'SELECT id, kind, label, who, at FROM changes';

export function recentChanges(db: ReadHandle, offset: number, limit: number): ChangeSummary[] {
  const sql = `${SUMMARY} WHERE undone IS NULL ORDER BY id DESC LIMIT ? OFFSET ?`;
  return prepared<ChangeSummary>(db, sql).all(limit, offset);
}

export function nextUndo(db: ReadHandle): ChangeSummary | null {
  return recentChanges(db, 0, 1).at(0) ?? null;
}

export function nextRedo(db: ReadHandle): ChangeSummary | null {
  return (
    prepared<ChangeSummary>(db, `${SUMMARY} WHERE undone IS NOT NULL ORDER BY undone DESC`).get() ?? null
  );
}

function swapRow(db: WriteHandle, change: number, table: string, row: number, json: string): void {
  const ofRow = 'WHERE change = ? AND table_name = ? AND row = ?';
  const image = prepared<string | null>(db, `SELECT image FROM images ${ofRow}`)
    .pluck()
    .get(change, table, row);
  const keep = `UPDATE images SET image = (SELECT ${json} FROM ${table} WHERE id = ?) ${ofRow}`;
  prepared(db, keep).run(row, change, table, row);
  if (table !== 'concepts') return putRow(db, table, row, image ?? null);
  deleteRows(db, row);
  if (image) insertRows(db, row, JSON.parse(image) as ConceptRows);
}

function swapSkips(db: WriteHandle, change: number): void {
  const ofSkips = 'WHERE change = ? AND table_name = ?';
  const skips = prepared<{ row: number; image: string | null }>(
    db,
    `SELECT row, image FROM images ${ofSkips}`,
  );
  for (const { row, image } of skips.all(change, SKIPS)) {
    prepared(db, `UPDATE images SET image = ? ${ofSkips} AND row = ?`).run(
      skipImage(db, row),
      change,
      SKIPS,
      row,
    );
    putSkip(db, row, image !== null);
  }
}

/** Returns the new revision. */
function swap(db: WriteHandle, change: number, stage: string, onProgress?: OnProgress): number {
  const rowsOf = prepared<number>(db, 'SELECT row FROM images WHERE change = ? AND table_name = ?').pluck();
  const touched = new Map(['concepts', ...WATCHED_TABLES].map((table) => [table, rowsOf.all(change, table)]));
  const total = [...touched.values()].reduce((sum, rows) => sum + rows.length, 0);
  let done = 0;
  for (const [table, rows] of touched) {
    const json = table === 'concepts' ? CONCEPT_JSON : rowJson(db, table, table);
    for (const row of rows) {
      onProgress?.({ stage, fraction: done++ / total });
      swapRow(db, change, table, row, json);
    }
  }
  swapSkips(db, change);
  const tables = WATCHED_TABLES.filter((table) => touched.get(table)?.length);
  return addRevision(db, { concepts: touched.get('concepts') ?? [], tables });
}

function refuseIfBuiltUpon(db: ReadHandle, { id, label }: ChangeSummary): void {
  const later = laterChangeBuiltOn(db, id);
  if (later) {
    throw new Problem(
      'bad-input',
      `“${label}” cannot be undone, because a later change builds on it. First undo this one: ${later}.`,
    );
  }
}

/** Without `id`, the last change. */
export function undo(db: WriteHandle, id?: number, onProgress?: OnProgress): ChangeSummary | null {
  return inWriteTransaction(db, () => {
    const change = id
      ? prepared<ChangeSummary>(db, `${SUMMARY} WHERE id = ? AND undone IS NULL`).get(id)
      : nextUndo(db);
    if (!change) return null;
    refuseIfBuiltUpon(db, change);
    // The concepts that it added get their images only now.
    prepared(
      db,
      `INSERT OR IGNORE INTO images SELECT changes.id, 'concepts', concepts.id, NULL
         FROM changes JOIN concepts ON concepts.id BETWEEN first_concept AND last_concept WHERE changes.id = ?`,
    ).run(change.id);
    const revision = swap(db, change.id, 'Undoing', onProgress);
    prepared(db, 'UPDATE changes SET undone = ? WHERE id = ?').run(revision, change.id);
    return change;
  });
}

export function redo(db: WriteHandle, onProgress?: OnProgress): ChangeSummary | null {
  return inWriteTransaction(db, () => {
    const change = nextRedo(db);
    if (!change) return null;
    swap(db, change.id, 'Redoing', onProgress);
    prepared(db, 'UPDATE changes SET undone = NULL WHERE id = ?').run(change.id);
    return change;
  });
}
