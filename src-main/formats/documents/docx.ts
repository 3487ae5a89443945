import { TextDecoder } from 'node:util';
import { Problem } from '../../core/problem.ts';
import type { Source } from '../source.ts';
import { readZip, type Part } from '../workbook/zip.ts';
import { readRecords, type XmlElement } from '../xml/records.ts';

/** The parts that hold text to translate, in reading order. Word Online calls the first `document2.xml`. */
const PARTS = [
  /^word\/document\d*\.xml$/,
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
    for (const paragraph of readRecords(decoded(part, checkpoint), ['p'], source.name)) {
      yield* textIn(paragraph).split('\n');
    }
  }
}

function* decoded(part: Part, checkpoint: () => void): Generator<string> {
  let decoder: TextDecoder | undefined;
  for (const bytes of part()) {
    checkpoint();
    if (bytes.length === 0) continue;
    decoder ??= new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8');
    yield decoder.decode(bytes, { stream: true });
  }
}

function textIn({ name, children }: XmlElement): string {
  if (UNSEEN.has(name)) return '';
  if (name === 'noBreakHyphen') return '-';
  const inside = children.map((child) =>
    typeof child !== 'string' ? textIn(child) : name === 't' ? child : '',
  );
  return BREAKS.has(name) ? `\n${inside.join('')}\n` : inside.join('');
}
