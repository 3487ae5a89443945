/** Tells what the user's own work put into an entry from what came with an import, since a client may see only one. */
import type { EntryTerm } from '../../core/entry.ts';
import type { StoredEntry } from '../../core/term-base.ts';
import { fold } from '../../engine/text/fold.ts';
import { requireEntry } from '../concepts/read.ts';
import type { ConceptRows } from '../concepts/rows.ts';
import { prepared, type ReadHandle, type WriteHandle } from '../handle.ts';
import { readProperty, writeProperty } from '../properties.ts';

/** The entry as it was before each change that was no import. */
const EARLIER_STATES = `SELECT image FROM images JOIN changes ON changes.id = change
  WHERE table_name = 'concepts' AND row = ? AND kind != 'import' AND undone IS NULL ORDER BY change LIMIT 1`;

/** With an entry's id: the mark that stands in for an erased history. */
const OWN_CONTEXT = 'own context in ';

/** Whether a term's context may be a sentence of a scanned document. In doubt, it is. */
export function hasOwnContext(db: ReadHandle, entry: StoredEntry, { context, origin }: EntryTerm): boolean {
  if (context === undefined) return false;
  if (origin === 'typed' || origin === 'accepted') return true;
  if (readProperty(db, OWN_CONTEXT + entry.id)) return true;
  const image =
    entry.changedAt === entry.createdAt
      ? undefined
      : prepared<string | null>(db, EARLIER_STATES).pluck().get(entry.id);
  const before = image ? (JSON.parse(image) as ConceptRows).terms : undefined;
  // An entry that was imported with its acceptance is an export of ours, which may have carried such a sentence.
  if (!before) return entry.terms.some(({ acceptance }) => acceptance);
  return before.some((term) => term.accepted_at) || !before.some((term) => term.context === context);
}

/** Before the history is erased, which alone tells a sentence that was typed into an imported entry. */
export function rememberOwnContexts(db: WriteHandle): void {
  const edited = prepared<number>(
    db,
    `SELECT DISTINCT concept FROM terms WHERE context IS NOT NULL AND origin = 'imported'
       AND concept IN (SELECT row FROM images WHERE table_name = 'concepts')`,
  );
  for (const entry of edited
    .pluck()
    .all()
    .map((id) => requireEntry(db, id)))
    if (entry.terms.some((term) => term.origin === 'imported' && hasOwnContext(db, entry, term)))
      writeProperty(db, OWN_CONTEXT + entry.id, 'yes');
}

/** Returns a test of whether an accepted term was reworded afterwards, so that its evidence is for other words. */
export function rewordingTest(db: ReadHandle): (entry: StoredEntry, term: EntryTerm) => boolean {
  const accepted = new Map<number, Set<string>>();
  const sql = "SELECT concept, target_key AS key FROM decisions WHERE decision = 'accepted'";
  for (const { concept, key } of prepared<{ concept: number; key: string }>(db, sql).all())
    accepted.set(concept, (accepted.get(concept) ?? new Set<string>()).add(key));
  return ({ id }, { text }) => accepted.get(id)?.has(fold(text)) === false;
}
