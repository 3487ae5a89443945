/** Picks and orders what an export writes. */
import type { TermStatus } from '../../core/entry.ts';
import type { ExportFilter } from '../../core/exchange.ts';
import { languageName, requireLanguage } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import type { StoredEntry } from '../../core/term-base.ts';
import { fold } from '../../engine/text/fold.ts';
import { readEntries } from '../concepts/read.ts';
import { prepared, type ReadHandle } from '../handle.ts';
import { storedLanguages, tagsMatching } from '../languages.ts';

export const STATUS_ORDER: TermStatus[] = ['preferred', 'admitted', 'deprecated'];
/** Other tools offer a deprecated term as if it were a good one, so it goes out only when asked for. */
export const DEFAULT_STATUSES: TermStatus[] = ['preferred', 'admitted'];

/** The stored tags to write, in order. Without `first`, the source is the language that the user worked from. */
export function exportLanguages(
  db: ReadHandle,
  { languages, exactLanguages, accepted }: ExportFilter,
  first?: string,
  isPair = false,
): string[] {
  const tagsOf = (language: string): string[] => {
    const [tags, tag] = [tagsMatching(db, language), requireLanguage(language)];
    // `en` covers its variants, as everywhere, but whoever lists en-US means that one.
    const exact = languages && (exactLanguages ?? (!isPair && tag.includes('-')));
    if (exact && tags.includes(tag)) return [tag];
    if (tags.length > 0) return tags;
    const held = storedLanguages(db).join(', ') || 'no language';
    throw new Problem(
      'bad-input',
      `There is nothing to export in ${languageName(requireLanguage(language))}: the term base has terms in ${held}.`,
    );
  };
  const lastAccepted =
    "SELECT source_language FROM decisions WHERE decision = 'accepted' ORDER BY id DESC LIMIT 1";
  const oldest = 'SELECT language FROM terms WHERE concept = (SELECT min(id) FROM concepts) ORDER BY id';
  const usual = [...(accepted ? [lastAccepted] : []), oldest].flatMap((sql) =>
    prepared<string>(db, sql).pluck().all(),
  );
  const rest = languages?.flatMap(tagsOf) ?? [
    ...usual.flatMap((tag) => tagsMatching(db, tag)),
    ...storedLanguages(db),
  ];
  const leading = first ? tagsMatching(db, first).filter((tag) => rest.includes(tag)) : [];
  return [...new Set([...(first && leading.length === 0 ? tagsOf(first) : leading), ...rest])];
}

/** Whole, but for the languages that were not chosen. It may have no terms left. */
export function* selectEntries(
  db: ReadHandle,
  filter: ExportFilter,
  languages: readonly string[],
): Generator<StoredEntry> {
  const { accepted, subject, since, until } = filter;
  const conditions = ['true'];
  const parameters: string[] = [];
  const demand = (sql: string, value?: string): void => {
    if (value === undefined) return;
    conditions.push(sql);
    parameters.push(value);
  };
  const acceptedIn = 'accepted_at IS NOT NULL AND language IN (SELECT value FROM json_each(?))';
  demand(
    `EXISTS (SELECT 1 FROM terms INDEXED BY terms_by_concept WHERE concept = concepts.id AND ${acceptedIn})`,
    accepted ? JSON.stringify(languages) : undefined,
  );
  demand('id IN (SELECT value FROM json_each(?))', filter.concepts && JSON.stringify(filter.concepts));
  // The user's days are local ones, and the stored times are in UTC.
  demand('changed_at >= ?', since && new Date(`${since}T00:00:00`).toISOString());
  demand('changed_at <= ?', until && new Date(`${until}T23:59:59.999`).toISOString());

  for (const entry of readEntries(db, { where: conditions.join(' AND '), parameters })) {
    if (subject !== undefined && fold(entry.subject ?? '') !== fold(subject)) continue;
    entry.terms = entry.terms.filter(({ language }) => languages.includes(language));
    if (filter.languages && entry.definitions) {
      entry.definitions = Object.fromEntries(
        Object.entries(entry.definitions).filter(([language]) => languages.includes(language)),
      );
    }
    yield entry;
  }
}
