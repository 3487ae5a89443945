/** What makes a single row unfit, and what the rows together show about a table. */
import { canonicalLanguage } from '../../core/languages.ts';
import { type Column, languageInRow } from './columns.ts';
import type { Header } from './header.ts';
import { isFilled, type Row } from './sheet.ts';

const ROWS_NAMED = 10;
/** Rows are often added or removed after their total was typed. */
const MISCOUNTED = 0.1;

/** Why the row is skipped, if it is. `width` is the most cells that it may have. */
export function faultOf(
  row: Row,
  width: number,
  columns: readonly Column[],
  header?: Header,
): string | undefined {
  const { cells, fault, spans, struck, fromAbove } = row;
  if (fault) return fault;
  if (header?.row.cells.every((heading, index) => heading === cells[index])) return 'it repeats the headings';
  const isTerm = (index: number): boolean => columns[index]?.role === 'term';
  if (struck && !cells.some((cell, index) => isTerm(index) && isFilled(cell) && !fromAbove?.includes(index)))
    return 'it is struck out';
  if (
    spans &&
    cells.filter(isFilled).length === 1 &&
    spans.some(([left, right]) => columns.slice(left, right + 1).some(({ role }) => role === 'term'))
  )
    return 'it is one cell merged across the table, like the title of a section';
  if (cells.length <= width || !cells.slice(width).some(isFilled)) return undefined;
  return `it has ${cells.length} cells where ${width} are expected; put quotation marks around a cell that holds the delimiter`;
}

/** The number of a last row that stands apart and counts the others, such as "Total: 302". */
export function footerOf(data: readonly Row[]): number | undefined {
  if (data.length < 3) return undefined;
  const [before, last] = data.slice(-2);
  const count = /^\D+[:：=\t]\s*(\d+)\D*$/.exec(last.cells.filter(isFilled).join('\t'))?.[1];
  const counts = Math.abs(Number(count) - (data.length - 1)) <= MISCOUNTED * data.length;
  return counts && last.number > before.number + 1 ? last.number : undefined;
}

/** A term that is merged across the columns of several languages is the same in each. */
export function withSpans({ cells, spans }: Row, columns: readonly Column[]): string[] {
  if (!spans) return cells;
  return Array.from({ length: Math.max(cells.length, columns.length) }, (_, index) => {
    const first = spans.find(([left, right]) => left < index && index <= right)?.[0] ?? index;
    return cells[columns[first]?.role === 'term' && columns[index]?.role === 'term' ? first : index] ?? '';
  });
}

export function struckWarning(file: string, rows: readonly number[]): string[] {
  if (rows.length === 0) return [];
  const more = rows.length > ROWS_NAMED ? ` and ${rows.length - ROWS_NAMED} more` : '';
  return [
    `${file}: struck-out text was left out of ${rows.length > 1 ? 'rows' : 'row'} ${rows.slice(0, ROWS_NAMED).join(', ')}${more}.`,
  ];
}

/** Whether a table with a row for each language is sorted by something other than its ids. */
export function isScattered(columns: readonly Column[], rows: readonly Row[]): boolean {
  const id = columns.findIndex(({ role }) => role === 'id');
  const term = columns.find(({ role }) => role === 'term');
  if (id < 0 || !term) return false;
  const runs = rows.filter(({ cells }, index) => cells[id] !== rows[index - 1]?.cells[id]);
  const languages = new Set(rows.map(({ cells }) => languageInRow(term, cells)));
  return languages.size === 1 || new Set(runs.map(({ cells }) => cells[id])).size < runs.length;
}

/** We head terms with a bare canonical tag, and their details with the same in brackets. */
export function hasOurHeadings(header?: Header): boolean {
  if (header?.row.number !== 1) return false;
  return header.headings.every(({ role, language, name }, index) => {
    const cell = header.row.cells[index];
    if (language) return canonicalLanguage(cell) === cell || cell.endsWith(` [${language}]`);
    return role === 'field' || (role !== 'term' && name === name.toLowerCase());
  });
}
