import { checkTerm } from '../../core/limits.ts';
import { oneFor } from '../../core/memoise.ts';
import type { EntryQuery } from '../../core/term-base.ts';
import { tidy } from '../../engine/text/fold.ts';
import { prepared, type ReadHandle } from '../handle.ts';
import { inLanguage } from '../languages.ts';
import { currentRevision } from '../revisions.ts';
import { findConcepts } from '../search/match.ts';
import { TermSearch } from '../search/term-search.ts';

const SQL_ORDER = {
  added: 'id',
  changed: 'changed_at, id',
  subject: 'subject IS NULL, subject COLLATE NOCASE, id',
};

/** The ids that a query lists, in order. The last list is kept, so scrolling through it only slices an array. */
export class EntryList {
  readonly #db: ReadHandle;
  readonly #search: TermSearch;
  #last?: { key: string; ids: number[] };

  constructor(db: ReadHandle, search: TermSearch) {
    this.#db = db;
    this.#search = search;
  }

  ids(query: EntryQuery): readonly number[] {
    const key = JSON.stringify([currentRevision(this.#db), query]);
    if (this.#last?.key !== key) this.#last = { key, ids: this.#list(query) };
    return this.#last.ids;
  }

  #list(query: EntryQuery): number[] {
    const found = this.#found(query);
    let ids = found && !query.sort ? found : within(this.#sorted(query), found);
    ids = within(ids, this.#filtered(query));
    return query.descending ? ids.reverse() : ids;
  }

  #found({ from, to, query = '' }: EntryQuery): number[] | undefined {
    if (tidy(query) === '') return undefined;
    checkTerm(tidy(query));
    const byTerm = findConcepts([this.#search.indexOf(from), this.#search.indexOf(to)], query);
    const byId = withId(this.#db, tidy(query));
    return byId.length > 0 ? [...new Set([...byId, ...byTerm])] : byTerm;
  }

  #sorted({ from, to, sort = 'source' }: EntryQuery): number[] {
    if (sort !== 'source' && sort !== 'target') {
      return prepared<number>(this.#db, `SELECT id FROM concepts ORDER BY ${SQL_ORDER[sort]}`).pluck().all();
    }
    const language = sort === 'source' ? from : to;
    const index = this.#search.indexOf(language);
    const having = index
      .alphabetical()
      .filter((slot) => index.heads[slot])
      .map((slot) => index.concepts[slot]);
    const all = prepared<number>(this.#db, 'SELECT id FROM concepts ORDER BY id').pluck().all();
    const listed = markersOf(having);
    return having.concat(all.filter((id) => !listed[id]));
  }

  #filtered({ from, to, subject, status, origin, lacking }: EntryQuery): number[] | undefined {
    const db = this.#db;
    const inPair = `(${inLanguage(db, from, '+language')} OR ${inLanguage(db, to, '+language')})`;
    const terms = 'SELECT concept FROM terms WHERE';
    const conditions = [
      subject !== undefined && 'subject = @subject',
      status && `id IN (${terms} status = @status AND ${inPair})`,
      origin && `id IN (${terms} origin = @origin AND ${inPair})`,
      lacking &&
        `id NOT IN (${terms} status IS NOT 'deprecated' AND ${inLanguage(db, lacking, '+language')})`,
    ].filter(Boolean);
    if (conditions.length === 0) return undefined;
    return prepared<number>(db, `SELECT id FROM concepts WHERE ${conditions.join(' AND ')}`)
      .pluck()
      .all({ subject, status, origin });
  }
}

export const entryListOf = oneFor((db: ReadHandle) => new EntryList(db, new TermSearch(db)));

/** The concepts that were imported with this id. The start of a code, such as I21, finds those under it too. */
function withId(db: ReadHandle, query: string): number[] {
  const rest = /\p{L}.*\d/u.test(query) ? '\u{10ffff}' : '';
  const between = prepared<number>(
    db,
    `SELECT id FROM concepts WHERE external_id IS NOT NULL AND external_id BETWEEN ? AND ? ORDER BY external_id`,
  ).pluck();
  return [...new Set([query, query.toUpperCase(), query.toLowerCase()])].flatMap((id) =>
    between.all(id, id + rest),
  );
}

/** Ids are dense, so this is much quicker than a Set. */
function markersOf(ids: readonly number[]): Uint8Array {
  const markers = new Uint8Array(ids.reduce((highest, id) => Math.max(highest, id), 0) + 1);
  for (const id of ids) markers[id] = 1;
  return markers;
}

function within(ids: number[], allowed?: readonly number[]): number[] {
  if (!allowed) return ids;
  const markers = markersOf(allowed);
  return ids.filter((id) => markers[id]);
}
