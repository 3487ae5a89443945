/** What imports gave to an entry, and the entry without what the others gave: one client must not see another's. */
import type { Entry, EntryTerm } from '../../core/entry.ts';
import { fold } from '../../engine/text/fold.ts';
import { absorb } from '../exchange/absorb.ts';
import {
  type Aspects,
  aspectsOfEntry,
  aspectsOfTerm,
  entryWith,
  isField,
  joinedValues,
  labelOf,
  termsByKey,
  termWith,
  valuesOf,
} from '../merging/aspects.ts';
import type { ImportRow } from './rows.ts';

export type GivenRow = Required<Pick<ImportRow, 'entry' | 'retired'>>;

/** The fields in which an import or a merge keeps a second value. */
const SECOND_VALUE = /^(?:imported|other) /;

/** The entry that these rows would make by themselves. The first has the last word. */
export function combined([first, ...rest]: readonly GivenRow[]): Entry {
  if (rest.length === 0 && first.retired.length === 0) return first.entry;
  const entry =
    rest.length > 0 ? structuredClone(first.entry) : { ...first.entry, terms: [...first.entry.terms] };
  for (const row of rest) absorb(entry, structuredClone(row.entry));
  const held = termsByKey(entry);
  for (const [key, term] of termsByKey({ terms: [first, ...rest].flatMap(({ retired }) => retired) }))
    if (!held.has(key.trimEnd())) entry.terms.push(term);
  return entry;
}

export function importedPart(entry: Entry): Entry {
  return { ...entry, terms: entry.terms.filter(({ origin = 'imported' }) => origin === 'imported') };
}

function ownNote(note: string, own = '', others: readonly string[]): string {
  const linesOf = (text: string): string[] => (text === '' ? [] : text.split('\n'));
  const [lines, theirs] = [linesOf(note), others.flatMap(linesOf).map(fold)];
  // Where a line of theirs has been reworded, no line can be told from it.
  const isReworded = theirs.some((line) => !fold(note).includes(line));
  const isOwn = (line: string): boolean => linesOf(own).map(fold).includes(fold(line));
  const kept = lines.filter((line) => isOwn(line) || !(isReworded || theirs.includes(fold(line))));
  // An import adds no note that is a part of one already there.
  const swallowed = linesOf(own).filter((line) => fold(note).includes(fold(line)) && !kept.some(isOwn));
  return [...swallowed, ...kept].join('\n');
}

/** A value that another import gave makes way for the own one. So does the user's rewording of it. */
function withoutTheirs(
  present: Aspects,
  own: Aspects,
  others: readonly Aspects[],
  given: ReadonlySet<string>,
): Aspects {
  const kept: Aspects = new Map();
  for (const [aspect, value] of present) {
    const [mine, theirs] = [own.get(aspect), others.flatMap((each) => each.get(aspect) ?? [])];
    let result: string | undefined = value;
    if (value === mine) result = value;
    else if (isField(aspect) && SECOND_VALUE.test(labelOf(aspect)))
      result = joinedValues(valuesOf(value).filter((each) => !given.has(fold(each))));
    else if (theirs.length === 0) result = value;
    else if (aspect === 'note') result = ownNote(value, mine, theirs);
    else if (theirs.includes(value) || !['status', 'spelling'].includes(aspect)) result = mine;
    if (result) kept.set(aspect, result);
  }
  return kept;
}

/** The entry as the user has it, but for what only the `others` gave. An import without a record may have given anything. */
export function isolated(entry: Entry, own: readonly ImportRow[], others: readonly ImportRow[]): Entry {
  const bare = importedPart(entry).terms.map(({ language, text, status }) => ({ language, text, status }));
  const mine = combined(own.map((row) => ({ ...row, entry: row.entry ?? { terms: bare } })));
  const theirs = others.map((row) => combined([{ ...row, entry: row.entry ?? importedPart(entry) }]));
  const given = new Set(
    [mine, ...theirs]
      .flatMap((each) => [aspectsOfEntry(each), ...each.terms.map(aspectsOfTerm)])
      .flatMap((aspects) => [...aspects.values()].flatMap(valuesOf).map(fold)),
  );
  // One import may say fr where another says fr-FR.
  const twinIn = ({ terms }: Entry, { language, text }: EntryTerm): EntryTerm | undefined =>
    terms.find(
      (each) => each.language.split('-')[0] === language.split('-')[0] && fold(each.text) === fold(text),
    );
  const terms = entry.terms.flatMap((term) => {
    const [ownTwin, twins] = [twinIn(mine, term), theirs.flatMap((each) => twinIn(each, term) ?? [])];
    const isUsers = term.acceptance !== undefined || (term.origin ?? 'imported') !== 'imported';
    if (!ownTwin && twins.length > 0 && !isUsers) return [];
    return termWith(
      withoutTheirs(aspectsOfTerm(term), aspectsOfTerm(ownTwin), twins.map(aspectsOfTerm), given),
      term,
    );
  });
  return entryWith(
    withoutTheirs(aspectsOfEntry(entry), aspectsOfEntry(mine), theirs.map(aspectsOfEntry), given),
    terms,
  );
}
