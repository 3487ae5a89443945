/**
 * Splits text into rows and cells. A CSV library cannot do this job: tab-separated files come both quoted (from
 * Excel) and literal (from everything else), with nothing to say which, so each cell has to be judged.
 */
import { Problem } from '../../core/problem.ts';
import { MAX_COLUMNS, MAX_RECORD_LENGTH, sizeInWords } from '../limits.ts';
import { isFilled, type Row } from './sheet.ts';

export interface Dialect {
  delimiter: string;
  /** `needed` takes quotation marks as quoting only around a cell that a spreadsheet would have had to quote. */
  quoting: 'always' | 'needed' | 'never';
  /** The usual number of cells in a row. */
  width?: number;
}

/** A quoted cell that runs on for longer is a stray quotation mark. */
const MAX_LINES_IN_CELL = 500;

export function* splitRows(text: Iterable<string>, dialect: Dialect, file: string): Generator<Row> {
  const lines = linesOf(text, file);
  const ahead: string[] = [];
  const peek = (offset: number): string | undefined => {
    while (ahead.length <= offset) {
      const next = lines.next();
      if (next.done) return undefined;
      ahead.push(next.value);
    }
    return ahead[offset];
  };
  for (let number = 1, line = peek(0); line !== undefined; line = peek(0)) {
    let row: SplitRow = { cells: line.split(dialect.delimiter, MAX_COLUMNS + 1), lines: 1 };
    if (row.cells.length > MAX_COLUMNS) {
      throw new Problem(
        'limit',
        `${file} has more than ${MAX_COLUMNS} columns at line ${number}. Check its delimiter.`,
      );
    }
    if (dialect.quoting !== 'never' && line.includes('"')) {
      const quoted = splitQuoted(line, peek, dialect);
      const literalFits = dialect.quoting === 'needed' && row.cells.length === dialect.width;
      if (!literalFits || quoted.cells.length === dialect.width) row = quoted;
    }
    if (row.cells.some(isFilled)) yield { number, cells: row.cells, fault: row.fault };
    number += row.lines;
    ahead.splice(0, row.lines);
  }
}

interface SplitRow {
  cells: string[];
  lines: number;
  fault?: string;
}

function splitQuoted(line: string, peek: (offset: number) => string | undefined, dialect: Dialect): SplitRow {
  const { delimiter, quoting } = dialect;
  const row: SplitRow = { cells: [], lines: 1 };
  let text = line;
  for (let start = 0; start <= text.length;) {
    const opening = skipSpaces(text, start, delimiter);
    if (text[opening] === '"') {
      let [rest, lines] = [text, row.lines];
      let closing = closingQuote(text, opening + 1);
      const inside: string[] = [];
      let from = opening + 1;
      while (closing < 0 && inside.length < MAX_LINES_IN_CELL) {
        const next = peek(lines++);
        if (next === undefined) break;
        inside.push(rest.slice(from));
        [rest, from, closing] = [next, 0, closingQuote(next, 0)];
      }
      const end = skipSpaces(rest, closing + 1, delimiter);
      if (closing >= 0 && (end === rest.length || rest[end] === delimiter)) {
        const cell = [...inside, rest.slice(from, closing)].join('\n');
        if (quoting === 'always' || neededQuoting(cell)) {
          row.cells.push(cell.replaceAll('""', '"'));
          [text, start, row.lines] = [rest, end + 1, lines];
          continue;
        }
      } else if (quoting === 'always' && lines > row.lines)
        row.fault = 'a quotation mark opens a cell and never closes it';
    }
    const next = text.indexOf(delimiter, start);
    const end = next < 0 ? text.length : next;
    row.cells.push(text.slice(start, end));
    start = end + 1;
  }
  return row;
}

/** Tabs and line breaks together are whole rows between two stray quotation marks. */
function neededQuoting(cell: string): boolean {
  return /[",\t\n]/.test(cell) && !(cell.includes('\t') && cell.includes('\n'));
}

function closingQuote(text: string, from: number): number {
  let index = text.indexOf('"', from);
  while (index >= 0 && text[index + 1] === '"') index = text.indexOf('"', index + 2);
  return index;
}

function skipSpaces(text: string, from: number, delimiter: string): number {
  let index = from;
  while (text[index] === ' ' && delimiter !== ' ') index++;
  return index;
}

function* linesOf(text: Iterable<string>, file: string): Generator<string, void> {
  let unfinished = '';
  for (const chunk of text) {
    const lines = chunk.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    if (unfinished.length > MAX_RECORD_LENGTH) {
      throw new Problem(
        'limit',
        `${file} has a line of more than ${sizeInWords(MAX_RECORD_LENGTH)}, so it is not a table of terms.`,
      );
    }
    yield* lines;
  }
  if (unfinished) yield unfinished;
}
