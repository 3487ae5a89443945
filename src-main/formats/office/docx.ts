/** Reads a Word document as it reads with all tracked changes accepted. */
import { MAX_COLUMNS } from '../limits.ts';
import { inFont, superscript } from '../text/appearance.ts';
import { textOfPart } from '../workbook/part-text.ts';
import type { Part } from '../workbook/zip.ts';
import { attributeOf, descendants, elementsOf, readRecords, type XmlElement } from '../xml/records.ts';
import type { TableRow } from './body.ts';

/** Word Online calls it `document2.xml`. */
export const WORD_BODY = /^word\/document\d*\.xml$/;
/** The other parts that hold text to translate, in reading order. The diagrams are SmartArt. */
const OTHER_PARTS = [
  /^word\/diagrams\/data\d*\.xml$/,
  /^word\/(?:foot|end)notes\.xml$/,
  /^word\/(?:header|footer)\d*\.xml$/,
];
/** Formatting, tracked deletions, phonetic guides, and the second copy of a text box that is kept for old readers. */
const UNSEEN = new Set(['pPr', 'rPr', 'del', 'moveFrom', 'rt', 'Fallback']);
const BREAKS = new Set(['p', 'tab', 'br', 'cr']);
/** The styles in which Trados, memoQ and Wordfast show a tag in a table for review. */
const TAG_STYLE = /^(?:Tag|mqInternal|tw4winInternal)$/i;
/** In half-points. LibreOffice makes some superscripts so, and text converted from a PDF is nudged by less. */
const RAISED_BY = 5;

/** The formatting that each style gives to a run, by the style's id. */
type Styles = Map<string | undefined, XmlElement[]>;

export function* docxBlocks(
  parts: Map<string, Part>,
  file: string,
  checkpoint?: () => void,
): Generator<string | TableRow> {
  const records = function* (path: RegExp, ...names: string[]): Generator<XmlElement> {
    for (const [name, part] of parts)
      if (path.test(name)) yield* readRecords(textOfPart(part, file, checkpoint), names, file);
  };
  const styles: Styles = new Map();
  for (const style of records(/^word\/styles\.xml$/, 'style'))
    styles.set(attributeOf(style, 'styleId'), formatOf(style));
  for (const record of records(WORD_BODY, 'p', 'tr')) {
    if (record.name === 'p') yield* textIn(record, styles).split('\n');
    else yield rowOf(record, styles);
  }
  for (const path of OTHER_PARTS)
    for (const paragraph of records(path, 'p')) yield* textIn(paragraph, styles).split('\n');
}

function rowOf(row: XmlElement, styles: Styles): TableRow {
  const settingOf = (owner: XmlElement, name: string): XmlElement | undefined =>
    elementsOf(owner)
      .filter((child) => child.name === `${owner.name}Pr`)
      .flatMap(elementsOf)
      .find((child) => child.name === name);
  const count = (setting?: XmlElement): number =>
    Math.max(0, Math.min(parseInt(attributeOf(setting, 'val') ?? '') || 0, MAX_COLUMNS));
  const cells = Array<string>(count(settingOf(row, 'gridBefore'))).fill('');
  const [spans, fromAbove] = [[] as [number, number][], [] as number[]];
  for (const cell of descendants(row, 'tc')) {
    const [merge, width, column] = [
      settingOf(cell, 'vMerge'),
      count(settingOf(cell, 'gridSpan')),
      cells.length,
    ];
    if (merge && attributeOf(merge, 'val') !== 'restart') fromAbove.push(column);
    if (width > 1) spans.push([column, column + width - 1]);
    cells.push(textIn(cell, styles).replace(/\n+/g, '\n').trim());
    while (cells.length < Math.min(column + width, MAX_COLUMNS)) cells.push('');
  }
  let table = row.parent;
  while (table && table.name !== 'tbl') table = table.parent;
  return { table, cells, spans: spans.length > 0 ? spans : undefined, fromAbove };
}

function textIn(element: XmlElement, styles: Styles, font?: string): string {
  const { name, children } = element;
  if (UNSEEN.has(name)) return '';
  if (name === 'noBreakHyphen') return '-';
  if (name === 'sym') return symbolOf(element);
  const look = name === 'r' ? lookOf(element, styles) : {};
  if (look.unseen) return '';
  const inside = children
    .map((child) =>
      typeof child !== 'string' ? textIn(child, styles, look.font) : name === 't' ? inFont(child, font) : '',
    )
    .join('');
  // A pair of tags formats what it encloses, but a lone one may stand for a break or a field.
  if (look.tag) return /\/>$/.test(inside) ? ' ' : '';
  return BREAKS.has(name) ? `\n${inside}\n` : look.raised ? superscript(inside) : inside;
}

/** What "Insert symbol" leaves: a font, and the number of a character in it. */
function symbolOf(symbol: XmlElement): string {
  const code = parseInt(attributeOf(symbol, 'char') ?? '', 16);
  return code > 0 ? inFont(String.fromCharCode(code), attributeOf(symbol, 'font')) : '';
}

function formatOf(owner: XmlElement): XmlElement[] {
  return elementsOf(owner)
    .filter(({ name }) => name === 'rPr')
    .flatMap(elementsOf);
}

/** The body gives a run's formatting as elements, and SmartArt as attributes. */
function lookOf(
  run: XmlElement,
  styles: Styles,
): { unseen?: boolean; raised?: boolean; tag?: boolean; font?: string } {
  const format = elementsOf(run).find(({ name }) => name === 'rPr');
  if (!format) return {};
  const own = elementsOf(format);
  const style = attributeOf(
    own.find(({ name }) => name === 'rStyle'),
    'val',
  );
  const parts = new Map(
    [...(style ? (styles.get(style) ?? []) : []), ...own].map((part) => [part.name, part]),
  );
  const isOn = (name: string): boolean =>
    parts.has(name) && !/^(?:0|false|off)$/.test(attributeOf(parts.get(name), 'val') ?? '');
  return {
    unseen: ['strike', 'dstrike', 'vanish'].some(isOn) || /^(?:sng|dbl)/.test(format.attributes.strike ?? ''),
    raised:
      attributeOf(parts.get('vertAlign'), 'val') === 'superscript' ||
      Number(attributeOf(parts.get('position'), 'val')) >= RAISED_BY ||
      Number(format.attributes.baseline) > 0,
    tag: TAG_STYLE.test(style ?? ''),
    font: attributeOf(parts.get('rFonts'), 'ascii') ?? parts.get('latin')?.attributes.typeface,
  };
}
