/** Settles what each column holds, from the user's corrections, the headings and the cells. */
import type { ColumnMapping, ReadSettings } from '../../core/exchange.ts';
import { languageName, languagesMatch, requireLanguage } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import { nameKey } from '../vocabulary.ts';
import { readHeading, type Heading } from './heading.ts';
import { columnLetters, isFilled, type Row } from './sheet.ts';

export interface Column extends ColumnMapping {
  /** What a value is kept under when it has no other home. */
  name: string;
}

/** Headings that are both a language code and a word for a row's number. */
const NUMBERINGS = new Set(['id', 'no', 'nr']);
/** On average. Few glossaries list more synonyms than this for every concept. */
const MOST_ROWS_PER_ID = 5;

export function settleColumns(
  headings: Heading[] | undefined,
  data: readonly Row[],
  settings: ReadSettings,
  warn: (warning: string) => void,
): Column[] {
  const width = Math.max(
    headings?.length ?? 0,
    settings.columns?.length ?? 0,
    ...data.map(({ cells }) => cells.length),
  );
  const values = Array.from({ length: width }, (_, index) =>
    data.map(({ cells }) => cells[index]).filter(isFilled),
  );
  const found = headings
    ? withNumberings(headings, values, settings, settings.columns ? () => {} : warn)
    : byPosition(values);
  const columns = values.map((_, index): Heading => {
    const heading = found[index] ?? { role: 'field', name: '' };
    const name = heading.name || `Column ${columnLetters(index)}`;
    return settings.columns ? { name, ...chosen(settings.columns[index] ?? '-') } : { ...heading, name };
  });
  return withSides(columns, settings);
}

function chosen(choice: ColumnMapping | string): Partial<Heading> & ColumnMapping {
  if (typeof choice !== 'string')
    return { role: choice.role, language: choice.language && requireLanguage(choice.language) };
  if (/^(?:-|ignore|skip|)$/i.test(choice.trim())) return { role: 'ignore' };
  const { role, language, side, name } = readHeading(choice);
  if (role !== 'field') return { role, language, side: side && nameKey(name) === 'source' ? 'from' : side };
  if (nameKey(name) === 'field') return { role, language };
  const choices =
    'a language, or one of id, subject, definition, note, status, pos, gender, context, field and -';
  throw new Problem('usage', `"${choice}" does not say what a column holds. In --columns, give ${choices}.`);
}

/** Numbers and codes: no spaces, and a digit in nearly all. */
function areCodes(values: readonly string[]): boolean {
  return values.filter((value) => /\d/.test(value) && !/\S\s+\S/.test(value)).length > 0.9 * values.length;
}

/** Without headings a table is read as OmegaT does: source, target, comment. A column of codes may come first. */
function byPosition(values: readonly string[][]): Heading[] {
  const used = values.filter((column) => column.length > 0);
  const roles: Heading['role'][] = ['term', 'term', 'note'];
  if (used.length > 2 && areCodes(used[0])) roles.unshift('id');
  return values.map((column) => ({ role: (column.length > 0 && roles.shift()) || 'field', name: '' }));
}

function withNumberings(
  headings: Heading[],
  values: readonly string[][],
  { from, to }: ReadSettings,
  warn: (warning: string) => void,
): Heading[] {
  const isNumbering = ({ role, name }: Heading): boolean => role !== 'field' && NUMBERINGS.has(nameKey(name));
  const languages = headings.filter((heading) => heading.role === 'term' && !isNumbering(heading)).length;
  const hasLanguageColumn = headings.some(({ role }) => role === 'language');
  return headings.map((heading, index): Heading => {
    const { role, name } = heading;
    const code = nameKey(name);
    // A placeholder or the code of a category would make one concept of many unrelated rows.
    const rowsPerValue = values[index].length / new Set(values[index]).size;
    if (role === 'id' && !hasLanguageColumn && rowsPerValue > MOST_ROWS_PER_ID)
      return { role: 'field', name };
    if (!isNumbering(heading) || (role === 'id' && heading.language)) return heading;
    if (areCodes(values[index]) || hasLanguageColumn) return { role: 'id', name };
    const asked = [from, to].some((language) => language && languagesMatch(language, code));
    const twinned = headings.slice(index + 1).some((other) => nameKey(other.name) === code);
    if (code !== 'id') return heading;
    if (twinned || values[index].length === 0) return heading;
    const isLanguage = asked || languages < 2;
    const [taken, other] = isLanguage
      ? [languageName(code), 'concept ids']
      : ['concept ids', languageName(code)];
    if (!asked && (isLanguage || values[index].some((value) => /\S \S/.test(value)))) {
      warn(
        `The column "${name}" was read as ${taken}. If it holds ${other}, say what each column holds (--columns).`,
      );
    }
    return isLanguage ? { role: 'term', name, language: code } : heading;
  });
}

/** Gives the user's two languages to the term columns that name none. */
function withSides(columns: Heading[], settings: ReadSettings): Column[] {
  const terms = columns.filter(({ role }) => role === 'term');
  const isTaken = (side: 'from' | 'to'): boolean =>
    terms.some((term) =>
      term.language ? languagesMatch(term.language, settings[side] ?? '') : term.side === side,
    );
  const free = columns.some(({ role }) => role === 'language')
    ? []
    : (['from', 'to'] as const).filter((side) => !isTaken(side));
  return columns.map(({ role, name, language, side }) => {
    const chosenSide = side ?? (role === 'term' && !language ? free.shift() : undefined);
    return { role, name, language: language ?? (chosenSide && settings[chosenSide]) };
  });
}
