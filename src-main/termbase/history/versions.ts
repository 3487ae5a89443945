import { Problem } from '../../core/problem.ts';
import type { ChangeSummary, EntryVersion } from '../../core/term-base.ts';
import { readEntry } from '../concepts/read.ts';
import { type ConceptRows, entryOf } from '../concepts/rows.ts';
import { replaceEntry } from '../concepts/write.ts';
import { prepared, type ReadHandle } from '../handle.ts';
import type { Change } from './change.ts';
import { SUMMARY } from './undo.ts';

/** Newest first. What a change left is the image that the next one kept, or else the entry as it is now. */
export function entryHistory(db: ReadHandle, id: number): EntryVersion[] {
  const changes = prepared<ChangeSummary>(
    db,
    `${SUMMARY} WHERE undone IS NULL AND id IN (
       SELECT change FROM images WHERE table_name = 'concepts' AND row = @id
       UNION SELECT id FROM changes WHERE first_concept <= @id AND last_concept >= @id
     ) ORDER BY id DESC`,
  ).all({ id });
  const imageBefore = prepared<string | null>(
    db,
    "SELECT image FROM images WHERE change = ? AND table_name = 'concepts' AND row = ?",
  ).pluck();
  return changes.map((change, place) => {
    if (place === 0) return { change, entry: readEntry(db, id) ?? null };
    const image = imageBefore.get(changes[place - 1].id, id);
    return { change, entry: image ? entryOf(id, JSON.parse(image) as ConceptRows) : null };
  });
}

export function restoreEntry(change: Change, id: number, leftBy: number): void {
  const entry = entryHistory(change.db, id).find((version) => version.change.id === leftBy)?.entry;
  if (!entry) throw new Problem('bad-input', 'The entry has no such version. Choose one from its history.');
  replaceEntry(change, id, entry);
}
