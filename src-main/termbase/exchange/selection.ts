/** Picks and orders what an export writes. */
import type { Entry, EntryTerm, TermStatus } from '../../core/entry.ts';
import type { ExportFilter } from '../../core/exchange.ts';
import { languageName, requireLanguage } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import { fold } from '../../engine/text/fold.ts';
import { readEntries } from '../concepts/read.ts';
import { prepared, type ReadHandle } from '../handle.ts';
import { storedLanguages, tagsMatching } from '../languages.ts';

const STATUS_ORDER: TermStatus[] = ['preferred', 'admitted', 'deprecated'];
/** Other tools offer a deprecated term as if it were a good one, so it goes out only when asked for. */
const DEFAULT_STATUSES: TermStatus[] = ['preferred', 'admitted'];

/** The stored tags to write, in order. Without `first`, the source is the language that the user worked from. */
export function exportLanguages(
  db: ReadHandle,
  { languages, accepted }: ExportFilter,
  first?: string,
): string[] {
  const tagsOf = (language: string): string[] => {
    const tags = tagsMatching(db, language);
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
  return [...new Set([...(first ? tagsOf(first) : []), ...rest])];
}

export interface Selected {
  /** It may have no terms left. */
  entry: Entry;
  /** The deprecated terms that were left out for want of a choice of statuses. */
  withheld: number;
}

export function* selectEntries(
  db: ReadHandle,
  filter: ExportFilter,
  languages: readonly string[],
): Generator<Selected> {
  const { accepted, subject, since, until, statuses = DEFAULT_STATUSES } = filter;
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
  // The user's days are local ones, and the stored times are in UTC.
  demand('changed_at >= ?', since && new Date(`${since}T00:00:00`).toISOString());
  demand('changed_at <= ?', until && new Date(`${until}T23:59:59.999`).toISOString());

  const statusOf = ({ status }: EntryTerm): TermStatus => status ?? 'admitted';
  const rank = (term: EntryTerm): number =>
    STATUS_ORDER.length * languages.indexOf(term.language) + STATUS_ORDER.indexOf(statusOf(term));
  for (const entry of readEntries(db, { where: conditions.join(' AND '), parameters })) {
    if (subject !== undefined && fold(entry.subject ?? '') !== fold(subject)) continue;
    const inLanguages = entry.terms.filter(({ language }) => languages.includes(language));
    entry.terms = inLanguages
      .filter((term) => statuses.includes(statusOf(term)))
      .sort((a, b) => rank(a) - rank(b));
    if (filter.languages && entry.definitions) {
      entry.definitions = Object.fromEntries(
        Object.entries(entry.definitions).filter(([language]) => languages.includes(language)),
      );
    }
    yield { entry, withheld: filter.statuses ? 0 : inLanguages.length - entry.terms.length };
  }
}
