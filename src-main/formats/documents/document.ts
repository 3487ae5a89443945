/** Reads the text of a document to scan. Its format is told by its content, never by its name. */
import type { Direction } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import { type Warn, warnInto } from '../glossary.ts';
import { sizeInWords } from '../limits.ts';
import { isPo, openPo } from '../po.ts';
import type { Source } from '../source.ts';
import { sampleOf, type Sheet } from '../table/sheet.ts';
import { textSheet } from '../table/text-sheet.ts';
import { withoutWordCodes } from '../text/appearance.ts';
import { decodeChunks } from '../text/decode.ts';
import { detectEncoding } from '../text/encoding.ts';
import { isWordfast, openWordfast } from '../wordfast.ts';
import { openXml } from '../xml/open.ts';
import { openPackage } from '../xml/package.ts';
import { isZip, openZipped } from '../zipped.ts';
import { htmlParagraphs, isHtml } from './html.ts';
import { joinParagraphs, plainParagraphs } from './paragraphs.ts';
import { isBilingual, sourceParagraphs, tableParagraphs } from './source-side.ts';

export interface SourceText {
  /** In NFC, a paragraph to a line. */
  text: string;
  /** What the user must hear of, such as a guessed encoding. */
  warnings: string[];
}

export interface DocumentSettings {
  /** A canonical tag. */
  language: string;
  /** Which translation to go by, in a package that has several. */
  to?: string;
  encoding?: string;
  /** Called often. It throws to cancel. */
  checkpoint?: () => void;
}

/** For files that are not zipped. SDLXLIFF embeds the original document, pictures and all. */
const MAX_DOCUMENT_BYTES = 256 * 2 ** 20;
const OTHER_FORMATS: [signature: RegExp, what: string][] = [
  [/^d0cf11e0/, 'an old or password-protected Office file'],
  [/^7b5c727466/, 'an RTF document'],
];
const REMEDY = 'Save it as DOCX or plain text, or paste its text.';
/** Text has almost no control characters; a picture or program has one in every few bytes. */
const MOST_CONTROL_SHARE = 1 / 50;
/** Headings count only in the first line, or under a title: further down they are a table within a text. */
const [TOP_LINES, TOP_LENGTH] = [3, 4000];
/** The share of a table's rows that have several cells. In prose, fewer lines have a comma. */
const SPLIT_ROWS = 0.7;

export function checkSize({ name, size }: Source): void {
  if (size > MAX_DOCUMENT_BYTES)
    throw new Problem(
      'limit',
      `${name} is larger than ${sizeInWords(MAX_DOCUMENT_BYTES)}. Scan it in parts.`,
    );
}

/** Any format but PDF, which `readFile` adds. */
export function readDocument(
  source: Source,
  { language, to = 'mul', encoding, checkpoint = () => undefined }: DocumentSettings,
): SourceText {
  const { name } = source;
  const warnings: string[] = [];
  const [direction, warn] = [{ from: language, to }, warnInto(warnings)];
  if (isZip(source))
    return { text: joinParagraphs(zippedParagraphs(source, direction, warn, checkpoint), name), warnings };
  const signature = source.read(0, 8).toString('hex');
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(signature));
  if (other) throw new Problem('bad-input', `${name} is ${other[1]}. ${REMEDY}`);
  checkSize(source);

  const detected = detectEncoding(source, { encoding, languages: [language] });
  function* chunks(): Generator<string> {
    for (const chunk of decodeChunks(source, detected.name)) {
      checkpoint();
      yield chunk;
    }
  }
  const [head] = chunks();
  if ((withoutWordCodes(head).match(/[^\P{Cc}\s\0]/gu)?.length ?? 0) > 1 + head.length * MOST_CONTROL_SHARE) {
    throw new Problem('bad-input', `${name} is not text, or a document that can be read. ${REMEDY}`);
  }
  if (detected.question) throw new Problem('ambiguous', detected.question);
  if (detected.warning) warn(detected.warning);
  return { text: joinParagraphs(paragraphsOf(head, chunks, name, direction, warn), name), warnings };
}

export function readPastedText(text: string): SourceText {
  return { text: joinParagraphs(plainParagraphs(text), 'What you pasted'), warnings: [] };
}

function* zippedParagraphs(
  source: Source,
  direction: Direction,
  warn: Warn,
  checkpoint: () => void,
): Generator<string> {
  const { name } = source;
  const zipped = openZipped(source, checkpoint);
  if ('files' in zipped) {
    const glossary = openPackage(zipped.format, zipped.files, name, { ...direction, everySegment: true });
    yield* sourceParagraphs(glossary, name, direction);
    return;
  }
  for (const part of zipped.body) {
    if (typeof part === 'string') yield part;
    else yield* tableParagraphs(part, name, direction, warn);
  }
}

function paragraphsOf(
  head: string,
  text: () => Iterable<string>,
  name: string,
  direction: Direction,
  warn: Warn,
): Iterable<string> {
  const start = head.replace(/<\?[^>]*>|<!--[^]*?(?:-->|$)/gi, '').trimStart();
  const settings = { ...direction, everySegment: true };
  const bilingual = /^<(?:!DOCTYPE\s+|[\w-]+:)?(?:xliff|tmx)[\s>]/.test(start)
    ? openXml(head, text, name, settings)
    : isPo(head)
      ? openPo(text, name, settings)
      : isWordfast(head) && openWordfast(text, name, settings);
  if (bilingual) return sourceParagraphs(bilingual, name, direction);
  if (isHtml(start)) return htmlParagraphs(text(), name);
  if (/^\s*<\?xml/.test(head))
    throw new Problem('bad-input', `${name} is XML, but not XLIFF, TMX or HTML. ${REMEDY}`);
  const table = bilingualTable(head, text, name, direction);
  return table ? tableParagraphs(table, name, direction, warn) : plainParagraphs([...text()].join(''));
}

function bilingualTable(
  head: string,
  text: () => Iterable<string>,
  name: string,
  direction: Direction,
): Sheet | undefined {
  const top = head.slice(0, TOP_LENGTH).trimStart().split(/\n+/, TOP_LINES).join('\n');
  if (!isBilingual(textSheet(top, () => [top], name, direction, false).sheet, direction)) return undefined;
  const { sheet } = textSheet(head, text, name, direction, false);
  // A page may open with a list of its languages.
  const rows = sampleOf(sheet.rows());
  return rows.filter(({ cells }) => cells.length > 1).length > SPLIT_ROWS * rows.length ? sheet : undefined;
}
