/** What the term base itself says about a term. */
import type { EntryTerm } from '../../core/entry.ts';
import { type Direction, languagesMatch } from '../../core/languages.ts';
import type { StoredEntry } from '../../core/term-base.ts';
import { fold } from '../../engine/text/fold.ts';
import { caseTellsApart } from '../../engine/matching/spelling.ts';
import { conceptsWithTerm, requireEntry } from '../../termbase/concepts/read.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import type { KnownEntry } from './calls.ts';
import type { LiveDirection } from './live-direction.ts';

/** Homonyms come in twos and threes. Thousands are a fault in the file, and must not stall the look-up. */
const MOST_ENTRIES = 100;
/** A form seldom has more than two readings. */
const MOST_BASE_ENTRIES = 3;

export function knownEntries(db: ReadHandle, direction: Direction, term: string): KnownEntry[] {
  const entries = conceptsWithTerm(db, direction.from, term)
    .slice(0, MOST_ENTRIES)
    .flatMap((concept) => describe(requireEntry(db, concept), direction, fold(term)) ?? []);
  return entries.filter(({ source }) => !caseTellsApart(term, source.text));
}

/** The entries that a term is an inflected form of, likeliest first. */
export function baseEntries(live: LiveDirection, term: string): KnownEntry[] {
  const found = new Map<number, KnownEntry>();
  for (const inflection of live.morphology.baseEntries(term)) {
    const { concept, source } = inflection.entry;
    if (found.has(concept) || found.size === MOST_BASE_ENTRIES) continue;
    const entry = describe(requireEntry(live.db, concept), live, fold(source));
    if (entry) found.set(concept, { ...entry, inflection });
  }
  return [...found.values()];
}

function describe(entry: StoredEntry, { from, to }: Direction, key: string): KnownEntry | undefined {
  const source = entry.terms.find((term) => languagesMatch(term.language, from) && fold(term.text) === key);
  if (!source) return undefined;
  const targets = entry.terms.filter(
    (term) => term.language !== source.language && languagesMatch(term.language, to),
  );
  const having = (status: EntryTerm['status']): EntryTerm[] =>
    targets.filter((term) => term.status === status);
  const definitionIn = (language: string): string | undefined =>
    Object.entries(entry.definitions ?? {}).find(([tag]) => languagesMatch(tag, language))?.[1];
  return {
    concept: entry.id,
    source,
    translations: [...having('preferred'), ...having(undefined), ...having('admitted')],
    doNotUse: having('deprecated'),
    subject: entry.subject,
    definition: entry.definition ?? definitionIn(from) ?? definitionIn(to),
    note: entry.note,
  };
}
