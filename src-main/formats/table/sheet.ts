/** A table, whether it is a sheet of a workbook, a table in a document or a delimited text file. */

export interface Row {
  /** The line or row that the user sees, from 1. */
  number: number;
  cells: string[];
  /** Why the cells cannot be trusted. */
  fault?: string;
  /** The columns whose cell is merged with the one above, and repeats its text. */
  fromAbove?: number[];
  /** The first and last column of each cell that is merged sideways. Only the first has its text. */
  spans?: [number, number][];
  /** The columns from which struck-out text was left out. */
  struck?: number[];
}

export interface Sheet {
  /** Absent for a text file. */
  name?: string;
  hidden?: boolean;
  /** It is a table in a text, and its name is its number there. */
  inDocument?: boolean;
  /** Termwright wrote it. */
  ours?: boolean;
  /** It is CSV in every detail as Termwright writes it, though a spreadsheet might have written the same. */
  likeOurs?: boolean;
  /** Absent for a workbook. */
  delimiter?: string;
  /** Starts from the top at each call, and leaves out empty rows. */
  rows(): Iterable<Row>;
}

/** Enough to get past a title and to see what each column holds. */
const SAMPLE_ROWS = 200;

/** What the cells of a column hold is decided from this many rows: all those of most glossaries. */
export const SURVEYED_ROWS = 3000;

export function sampleOf(rows: Iterable<Row>, size = SAMPLE_ROWS): Row[] {
  const sample: Row[] = [];
  for (const row of rows) if (sample.push(row) === size) break;
  return sample;
}

export function isFilled(cell: string | undefined): boolean {
  return cell !== undefined && cell.trim() !== '';
}

export function commonestWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].reduce((best, next) => (next[1] > best[1] ? next : best), [0, 0])[0];
}

/** A, B ... Z, AA, as in a spreadsheet. */
export function columnLetters(index: number): string {
  return (
    (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  );
}

/** Without a row, the place of the sheet itself. */
export function placeOf({ name, inDocument }: Sheet, row?: number): string {
  if (name === undefined) return `line ${row ?? 1}`;
  return (inDocument ? `table ${name}` : `sheet "${name}"`) + (row === undefined ? '' : `, row ${row}`);
}

/** A spreadsheet runs a cell that starts with = + - or @ as a formula, unless an apostrophe comes first. */
export function guardFormula(cell: string): string {
  return /^'*[=+\-@]/.test(cell) ? `'${cell}` : cell;
}

export function unguardFormula(cell: string): string {
  return cell.startsWith("'") && /^'+[=+\-@]/.test(cell) ? cell.slice(1) : cell;
}
