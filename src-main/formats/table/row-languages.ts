/** Tables that name a language in each row instead of above a column. */
import { memoised } from '../../core/memoise.ts';
import { knownLanguage } from '../declared-language.ts';
import type { Heading } from './heading.ts';

const SAYS_LANGUAGE = /(?:lang|language|locale|sprache)$|^langue/i;

/** Codes of three letters are left out: hundreds of words are one. */
const namesLanguage = memoised(
  (cell) =>
    /^(?:[a-z]{2}(?:[-_]\w+)?|\p{L}{4,}(?: \(.+\))?)$/iu.test(cell) && knownLanguage(cell) !== undefined,
);

/** A glossary of languages, or of abbreviations such as MS and CA, does not keep to a few of them. */
export function areLanguages(values: readonly string[], share = 0.9): boolean {
  const named = values.filter((value) => namesLanguage(value.trim()));
  return named.length > share * values.length && new Set(named).size <= Math.max(3, values.length / 2);
}

/** Finds the columns of languages by what they hold, where some column of terms names no language. */
export function withLanguageColumns(headings: Heading[], values: readonly string[][]): Heading[] {
  const found = headings.map((heading, index): Heading => {
    const open = ['term', 'field', 'source'].includes(heading.role) && !heading.language;
    const share = SAYS_LANGUAGE.test(heading.name) ? 0.5 : undefined;
    return open && areLanguages(values[index] ?? [], share) ? { ...heading, role: 'language' } : heading;
  });
  if (found.some(({ role, language }) => role === 'term' && !language)) return found;
  // Codes under a heading that says "language" are never terms, even where no other column is known to hold them.
  return headings.map((heading, index) => (SAYS_LANGUAGE.test(heading.name) ? found[index] : heading));
}

/** For each column of terms without a language, the column that gives it one. */
export function languageSources(columns: readonly Heading[]): (number | undefined)[] {
  const where = (test: (column: Heading) => boolean): number[] =>
    [...columns.keys()].filter((index) => test(columns[index]));
  const sources = where(({ role }) => role === 'language');
  const terms = where(({ role, language }) => role === 'term' && !language);
  // "Term, Term, Language" has synonyms, but "Source, Target, Language" has a translation.
  const isPair = terms.length === 2 && columns[terms[0]].name !== columns[terms[1]].name;
  return columns.map(({ side }, index) => {
    const place = terms.indexOf(index);
    if (place < 0 || sources.length === 0) return undefined;
    const sameSide = side && sources.find((source) => columns[source].side === side);
    if (sources.length > 1) return sameSide ?? sources.at(place);
    if (!isPair) return sources[0];
    return (columns[sources[0]].side ?? 'to') === (side ?? (place === 0 ? 'from' : 'to'))
      ? sources[0]
      : undefined;
  });
}
