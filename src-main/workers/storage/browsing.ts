/** What the editor reads. */
import type { EntryTerm } from '../../core/entry.ts';
import { languagesMatch } from '../../core/languages.ts';
import type {
  DuplicateGroup,
  EntryPage,
  EntryQuery,
  EntryRow,
  EntryVersion,
  StoredEntry,
} from '../../core/term-base.ts';
import { readEntry } from '../../termbase/concepts/read.ts';
import { findDuplicates } from '../../termbase/editor/duplicates.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import { entryHistory } from '../../termbase/history/versions.ts';
import { canonicalTag } from '../../termbase/languages.ts';
import { STATUS_RANKS } from '../../termbase/pairs.ts';
import { readSubjects } from '../../termbase/stats.ts';
import type { StorageJob } from './job.ts';

type Paged = EntryQuery & { offset: number; limit: number };

function termsIn({ terms }: StoredEntry, language: string): EntryTerm[] {
  return terms
    .filter((term) => languagesMatch(term.language, canonicalTag(language)))
    .sort((a, b) => STATUS_RANKS[a.status ?? 'none'] - STATUS_RANKS[b.status ?? 'none']);
}

function rowsOf(db: ReadHandle, ids: readonly number[], { from, to }: EntryQuery): EntryRow[] {
  return ids
    .flatMap((id) => readEntry(db, id) ?? [])
    .map((entry) => ({ ...entry, source: termsIn(entry, from), target: termsIn(entry, to) }));
}

export const browsingOperations = {
  listEntries({ db, store }: StorageJob, { offset, limit, ...query }: Paged): EntryPage {
    return db.transaction(() => {
      const ids = store.session.list.ids(query);
      return { total: ids.length, rows: rowsOf(db, ids.slice(offset, offset + limit), query) };
    })();
  },

  findDuplicates(
    { db, store }: StorageJob,
    { offset, limit, ...pair }: Paged,
  ): { total: number; groups: DuplicateGroup[] } {
    const { search } = store.session;
    const found = findDuplicates(search.indexOf(pair.from), search.indexOf(pair.to));
    const groups = found
      .slice(offset, offset + limit)
      .map(({ shares, concepts }) => ({ shares, entries: rowsOf(db, concepts, pair) }));
    return { total: found.length, groups };
  },

  listSubjects: ({ db }: StorageJob): { subject: string; concepts: number }[] => readSubjects(db),
  getEntry: ({ db }: StorageJob, { id }: { id: number }): StoredEntry | null => readEntry(db, id) ?? null,
  entryHistory: ({ db }: StorageJob, { id }: { id: number }): EntryVersion[] => entryHistory(db, id),
};
