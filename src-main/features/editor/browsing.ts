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
import { findDuplicates as duplicatesIn } from '../../termbase/editor/duplicates.ts';
import { entryListOf } from '../../termbase/editor/entry-list.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import { entryHistory as historyOf } from '../../termbase/history/versions.ts';
import { canonicalTag } from '../../termbase/languages.ts';
import { STATUS_RANKS } from '../../termbase/pairs.ts';
import { readSubjects } from '../../termbase/stats.ts';
import type { ReaderContext } from '../../threads/reader.ts';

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

export function listEntries({ db }: ReaderContext, { offset, limit, ...query }: Paged): EntryPage {
  const ids = entryListOf(db).ids(query);
  return { total: ids.length, rows: rowsOf(db, ids.slice(offset, offset + limit), query) };
}

export function findDuplicates(
  { db }: ReaderContext,
  { offset, limit, ...pair }: Paged,
): { total: number; groups: DuplicateGroup[] } {
  const found = duplicatesIn(db, pair);
  const groups = found
    .slice(offset, offset + limit)
    .map(({ concepts, ...kind }) => ({ ...kind, entries: rowsOf(db, concepts, pair) }));
  return { total: found.length, groups };
}

export function listSubjects({ db }: ReaderContext): { subject: string; concepts: number }[] {
  return readSubjects(db);
}

export function getEntry({ db }: ReaderContext, { id }: { id: number }): StoredEntry | null {
  return readEntry(db, id) ?? null;
}

export function entryHistory({ db }: ReaderContext, { id }: { id: number }): EntryVersion[] {
  return historyOf(db, id);
}
