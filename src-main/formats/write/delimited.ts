/** Writes CSV and tab-separated text. */
import { guardFormula } from '../table/sheet.ts';
import { Misreading } from './misreading.ts';
import { rowsOf } from './rows.ts';
import type { Selection } from './writer.ts';

export function writeCsv(selection: Selection): Generator<string> {
  return csvOf(rowsOf(selection, new Misreading()), selection.layout?.delimiter);
}

export function writeTsv(selection: Selection): Generator<string> {
  return tsvOf(rowsOf(selection, new Misreading()));
}

/** Excel takes a CSV file for UTF-8 only when it starts with a byte-order mark. */
export function* csvOf(rows: Iterable<string[]>, delimiter = ','): Generator<string> {
  yield '\ufeff';
  const needsQuotes = delimiter === '|' ? /["|\n\r]/ : /[",;\t\n\r]/;
  const joint = ';|'.includes(delimiter) ? delimiter : ',';
  for (const row of rows) yield `${row.map((cell) => cellOf(cell, needsQuotes)).join(joint)}\r\n`;
}

/** Most readers of tab-separated text know no quoting, so it is used only where nothing else would do. */
export function* tsvOf(rows: Iterable<string[]>): Generator<string> {
  for (const row of rows) {
    yield `${row.map((cell) => cellOf(cell.replaceAll('\t', ' '), /^"|[\n\r]/)).join('\t')}\n`;
  }
}

function cellOf(text: string, needsQuotes: RegExp): string {
  const guarded = guardFormula(text);
  return needsQuotes.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}
