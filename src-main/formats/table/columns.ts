/** Settles what each column holds, from the user's corrections, the headings and the cells. */
import type { ColumnMapping, ReadSettings } from '../../core/exchange.ts';
import { languageName, languagesMatch, requireLanguage } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import { declaredLanguage } from '../declared-language.ts';
import { sharesLanguage } from '../segments.ts';
import { answerNamed, nameKey, roleNamed, statusNamed } from '../vocabulary.ts';
import { readHeading, type Heading } from './heading.ts';
import { areLanguages, languageSources, withLanguageColumns } from './row-languages.ts';
import { columnLetters, isFilled, type Row } from './sheet.ts';

export interface Column extends ColumnMapping {
  /** What a value is kept under when it has no other home. */
  name: string;
  level?: Heading['level'];
  /** For a column of terms without a language, the column that names it in each row. */
  languageFrom?: number;
  /** It says yes or no to forbidding the whole row. */
  flagsRow?: boolean;
  /** `split` is the user's choice. */
  chosenSplit?: boolean;
  /** How the table writes a value or a grammar mark, by its meaning. */
  wordings?: Record<string, string>;
}

export function languageInRow(
  { language, languageFrom }: Pick<Column, 'language' | 'languageFrom'>,
  cells: readonly string[],
): string | undefined {
  return languageFrom === undefined ? language : declaredLanguage(cells[languageFrom]?.trim());
}

/** Whether a row holds the terms of one language only. */
export function isRowPerLanguage(columns: readonly Column[]): boolean {
  const sources = new Set(
    columns.filter(({ role }) => role === 'term').map(({ languageFrom }) => languageFrom),
  );
  return sources.size === 1 && !sources.has(undefined);
}

/** Headings that are both a language code and a word for a row's number. */
const NUMBERINGS = new Set(['id', 'no', 'nr']);
const CONCEPT_ID = /^(?:conceptid|entryid|cui)$/;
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
  const tell = settings.columns ? () => {} : warn;
  const found = headings
    ? withSourceColumn(
        withNumberings(withLanguageColumns(headings, values), values, settings, tell),
        settings,
        tell,
      )
    : byPosition(values);
  const columns = values.map((_, index): Heading => {
    const heading = found[index] ?? { role: 'field', name: '' };
    const name = heading.name || `Column ${columnLetters(index)}`;
    if (!settings.columns) return { ...heading, name };
    const choice = chosen(settings.columns[index] ?? '-');
    return {
      name,
      ...(choice.role === heading.role && { level: heading.level, side: heading.side }),
      ...choice,
    };
  });
  return withSides(columns, settings).map((column, index) => {
    const given = settings.columns?.[index];
    const split = (typeof given === 'object' ? given.split : undefined) ?? settings.split;
    if (column.role === 'term') return { ...column, split, chosenSplit: split !== undefined };
    return flagsRow(columns, index, values[index]) ? { ...column, flagsRow: true } : column;
  });
}

/** One column of yes and no for the whole table, before or after all the terms, as MateCat has. */
function flagsRow(columns: readonly Heading[], index: number, values: readonly string[]): boolean {
  const { role, language, level } = columns[index];
  if (role !== 'forbidden' || language || level === 'term') return false;
  const isTerm = (column: Heading): boolean => column.role === 'term';
  const between = columns.slice(0, index).some(isTerm) && columns.slice(index).some(isTerm);
  const repeated = columns.filter((column) => column.role === role).length > 1;
  return !between && !repeated && values.every((value) => answerNamed(value.trim()) ?? statusNamed(value));
}

function chosen(choice: ColumnMapping | string): Partial<Heading> & ColumnMapping {
  if (typeof choice !== 'string')
    return { role: choice.role, language: choice.language && requireLanguage(choice.language) };
  if (/^(?:-|ignore|skip|)$/i.test(choice.trim())) return { role: 'ignore' };
  const { role, language, side, name } = readHeading(choice);
  if (role !== 'field') return { role, language, side };
  if (nameKey(name) === 'field') return { role, language };
  const choices =
    'a language, or one of id, subject, definition, note, status, pos, gender, context, field and -';
  throw new Problem('usage', `"${choice}" does not say what a column holds. In --columns, give ${choices}.`);
}

