/** Merged cells: the file holds their text once, at the top left, and the user sees it in every row. */
import type { Row } from '../table/sheet.ts';

/** Rows from 1 and columns from 0, both ends included. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

const MERGE = /<(?:\w+:)?mergeCell\s[^<>]*?ref=["']([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)["']/g;
/** Longer than one such tag. */
const OVERLAP = 200;

export function columnNumber(letters: string): number {
  return [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;
}

/** They are listed after the last row. Searching the bytes for them spares parsing the sheet twice. */
export function mergesIn(sheet: Iterable<Uint8Array>): Merge[] {
  const merges = new Map<string, Merge>();
  let carried = '';
  for (const bytes of sheet) {
    const text = carried + Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
    carried = text.slice(-OVERLAP);
    if (!text.includes('mergeCell')) continue;
    for (const [, left, top, right, bottom] of text.matchAll(MERGE))
      merges.set(left + top, {
        top: +top,
        bottom: +bottom,
        left: columnNumber(left),
        right: columnNumber(right),
      });
  }
  return [...merges.values()].sort((a, b) => a.top - b.top);
}

/** Repeats a merged cell down its rows. What it means across columns depends on what those hold, so that is only noted. */
export function* withMerges(rows: Iterable<Row>, merges: readonly Merge[]): Generator<Row> {
  let next = 0;
  let open: (Merge & { text: string })[] = [];
  for (const row of rows) {
    const { number, cells } = row;
    for (; next < merges.length && merges[next].top <= number; next++) {
      const { top, left } = merges[next];
      if (top === number && cells[left]) open.push({ ...merges[next], text: cells[left] });
    }
    if (open.length > 0) open = open.filter(({ bottom }) => bottom >= number);
    for (const { top, left, right, text } of open) {
      if (right > left) (row.spans ??= []).push([left, right]);
      if (top === number) continue;
      while (cells.length < left) cells.push('');
      cells[left] = text;
      (row.fromAbove ??= []).push(left);
    }
    yield row;
  }
}
