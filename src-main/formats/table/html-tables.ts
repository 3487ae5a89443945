/** The tables of a page or a mail, as a reader sees them. Nothing is fetched or run. */
import { Parser } from 'htmlparser2';
import { checkDepth, INLINE, UNSEEN } from '../documents/html.ts';
import { MAX_COLUMNS } from '../limits.ts';
import { isFilled, type Row, type Sheet } from './sheet.ts';

const STRUCK = new Set(['del', 's', 'strike']);

/** A table that lays a mail out holds the others, and has none of their text. */
export function htmlTables(html: string, file: string): Sheet[] {
  const tables: Row[][] = [];
  const open: Row[][] = [];
  /** For each element that is open: whether it hides its text or strikes it out, and how many columns it spans. */
  const elements: { isHidden: boolean; isStruck: boolean; span: number }[] = [];
  const write = (text: string): void => {
    const [row, element] = [open.at(-1)?.at(-1), elements.at(-1)];
    if (!row?.cells.length) return;
    if (element?.isStruck && isFilled(text)) (row.struck ??= []).push(row.cells.length - 1);
    else if (!element?.isHidden) row.cells[row.cells.length - 1] += text;
  };
  const parser = new Parser(
    {
      onopentag(name, { style = '', colspan }) {
        const [parent, rows] = [elements.at(-1), open.at(-1)];
        const isCell = name === 'td' || name === 'th';
        elements.push({
          isHidden: (parent?.isHidden ?? false) || UNSEEN.has(name),
          isStruck: (parent?.isStruck ?? false) || STRUCK.has(name) || style.includes('line-through'),
          span: isCell ? Math.min(Number(colspan) || 1, MAX_COLUMNS) : 1,
        });
        checkDepth(elements.length, file);
        if (name === 'table') tables.push((open[open.length] = []));
        else if (name === 'tr') rows?.push({ number: rows.length + 1, cells: [] });
        else if (isCell) rows?.at(-1)?.cells.push('');
        else if (!INLINE.has(name)) write('\n');
      },
      onclosetag(name) {
        const cells = open.at(-1)?.at(-1)?.cells ?? [];
        for (let more = elements.pop()?.span ?? 1; more > 1 && cells.length < MAX_COLUMNS; more--)
          cells.push('');
        if (name === 'table') open.pop();
      },
      ontext: (text) => write(text.replace(/\s+/g, ' ')),
    },
    { recognizeSelfClosing: true },
  );
  parser.end(html);
  return tables.map((rows, at) => ({
    name: String(at + 1),
    inDocument: true,
    rows: () => rows.filter(({ cells, struck }) => struck ?? cells.some(isFilled)),
  }));
}
