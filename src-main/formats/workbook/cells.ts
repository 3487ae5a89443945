/** What a cell of a workbook shows, which its formatting has a say in. */
import type * as Numfmt from 'numfmt';
import { onDemand } from '../on-demand.ts';
import { inFont, superscript } from '../text/appearance.ts';
import { decodeCharacters } from '../xml/markup.ts';
import { descendants, elementsOf, textOf, type XmlElement } from '../xml/records.ts';

/** Excel's built-in number formats that show a date, and those that show a number otherwise than it is stored. */
const DATE_FORMATS = new Set(['14', '15', '16', '17', '22']);
const BUILT_IN: Record<string, string | undefined> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  9: '0%',
  10: '0.00%',
  11: '0.00E+00',
  12: '# ?/?',
  13: '# ??/??',
  18: 'h:mm AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
};
const DAY_MS = 86_400_000;

interface Font {
  name?: string;
  struck?: boolean;
  raised?: boolean;
}

interface Style {
  isDate: boolean;
  code?: string;
  font: Font;
}

/** A run without a font of its own has the cell's. */
export type RichText = string | { text: string; font?: Font }[];

export interface Lookups {
  strings: RichText[];
  /** By style number. */
  styles: Style[];
  epoch: number;
}

function fontOf(element: XmlElement): Font {
  const parts = new Map(elementsOf(element).map(({ name, attributes }) => [name, attributes.val ?? '']));
  return {
    name: parts.get('rFont') ?? parts.get('name'),
    struck: /^(?:|1|true)$/.test(parts.get('strike') ?? 'no'),
    raised: parts.get('vertAlign') === 'superscript',
  };
}

/** Phonetic guides are left out. */
export function richTextOf(item: XmlElement): RichText {
  const runs = descendants(item, 't')
    .filter(({ parent }) => parent?.name !== 'rPh')
    .map((text) => {
      const format = text.parent?.name === 'r' ? descendants(text.parent, 'rPr').at(0) : undefined;
      return { text: decodeCharacters(textOf(text)), font: format && fontOf(format) };
    });
  return runs.some(({ font }) => font) ? runs : runs.map(({ text }) => text).join('');
}

/** Takes the `numFmt`, `font` and `xf` elements of the styles. */
export function stylesOf(elements: XmlElement[]): Style[] {
  const within = (list: string): XmlElement[] => elements.filter(({ parent }) => parent?.name === list);
  const codes = new Map(
    within('numFmts').map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  const fonts = within('fonts').map(fontOf);
  return within('cellXfs').map(({ attributes: { numFmtId = '', fontId } }) => {
    const code = codes.get(numFmtId) ?? BUILT_IN[numFmtId];
    const bare = code?.replace(/"[^"]*"|\[[^\]]*\]|\\./g, '') ?? '';
    return {
      code: /^(?:general|@)$/i.test(bare) ? undefined : code,
      isDate: DATE_FORMATS.has(numFmtId) || /[dy]/i.test(bare),
      font: fonts[Number(fontId)] ?? {},
    };
  });
}

/** Text that is struck out is left out, and `onStruck` hears of it. */
export function shownIn(cell: XmlElement, lookups: Lookups, onStruck: () => void): string {
  const style = lookups.styles.at(Number(cell.attributes.s ?? 0));
  const content = contentOf(cell, style, lookups);
  let struck = false;
  const shown = (text: string, font: Font = style?.font ?? {}): string => {
    if (!font.struck) return inFont(font.raised ? superscript(text) : text, font.name);
    if (text.trim() === '') return text;
    struck = true;
    onStruck();
    return '';
  };
  if (typeof content === 'string') return shown(content);
  const text = content.map((run) => shown(run.text, run.font)).join('');
  // What parted the old wording from the new is left over.
  return struck ? text.replace(/^(?:[\s;,/|→]|-?>)+|[\s;,/|]+$/g, '') : text;
}

function contentOf(cell: XmlElement, style: Style | undefined, { strings, epoch }: Lookups): RichText {
  const { t: type = 'n' } = cell.attributes;
  if (type === 'inlineStr') return richTextOf(cell);
  const value = descendants(cell, 'v').map(textOf).join('');
  if (value === '') return '';
  if (type === 's') return strings[Number(value)] ?? '';
  if (type === 'b') return value === '0' ? 'false' : 'true';
  const number = Number(value);
  if (type !== 'n' || !Number.isFinite(number)) return decodeCharacters(value);
  const date = new Date(epoch + Math.round(number * DAY_MS));
  if (style?.isDate && !Number.isNaN(date.getTime()))
    return date.toISOString().replace(/T00:00:00.000Z|\.\d+Z/, '');
  // A spreadsheet shows 15 digits.
  const rounded = Number(number.toPrecision(15));
  return style?.code ? formatted(rounded, style.code) : String(rounded);
}

let numfmt: typeof Numfmt | undefined;

/** The format is how an id such as 3.10 or 00123 keeps its zeros. */
function formatted(number: number, code: string): string {
  try {
    return (numfmt ??= onDemand<typeof Numfmt>('numfmt')).format(code, number).trim() || String(number);
  } catch {
    return String(number);
  }
}
