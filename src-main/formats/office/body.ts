/** What a word processor's or a spreadsheet's file holds: paragraphs and tables, in reading order. */
import { Problem } from '../../core/problem.ts';
import { MAX_WHOLE_LENGTH, sizeInWords } from '../limits.ts';
import { isFilled, type Row, type Sheet } from '../table/sheet.ts';

export type Body = (string | Sheet)[];

export interface TableRow extends Omit<Row, 'number'> {
  /** The same object for all the rows of a table. */
  table?: object;
  /** Only a spreadsheet names its tables. */
  sheet?: Pick<Sheet, 'name' | 'hidden'>;
  /** How many rows it stands for. */
  repeated?: number;
}

/** Tables of one width with no text between them are one: some tools put the headings in a table of their own. */
export function bodyOf(blocks: Iterable<string | TableRow>, file: string): Body {
  const body: Body = [];
  let open: { table?: object; width: number; count: number; rows: Row[] } | undefined;
  let [length, tables] = [0, 0];
  for (const block of blocks) {
    length += 1 + (typeof block === 'string' ? block : block.cells.join('\t')).length;
    if (length > MAX_WHOLE_LENGTH)
      throw new Problem('limit', `${file} has more than ${sizeInWords(MAX_WHOLE_LENGTH)} of text. Split it.`);
    if (typeof block === 'string') {
      if (!isFilled(block)) continue;
      body.push(block);
      open = undefined;
      continue;
    }
    const { table, sheet, repeated = 1, ...row } = block;
    if (!open || (open.table !== table && (sheet || open.width !== row.cells.length))) {
      const rows: Row[] = [];
      open = { width: 0, count: 0, rows };
      body.push({ name: String(++tables), inDocument: !sheet, ...sheet, rows: () => rows });
    }
    for (const index of row.fromAbove ?? []) row.cells[index] = open.rows.at(-1)?.cells[index] ?? '';
    if (row.cells.some(isFilled)) open.rows.push({ ...row, number: open.count + 1 });
    Object.assign(open, { table, width: row.cells.length, count: open.count + repeated });
  }
  return body;
}
