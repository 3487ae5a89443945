/** Streams the sheets of an Excel workbook. The libraries for this hold a whole sheet in memory, unzipped without limit. */
import { posix } from 'node:path';
import { Problem } from '../../core/problem.ts';
import { MAX_COLUMNS } from '../limits.ts';
import type { Source } from '../source.ts';
import { isFilled, type Row, type Sheet } from '../table/sheet.ts';
import { decodeCharacters } from '../xml/markup.ts';
import { descendants, elementsOf, readRecords, textOf, type XmlElement } from '../xml/records.ts';
import { readZip } from './zip.ts';

/** Excel's built-in number formats that show a date. */
const DATE_FORMATS = new Set(['14', '15', '16', '17', '22']);
const DAY_MS = 86_400_000;
/** A part can unzip in one burst; the XML reader keeps all the records of a piece, so it gets smaller ones. */
const PIECE_BYTES = 64 * 1024;

interface Lookups {
  strings: string[];
  /** By style number. */
  formats: { isDate: boolean; code: string }[];
  epoch: number;
}

export function readSheets(source: Source): Sheet[] {
  const parts = readZip(source);
  if (!parts.has('xl/workbook.xml')) {
    throw new Problem(
      'bad-input',
      `${source.name} is a zip file or document, but not an Excel workbook. Unzip it, or save its table as .xlsx or CSV.`,
    );
  }
  const records = function* (path: string | undefined, ...names: string[]): Generator<XmlElement> {
    const part = parts.get(path?.toLowerCase() ?? '');
    if (part) yield* readRecords(decoded(part()), names, `${source.name} (${path})`);
    else if (path)
      throw new Problem('bad-input', `${source.name} is damaged: ${path} is missing from it. Save it again.`);
  };
  const links = [...records('xl/_rels/workbook.xml.rels', 'Relationship')].map(
    ({ attributes }) => attributes,
  );
  const pathOf = (link?: XmlElement['attributes']): string | undefined =>
    link?.Target && posix.resolve('/xl', link.Target).slice(1);
  const linked = (type: string): string | undefined =>
    pathOf(links.find((link) => link.Type?.endsWith(type)));
  const workbook = [...records('xl/workbook.xml', 'sheet', 'workbookPr')];
  const lookups: Lookups = {
    strings: Array.from(records(linked('/sharedStrings'), 'si'), stringOf),
    formats: formatsOf([...records(linked('/styles'), 'numFmt', 'xf')]),
    epoch: workbook.some(({ attributes }) => /1|true/.test(attributes.date1904 ?? ''))
      ? Date.UTC(1904, 0, 1)
      : Date.UTC(1899, 11, 30),
  };
  return workbook
    .filter(({ name }) => name === 'sheet')
    .map(({ attributes }) => {
      const id = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
      const path = pathOf(links.find((link) => link.Id === id));
      return {
        name: attributes.name ?? '',
        hidden: /hidden/i.test(attributes.state ?? ''),
        rows: () => rowsOf(records(path, 'row'), lookups),
      };
    });
}

function* decoded(chunks: Iterable<Uint8Array>): Generator<string> {
  const decoder = new TextDecoder();
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES)
      yield decoder.decode(chunk.subarray(at, at + PIECE_BYTES), { stream: true });
  }
}

function stringOf(element: XmlElement): string {
  const runs = descendants(element, 't').filter(({ parent }) => parent?.name !== 'rPh');
  return decodeCharacters(runs.map(textOf).join(''));
}

function formatsOf(styles: XmlElement[]): Lookups['formats'] {
  const codes = new Map(
    styles
      .filter(({ name }) => name === 'numFmt')
      .map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  return styles
    .filter(({ parent }) => parent?.name === 'cellXfs')
    .map(({ attributes: { numFmtId = '' } }) => {
      const code = (codes.get(numFmtId) ?? '').replace(/"[^"]*"|\[[^\]]*\]|\\./g, '');
      return { code, isDate: DATE_FORMATS.has(numFmtId) || /[dy]/i.test(code) };
    });
}

function* rowsOf(records: Iterable<XmlElement>, lookups: Lookups): Generator<Row> {
  let number = 0;
  for (const row of records) {
    number = Number(row.attributes.r) || number + 1;
    const cells: string[] = [];
    let column = -1;
    for (const cell of elementsOf(row)) {
      const letters = /^[A-Z]{1,3}/.exec(cell.attributes.r ?? '')?.[0];
      column = letters
        ? [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1
        : column + 1;
      const value = column < MAX_COLUMNS ? valueOf(cell, lookups) : '';
      if (!value) continue;
      while (cells.length < column) cells.push('');
      cells[column] = value;
    }
    if (cells.some(isFilled)) yield { number, cells };
  }
}

function valueOf(cell: XmlElement, { strings, formats, epoch }: Lookups): string {
  const { t: type = 'n', s: style } = cell.attributes;
  if (type === 'inlineStr') return stringOf(cell);
  const value = descendants(cell, 'v').map(textOf).join('');
  if (value === '') return '';
  if (type === 's') return strings[Number(value)] ?? '';
  if (type === 'b') return value === '0' ? 'false' : 'true';
  const number = Number(value);
  if (type !== 'n' || !Number.isFinite(number)) return decodeCharacters(value);
  const format = formats[Number(style)];
  const date = new Date(epoch + Math.round(number * DAY_MS));
  if (format?.isDate && !Number.isNaN(date.getTime()))
    return date.toISOString().replace(/T00:00:00.000Z|\.\d+Z/, '');
  // A spreadsheet shows 15 digits, and a format of zeros is how a code such as 00123 keeps them.
  const shown = String(Number(number.toPrecision(15)));
  return /^0+$/.test(format?.code ?? '') ? shown.padStart(format.code.length, '0') : shown;
}
