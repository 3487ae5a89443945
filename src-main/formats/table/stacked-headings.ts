/** Headings in two rows: "English" over "Term" and "Definition", or "Definition" over "English" and "French". */
import { resolveLanguage } from '../../core/languages.ts';
import { cleanTerm } from '../details.ts';
import { type Heading, readHeading } from './heading.ts';
import { isFilled, type Row } from './sheet.ts';

/** The two rows as one, or undefined where the upper is no part of the headings. */
export function stackedHeadings(above: Row, row: Row, lower: Heading[]): Heading[] | undefined {
  const filled = above.cells.filter(isFilled).length;
  if (filled < 2 && !(filled === 1 && !isFilled(above.cells[0]))) return undefined;
  const width = Math.max(above.cells.length, row.cells.length);
  let group = '';
  // An upper cell covers the columns to its right that have none, unless it is merged and ends before them.
  const groups = Array.from({ length: width }, (_, column) => {
    if (isFilled(above.cells[column])) group = cleanTerm(above.cells[column]);
    else if (!isFilled(row.cells[column]) || above.spans?.some(([, right]) => right === column - 1))
      group = '';
    return group;
  });
  const alone = (column: number): boolean =>
    !isFilled(row.cells[column]) || row.cells[column] === above.cells[column];
  const headings = groups.map((text, column) => (alone(column) ? readHeading(text) : { ...lower[column] }));
  const paired = [...groups.keys()].filter((column) => groups[column] && !alone(column));
  // The first row of terms may have a word or two that could be headings.
  const known = paired.filter((column) => lower[column].role !== 'field' && !lower[column].loose);
  if (known.length === 0 || known.length < paired.length / 2) return undefined;
  if (known.every((column) => !lower[column].language)) return underLanguages(headings, groups, paired);
  if (groups.some((text) => readHeading(text).language)) return undefined;
  return overLanguages(headings, groups, paired);
}

function underLanguages(headings: Heading[], groups: string[], paired: number[]): Heading[] | undefined {
  const named = paired.filter((column) => headings[column].role !== 'id' && resolveLanguage(groups[column]));
  for (const column of named) headings[column].language = resolveLanguage(groups[column]);
  // Under a language with no "Term", the first column that means nothing else holds the terms.
  for (const column of named) {
    const heading = headings[column];
    const hasTerm = headings.some(({ role, language }) => role === 'term' && language === heading.language);
    if (!hasTerm && heading.role === 'field' && groups[column + 1] === groups[column]) heading.role = 'term';
  }
  return named.length > 0 ? headings : undefined;
}

function overLanguages(headings: Heading[], groups: string[], paired: number[]): Heading[] | undefined {
  const languages = new Set(
    headings.map(({ role, language }) => role === 'term' && language).filter(Boolean),
  );
  const firstGroups = new Map<string, string>();
  let understood = false;
  for (const column of paired) {
    const { role, language } = headings[column];
    const upper = readHeading(groups[column]);
    if (role !== 'term' || !language) continue;
    if (upper.role !== 'term' && upper.role !== 'field') {
      headings[column] = { role: upper.role, name: upper.name, language };
      understood = true;
    } else if (upper.role === 'field' && (firstGroups.get(language) ?? groups[column]) !== groups[column]) {
      headings[column] = { role: 'field', name: groups[column], language };
      understood = true;
    } else {
      if (!firstGroups.has(language)) firstGroups.set(language, groups[column]);
      understood ||= upper.role === 'term' && !upper.language;
    }
  }
  // "Subject, Cardiology" above "English, French" would leave English without terms.
  return understood &&
    [...languages].every((tag) => headings.some(({ role, language }) => role === 'term' && language === tag))
    ? headings
    : undefined;
}
