import { Problem } from '../../core/problem.ts';
import type { Source } from '../source.ts';
import { inFont, superscript } from '../text/appearance.ts';
import { textOfPart } from '../workbook/part-text.ts';
import { readZip } from '../workbook/zip.ts';
import { elementsOf, readRecords, type XmlElement } from '../xml/records.ts';

/** The parts that hold text to translate, in reading order; the diagrams are SmartArt. Word Online calls the first `document2.xml`. */
const PARTS = [
  /^word\/document\d*\.xml$/,
  /^word\/diagrams\/data\d*\.xml$/,
  /^word\/(?:foot|end)notes\.xml$/,
  /^word\/(?:header|footer)\d*\.xml$/,
];
/** Formatting, tracked deletions, phonetic guides, and the second copy of a text box that is kept for old readers. */
const UNSEEN = new Set(['pPr', 'rPr', 'del', 'moveFrom', 'rt', 'Fallback']);
const BREAKS = new Set(['p', 'tab', 'br', 'cr']);

/** The text of a Word document as it reads with all tracked changes accepted. */
export function* docxParagraphs(source: Source, checkpoint: () => void): Generator<string> {
  const zip = [...readZip(source)];
  const parts = PARTS.map((pattern) => zip.filter(([name]) => pattern.test(name)));
  if (parts[0].length === 0) {
    throw new Problem(
      'bad-input',
      `${source.name} is a zip file, but not a Word document. Unpack it or save it as DOCX, or paste its text.`,
    );
  }
  for (const [, part] of parts.flat()) {
    for (const paragraph of readRecords(textOfPart(part, source.name, checkpoint), ['p'], source.name)) {
      yield* textIn(paragraph).split('\n');
    }
  }
}

function textIn(element: XmlElement, font?: string): string {
  const { name, children, attributes } = element;
  if (UNSEEN.has(name)) return '';
  if (name === 'noBreakHyphen') return '-';
  if (name === 'sym') return symbolOf(attributes);
  const look = name === 'r' ? lookOf(element) : {};
  if (look.unseen) return '';
  const inside = children
    .map((child) =>
      typeof child !== 'string' ? textIn(child, look.font) : name === 't' ? inFont(child, font) : '',
    )
    .join('');
  return BREAKS.has(name) ? `\n${inside}\n` : look.raised ? superscript(inside) : inside;
}

/** An attribute under any prefix. */
function valueIn(attributes: XmlElement['attributes'] = {}, name: string): string | undefined {
  return Object.entries(attributes).find(([key]) => key === name || key.endsWith(`:${name}`))?.[1];
}

/** What "Insert symbol" leaves: a font, and the number of a character in it. */
function symbolOf(attributes: XmlElement['attributes']): string {
  const code = parseInt(valueIn(attributes, 'char') ?? '', 16);
  return code > 0 ? inFont(String.fromCharCode(code), valueIn(attributes, 'font')) : '';
}

/** The body gives a run's formatting as elements, and SmartArt as attributes. */
function lookOf(run: XmlElement): { unseen?: boolean; raised?: boolean; font?: string } {
  const format = elementsOf(run).find(({ name }) => name === 'rPr');
  if (!format) return {};
  const parts = new Map(elementsOf(format).map(({ name, attributes }) => [name, attributes]));
  const isOn = (name: string): boolean =>
    parts.has(name) && !/^(?:0|false|off)$/.test(valueIn(parts.get(name), 'val') ?? '');
  return {
    unseen: ['strike', 'dstrike', 'vanish'].some(isOn) || /^(?:sng|dbl)/.test(format.attributes.strike ?? ''),
    raised:
      valueIn(parts.get('vertAlign'), 'val') === 'superscript' || Number(format.attributes.baseline) > 0,
    font: valueIn(parts.get('rFonts'), 'ascii') ?? parts.get('latin')?.typeface,
  };
}
