/** Numbers, times and columns as people read them. */
import { createRequire } from 'node:module';
import type widthOf from 'string-width';

/** Its tables take a twentieth of a second to load, which output in JSON should not wait for. */
function stringWidth(text: string): number {
  const library = createRequire(import.meta.url)('string-width') as { default: typeof widthOf };
  return library.default(text);
}

export const SAMPLE_NOTE =
  'This is the sample: model-written, and not for clinical use. Name your own with --db.';

/** "1 concept", "27,403 concepts". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

export function percent(fraction: number, digits = 0): string {
  return `${(100 * fraction).toFixed(digits)}%`;
}

/** An ISO 8601 time as a local date and time, to the minute. */
export function localTime(time: string): string {
  return new Date(time).toLocaleString('sv', { dateStyle: 'short', timeStyle: 'short' });
}

/** Rows in aligned columns, by their width on screen, which for Chinese is not their length. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, stringWidth(cell))));
  return rows.map((row) =>
    row
      .map((cell, index) => cell + ' '.repeat(widths[index] - stringWidth(cell)))
      .join('  ')
      .trimEnd(),
  );
}

export function table(rows: readonly (readonly string[])[], whenEmpty: string): string {
  return rows.length > 0 ? columns(rows).join('\n') : whenEmpty;
}

export function indented(lines: readonly string[], depth: number): string[] {
  return lines.map((line) => ' '.repeat(depth) + line);
}
