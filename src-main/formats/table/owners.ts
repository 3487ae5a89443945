/** Works out, from a column's place, which term its details are about. */
import type { ColumnRole } from '../../core/exchange.ts';
import { nameKey } from '../vocabulary.ts';
import { type Column, isRowPerLanguage } from './columns.ts';

const TERM_ROLES = new Set<ColumnRole>([
  'status',
  'forbidden',
  'synonyms',
  'partOfSpeech',
  'gender',
  'context',
]);

/** For each column, the term columns that it describes. None means the concept. */
export function ownersOf(columns: readonly Column[]): number[][] {
  const all = [...columns.keys()].filter((index) => columns[index].role === 'term');
  const isPhrase = columns.some(({ role, name }) => role === 'id' && nameKey(name) === 'cid');
  const rowPerLanguage = isRowPerLanguage(columns);
  // memoQ and Phrase repeat the same headings after each term.
  const repeats = new Map<string, number>();
  for (const { name, language } of columns.slice(all[0]))
    if (!language) repeats.set(name, (repeats.get(name) ?? 0) + 1);
  const only = (choice?: number): number[] => (choice === undefined ? [] : [choice]);

  return columns.map(({ role, language, name, level, flagsRow }, index) => {
    if (role === 'term') return [];
    const terms = language ? all.filter((other) => columns[other].language === language) : all;
    const left = terms.findLast((other) => other < index);
    const right = terms.find((other) => other > index);
    if (language) return only(left ?? right);
    if (flagsRow && !isPhrase) return all;
    if (level === 'entry') return TERM_ROLES.has(role) ? all : [];
    if (level === 'term') return only(left ?? right);
    // Phrase puts each term's own id just before it.
    if (isPhrase && nameKey(name) === 'tid') return only(right);
    if (role === 'id' || role === 'subject') return [];
    if (rowPerLanguage && role !== 'field') return only(left ?? right);
    if (left !== undefined && (right !== undefined || (repeats.get(name) ?? 0) > 1)) return [left];
    if (!TERM_ROLES.has(role)) return [];
    // A status before all the terms judges the row, and one after several translations judges them all.
    if (role === 'status' && left === undefined) return all;
    const languages = all.map((other) => columns[other].language);
    if (role === 'status' && new Set(languages).size > 2)
      return all.filter((_, place) => languages[place] !== languages[0]);
    // One such column for a whole row: a context shows the source term, and a status or gender judges the translation.
    return role === 'partOfSpeech' ? all : only(role === 'context' ? all[0] : all.at(-1));
  });
}