/** Numbers and codes: no spaces, and a digit in nearly all. */
function areCodes(values: readonly string[]): boolean {
  return values.filter((value) => /\d/.test(value) && !/\S\s+\S/.test(value)).length > 0.9 * values.length;
}

/** Without headings a table is read as OmegaT does: source, target, comment. A column of codes may come first, and languages anywhere. */
function byPosition(values: readonly string[][]): Heading[] {
  const filled = values.filter((column) => column.length > 0);
  const named = filled.filter((column) => areLanguages(column));
  const languages = named.length <= 2 && filled.length - named.length >= 2 ? named : [];
  const used = filled.filter((column) => !languages.includes(column));
  const roles: Heading['role'][] = ['term', 'term', 'note'];
  if ((used.length > 2 || languages.length === 1) && areCodes(used[0])) roles.unshift('id');
  return values.map((column) => ({
    role: languages.includes(column) ? 'language' : (column.length > 0 && roles.shift()) || 'field',
    name: '',
  }));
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
  const hasConceptId = headings.some(({ name }) => CONCEPT_ID.test(nameKey(name)));
  return headings.map((heading, index): Heading => {
    const { role, name } = heading;
    const code = nameKey(name);
    // A placeholder or the code of a category would make one concept of many unrelated rows.
    const rowsPerValue = values[index].length / new Set(values[index]).size;
    if (role === 'id' && !hasLanguageColumn && rowsPerValue > MOST_ROWS_PER_ID)
      return { role: 'field', name };
    // Beside the concept's id, a bare one is the row's own.
    if (role === 'id' && hasLanguageColumn && hasConceptId && !CONCEPT_ID.test(code))
      return { role: 'field', name, level: 'term' };
    // With a row for each language, nothing else says which rows belong together.
    if (
      hasLanguageColumn &&
      /^(?:concept|entry)$/.test(code) &&
      !headings.some((other) => other.role === 'id')
    )
      return { role: 'id', name };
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

/** "Term" before columns that name their languages holds the source language, where that is none of theirs. */
function withSourceColumn(
  headings: Heading[],
  { from }: ReadSettings,
  warn: (warning: string) => void,
): Heading[] {
  const terms = headings.filter(({ role }) => role === 'term');
  if (!from || terms.some(({ language }) => !language || sharesLanguage(language, from))) return headings;
  const before = headings.slice(0, Math.max(0, headings.indexOf(terms[0])));
  const source = before.find(({ name, language, declared, level }) => {
    const isTerms = roleNamed(name) === 'term' || readHeading(name).side === 'from';
    return isTerms && !language && !declared && !level;
  });
  if (!source) return headings;
  warn(
    `The column "${source.name}" was read as ${languageName(from)}. If it is not, say what each column holds (--columns).`,
  );
  return headings.map((heading) =>
    heading === source ? { role: 'term', name: source.name, language: from } : heading,
  );
}

/** Gives the user's two languages to the term columns that name none. */
function withSides(columns: Heading[], settings: ReadSettings): Column[] {
  const terms = columns.filter(({ role }) => role === 'term');
  const isTaken = (side: 'from' | 'to'): boolean =>
    terms.some((term) =>
      term.language ? languagesMatch(term.language, settings[side] ?? '') : term.side === side,
    );
  const sources = languageSources(columns);
  const free = (['from', 'to'] as const).filter((side) => !isTaken(side));
  return columns.map(({ role, name, language, side, level }, index) => {
    if (sources[index] !== undefined) return { role, name, languageFrom: sources[index] };
    if (role === 'language') return { role, name };
    const chosenSide = side ?? (role === 'term' && !language ? free.shift() : undefined);
    return { role, name, level, language: language ?? (chosenSide && settings[chosenSide]) };
  });
}
