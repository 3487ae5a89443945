/** By which ids each concept is known in the copies of a term base, and which states it has been through. */
import type { Entry } from '../../core/entry.ts';
import { type ConceptRows, entryOf } from '../concepts/rows.ts';
import { readRows } from '../concepts/table.ts';
import { prepared, type ReadHandle, type WriteHandle } from '../handle.ts';

export interface Ancestry {
  concept: number;
  ids: string[];
  /** The times of change of all its states, the present one included. */
  states: string[];
  /** The time of its present state. Absent once it has been deleted. */
  current?: string;
}

const PAST_STATES = `FROM images JOIN changes ON changes.id = change
  WHERE table_name = 'concepts' AND image IS NOT NULL AND undone IS NULL`;
const DELETED = ' deleted';

const lastingId = (createdAt: string, concept: number): string => `${createdAt}/${concept}`;

/** The deleted concepts too. */
export function readAncestries(db: ReadHandle): Map<number, Ancestry> {
  const all = new Map<number, Ancestry>();
  const note = (concept: number, id: string | null, state: string | null): Ancestry => {
    let ancestry = all.get(concept);
    if (!ancestry) all.set(concept, (ancestry = { concept, ids: [], states: [] }));
    if (id && !ancestry.ids.includes(id)) ancestry.ids.push(id);
    if (state && !ancestry.states.includes(state)) ancestry.states.push(state);
    return ancestry;
  };
  const rows = (sql: string): Iterable<[number, string, string]> =>
    db.prepare<[], [number, string, string]>(sql).raw().iterate();
  for (const [concept, created, changed] of rows('SELECT id, created_at, changed_at FROM concepts'))
    note(concept, lastingId(created, concept), changed).current = changed;
  for (const [concept, created, changed] of rows(
    `SELECT row, image ->> 'created_at', image ->> 'changed_at' ${PAST_STATES}`,
  ))
    note(concept, lastingId(created, concept), changed);
  for (const [concept, id] of rows('SELECT concept, lasting_id FROM concept_ids')) note(concept, id, null);
  for (const [concept, changed] of rows('SELECT concept, changed_at FROM ancestors'))
    note(concept, null, changed);
  return all;
}

const isState = (time: string): boolean => !time.endsWith(DELETED);

/** Names its present state. A deletion has no time of its own, so it goes by the last state before it. */
export function presentOf({ current, states }: Ancestry): string {
  return current ?? states.filter(isState).sort().at(-1) + DELETED;
}

/** The last state that both have been through. */
export function lastShared(a: Ancestry, b: Ancestry): string | undefined {
  return a.states
    .filter((time) => isState(time) && b.states.includes(time))
    .sort()
    .at(-1);
}

/** Undefined where only the time of that state is kept. */
export function stateAt(db: ReadHandle, concept: number, time: string): Entry | undefined {
  const present = readRows(db, concept);
  if (present?.changed_at === time) return entryOf(concept, present);
  const image = prepared<string>(
    db,
    `SELECT image ${PAST_STATES} AND row = @concept AND image ->> 'changed_at' = @time
     UNION ALL SELECT image FROM ancestors WHERE concept = @concept AND changed_at = @time AND image IS NOT NULL`,
  )
    .pluck()
    .get({ concept, time });
  return image === undefined ? undefined : entryOf(concept, JSON.parse(image) as ConceptRows);
}

/** The earliest state that is still known. */
export function firstState(db: ReadHandle, concept: number): Entry | undefined {
  const image = prepared<string>(db, `SELECT image ${PAST_STATES} AND row = ? ORDER BY change`)
    .pluck()
    .get(concept);
  const rows = image === undefined ? readRows(db, concept) : (JSON.parse(image) as ConceptRows);
  return rows && entryOf(concept, rows);
}

export function addIds(db: WriteHandle, concept: number, ids: readonly string[]): void {
  for (const id of ids)
    prepared(db, 'INSERT INTO concept_ids (concept, lasting_id) VALUES (?, ?)').run(concept, id);
}

export function addAncestor(db: WriteHandle, concept: number, time: string, rows?: ConceptRows): void {
  prepared(db, 'INSERT INTO ancestors (concept, changed_at, image) VALUES (?, ?, ?)').run(
    concept,
    time,
    rows ? JSON.stringify(rows) : null,
  );
}

/** For a file without history: it gets the ids and the times, which hold no word of any entry. */
export function writeAncestries(db: WriteHandle, ancestries: Iterable<Ancestry>): void {
  db.exec('DELETE FROM concept_ids; DELETE FROM ancestors');
  const createdAt = prepared<string>(db, 'SELECT created_at FROM concepts WHERE id = ?').pluck();
  for (const { concept, ids, states, current } of ancestries) {
    if (current && ids.length === 1 && states.length === 1) continue;
    const own = lastingId(createdAt.get(concept) ?? '', concept);
    addIds(
      db,
      concept,
      ids.filter((id) => id !== own),
    );
    for (const time of states) if (time !== current) addAncestor(db, concept, time);
  }
}
