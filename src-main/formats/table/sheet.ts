/** A table, whether it is a sheet of a workbook or a delimited text file. */

export interface Row {
  /** The line or row that the user sees, from 1. */
  number: number;
  cells: string[];
  /** Why the cells cannot be trusted. */
  fault?: string;
}

export interface Sheet {
  /** Absent for a text file. */
  name?: string;
  hidden?: boolean;
  /** Absent for a workbook. */
  delimiter?: string;
  /** Starts from the top at each call, and leaves out empty rows. */
  rows(): Iterable<Row>;
}

/** Enough to get past a title and to see what each column holds. */
const SAMPLE_ROWS = 200;

export function sampleOf(rows: Iterable<Row>): Row[] {
  const sample: Row[] = [];
  for (const row of rows) if (sample.push(row) === SAMPLE_ROWS) break;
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

export function placeOf(sheet: Sheet, row: number): string {
  return sheet.name === undefined ? `line ${row}` : `sheet "${sheet.name}", row ${row}`;
}

/** A spreadsheet runs a cell that starts with = + - or @ as a formula, unless an apostrophe comes first. */
export function guardFormula(cell: string): string {
  return /^'*[=+\-@]/.test(cell) ? `'${cell}` : cell;
}

export function unguardFormula(cell: string): string {
  return cell.startsWith("'") && /^'+[=+\-@]/.test(cell) ? cell.slice(1) : cell;
}
