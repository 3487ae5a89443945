/** Reads OpenDocument, as LibreOffice writes it: texts and spreadsheets have the same paragraphs and tables. */
import { Problem } from '../../core/problem.ts';
import { MAX_COLUMNS } from '../limits.ts';
import { inFont, superscript } from '../text/appearance.ts';
import { textOfPart } from '../workbook/part-text.ts';
import type { Part } from '../workbook/zip.ts';
import { attributeOf, descendants, elementsOf, readRecords, type XmlElement } from '../xml/records.ts';
import type { TableRow } from './body.ts';

interface Look {
  unseen?: boolean;
  raised?: boolean;
  font?: string;
}
type Styles = Map<string | undefined, Look>;

/** Tracked deletions, comments, a note's number, phonetic guides, and what only describes a picture or a table. */
const UNSEEN = new Set([
  'tracked-changes',
  'annotation',
  'note-citation',
  'ruby-text',
  'binary-data',
  'content-validations',
]);
const BREAKS = new Set(['p', 'h', 'tab', 'line-break']);
const RECORDS = ['style', 'table-row', 'p', 'h'];

/** As it reads with all tracked changes accepted. Headers and footers come last. */
export function* odfBlocks(
  parts: Map<string, Part>,
  file: string,
  checkpoint?: () => void,
): Generator<string | TableRow> {
  const textOf = (name: string): Iterable<string> => {
    const part = parts.get(name);
    return part ? textOfPart(part, file, checkpoint) : ['<none/>'];
  };
  if ([...textOf('meta-inf/manifest.xml')].join('').includes('encryption-data'))
    throw new Problem('bad-input', `${file} needs a password. Save it without one.`);
  const styles: Styles = new Map();
  const blocksIn = function* (name: string): Generator<string | TableRow> {
    for (const record of readRecords(textOf(name), RECORDS, file)) {
      if (record.name === 'style') styles.set(attributeOf(record, 'name'), lookOf(record, styles));
      else if (ancestor(record, (name) => UNSEEN.has(name))) continue;
      else if (record.name === 'table-row') yield rowOf(record, styles);
      else yield* linesOf(record, styles);
    }
  };
  // The named styles stand with the headers and footers, and the content needs them first.
  const margins = [...blocksIn('styles.xml')];
  let isSpreadsheet = false;
  for (const block of blocksIn('content.xml')) {
    isSpreadsheet ||= typeof block !== 'string' && block.sheet !== undefined;
    yield block;
  }
  if (!isSpreadsheet) yield* margins.flatMap((block) => (typeof block === 'string' ? block : block.cells));
}

function ancestor({ parent }: XmlElement, fits: (name: string) => boolean): XmlElement | undefined {
  return parent && (fits(parent.name) ? parent : ancestor(parent, fits));
}

function lookOf(style: XmlElement, styles: Styles): Look {
  const look = { ...styles.get(attributeOf(style, 'parent-style-name')) };
  for (const properties of elementsOf(style)) {
    const [position, struck, display, font] = [
      'text-position',
      'text-line-through-style',
      'display',
      'font-name',
    ].map((name) => attributeOf(properties, name));
    if (position) look.raised = position.startsWith('super') || parseFloat(position) > 0;
    if (struck ?? display)
      look.unseen = (struck ?? 'none') !== 'none' || display === 'none' || display === 'false';
    if (font) look.font = font;
  }
  return look;
}

/** A footnote or a text box stands in the middle of its paragraph, and is read after it. */
function linesOf(element: XmlElement, styles: Styles): string[] {
  const asides: XmlElement[] = [];
  const textIn = (owner: XmlElement, outer: Look): string => {
    const look = { ...outer, ...styles.get(attributeOf(owner, 'style-name')) };
    const inside = owner.children.map((child) => {
      if (typeof child === 'string')
        return look.unseen
          ? ''
          : inFont(look.raised ? superscript(child) : child, look.font).replace(/\s*\n\s*/g, ' ');
      if (child.name === 'note' || child.name === 'frame') asides.push(child);
      else if (!UNSEEN.has(child.name)) return child.name === 's' ? ' ' : textIn(child, look);
      return '';
    });
    return BREAKS.has(owner.name) ? `\n${inside.join('')}\n` : inside.join('');
  };
  const lines = textIn(element, {}).split('\n');
  for (const aside of asides) lines.push(...textIn(aside, {}).split('\n'));
  return lines.filter((line) => line.trim());
}

function rowOf(row: XmlElement, styles: Styles): TableRow {
  const count = (element: XmlElement, name: string): number =>
    Number(attributeOf(element, `number-${name}`)) || 1;
  const table = ancestor(row, (name) => name === 'table');
  const isSheet = table?.parent?.name === 'spreadsheet';
  const cells: string[] = [];
  const [spans, fromAbove] = [[] as [number, number][], [] as number[]];
  let column = 0;
  for (const cell of elementsOf(row).filter(({ name }) => name.endsWith('table-cell'))) {
    const isCovered = cell.name === 'covered-table-cell';
    const text =
      isCovered || descendants(cell, 'p').length + descendants(cell, 'h').length === 0
        ? ''
        : linesOf(cell, styles).join('\n');
    const end = Math.min(column + count(cell, 'columns-repeated'), MAX_COLUMNS);
    if (count(cell, 'columns-spanned') > 1) spans.push([column, column + count(cell, 'columns-spanned') - 1]);
    // A spreadsheet fills each row to its last column with one repeated empty cell.
    for (; column < end && (text || isCovered || !isSheet); column++) {
      while (cells.length < column) cells.push('');
      cells.push(text);
      if (isCovered && column > (spans.at(-1)?.[1] ?? -1)) fromAbove.push(column);
    }
    column = end;
  }
  return {
    table,
    sheet: isSheet
      ? {
          name: attributeOf(table, 'name') ?? '',
          hidden: styles.get(attributeOf(table, 'style-name'))?.unseen,
        }
      : undefined,
    cells,
    spans: spans.length > 0 ? spans : undefined,
    fromAbove,
    repeated: count(row, 'rows-repeated'),
  };
}
