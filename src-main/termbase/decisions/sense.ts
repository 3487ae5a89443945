/** An accepted sense is a concept of its own, whatever other entries have its term. */
import type { Entry, EntryTerm } from '../../core/entry.ts';
import { type Direction, languagesMatch } from '../../core/languages.ts';
import type { StoredEntry } from '../../core/term-base.ts';
import { TYPE_FIELD } from '../../core/term-types.ts';
import type { Sense } from '../../engine/senses/sense.ts';
import { fold, tidy } from '../../engine/text/fold.ts';
import { conceptsWithTerm, requireEntry } from '../concepts/read.ts';
import type { ReadHandle } from '../handle.ts';
import type { DecidedPair } from './record.ts';

export type AcceptedSense = Pick<Sense, 'kind' | 'meaning' | 'abbreviation'>;

export function termIn(entry: Entry, language: string, text: string): EntryTerm | undefined {
  const key = fold(text);
  return entry.terms.find((term) => languagesMatch(term.language, language) && fold(term.text) === key);
}

/** The entry that is this sense already, or one that says nothing of its sense and has no other translation. */
export function homeOfSense(
  db: ReadHandle,
  { from, to, source, target }: DecidedPair,
  { kind, meaning }: AcceptedSense,
): StoredEntry | undefined {
  const having = (text: string): StoredEntry[] =>
    conceptsWithTerm(db, from, text).map((id) => requireEntry(db, id));
  const entries = having(source);
  const same =
    kind === 'abbreviation' ? having(meaning) : entries.filter(({ definition }) => definition === meaning);
  const isOpen = (entry: Entry): boolean =>
    termIn(entry, to, target) !== undefined || (entry.definition === undefined && entry.terms.length === 1);
  return same.find((entry) => termIn(entry, to, target)) ?? same.at(0) ?? entries.find(isOpen);
}

/** `source` is the entry's term that was asked about. The tags are those for new terms. */
export function noteSense(
  entry: Entry,
  source: EntryTerm,
  sense: AcceptedSense,
  { from, to }: Direction,
): void {
  const [meaning, abbreviation] = [tidy(sense.meaning), tidy(sense.abbreviation ?? '')];
  if (sense.kind === 'definition') return void (entry.definition ??= sense.meaning);
  const fields = [{ name: TYPE_FIELD, value: 'abbreviation' }];
  source.fields ??= fields;
  if (!termIn(entry, from, meaning)) entry.terms.unshift({ language: from, text: meaning, origin: 'typed' });
  if (abbreviation && !termIn(entry, to, abbreviation))
    entry.terms.push({ language: to, text: abbreviation, origin: 'accepted', fields });
}
