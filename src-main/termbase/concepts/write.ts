/** The only way in for concepts and terms: each of these tidies, checks the limits and can be undone. */
import type { Entry } from '../../core/entry.ts';
import type { Change } from '../history/change.ts';
import { noteRestored } from '../imports/rows.ts';
import { type ConceptRows, entryOf, rowsOf, type TermRow } from './rows.ts';
import { deleteRows, insertRows, readRows, updateRows } from './table.ts';

export function insertEntry(change: Change, entry: Entry): number {
  const id = insertRows(change.db, null, rowsOf(entry, change.at));
  change.added(id);
  return id;
}

/** Also brings back a deleted concept. False where the entry was like that already. Give `old` only if just read. */
export function replaceEntry(
  change: Change,
  id: number,
  entry: Entry,
  old = readRows(change.db, id),
): boolean {
  const rows = rowsOf(entry, change.at);
  if (old) {
    const identity = (term: TermRow): string => `${term.language} ${term.key}`;
    const addedAt = new Map(old.terms.map((term) => [identity(term), term.added_at]));
    for (const term of rows.terms) term.added_at = addedAt.get(identity(term)) ?? term.added_at;
    rows.created_at = old.created_at;
    const stated = (each: ConceptRows): string => JSON.stringify(entryOf(id, { ...each, changed_at: '' }));
    if (rows.terms.length === old.terms.length && stated(rows) === stated(old)) return false;
  } else noteRestored(change.db, id);
  change.touching(id, old);
  if (old) updateRows(change.db, id, old, rows);
  else insertRows(change.db, id, rows);
  return true;
}

/** False where there was no such entry. */
export function deleteEntry(change: Change, id: number): boolean {
  const old = readRows(change.db, id);
  if (!old) return false;
  change.touching(id, old);
  deleteRows(change.db, id);
  return true;
}
