/** Writes CSV and tab-separated text. */
import { guardFormula } from '../table/sheet.ts';
import { rowsOf } from './rows.ts';
import type { Selection } from './writer.ts';

/** Excel takes a CSV file for UTF-8 only when it starts with a byte-order mark. */
export function* writeCsv(selection: Selection): Generator<string> {
  yield '\ufeff';
  for (const row of rowsOf(selection))
    yield `${row.map((cell) => cellOf(cell, /[",;\t\n\r]/)).join(',')}\r\n`;
}

/** Most readers of tab-separated text know no quoting, so it is used only where nothing else would do. */
export function* writeTsv(selection: Selection): Generator<string> {
  for (const row of rowsOf(selection)) {
    yield `${row.map((cell) => cellOf(cell.replaceAll('\t', ' '), /^"|[\n\r]/)).join('\t')}\n`;
  }
}

function cellOf(text: string, needsQuotes: RegExp): string {
  const guarded = guardFormula(text);
  return needsQuotes.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}
