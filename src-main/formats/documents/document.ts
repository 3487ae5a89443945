/** Reads the text of a document to scan. Its format is told by its content, never by its name. */
import { Problem } from '../../core/problem.ts';
import { sizeInWords } from '../limits.ts';
import type { Source } from '../source.ts';
import { withoutWordCodes } from '../text/appearance.ts';
import { decodeChunks } from '../text/decode.ts';
import { detectEncoding } from '../text/encoding.ts';
import { docxParagraphs } from './docx.ts';
import { htmlParagraphs, isHtml } from './html.ts';
import { joinParagraphs, plainParagraphs } from './paragraphs.ts';
import { xliffParagraphs } from './xliff.ts';

export interface SourceText {
  /** In NFC, a paragraph to a line. */
  text: string;
  /** What the user must hear of, such as a guessed encoding. */
  warnings: string[];
}

export interface DocumentSettings {
  /** A canonical tag. */
  language: string;
  encoding?: string;
  /** Called often. It throws to cancel. */
  checkpoint?: () => void;
}

/** For files other than DOCX. SDLXLIFF embeds the original document, pictures and all. */
const MAX_DOCUMENT_BYTES = 256 * 2 ** 20;
const OTHER_FORMATS: [signature: RegExp, what: string][] = [
  [/^d0cf11e0/, 'an old or password-protected Office file'],
  [/^7b5c727466/, 'an RTF document'],
];
const REMEDY = 'Save it as DOCX or plain text, or paste its text.';
/** Text has almost no control characters; a picture or program has one in every few bytes. */
const MOST_CONTROL_SHARE = 1 / 50;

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
  { language, encoding, checkpoint = () => undefined }: DocumentSettings,
): SourceText {
  const { name } = source;
  const signature = source.read(0, 8).toString('hex');
  if (/^504b0[35]/.test(signature))
    return { text: joinParagraphs(docxParagraphs(source, checkpoint), name), warnings: [] };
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
    throw new Problem('bad-input', `${name} is not text, DOCX, PDF, HTML or XLIFF. ${REMEDY}`);
  }
  if (detected.question) throw new Problem('ambiguous', detected.question);
  return {
    text: joinParagraphs(paragraphsOf(head, chunks(), name, language), name),
    warnings: detected.warning ? [detected.warning] : [],
  };
}

export function readPastedText(text: string): SourceText {
  return { text: joinParagraphs(plainParagraphs(text), 'What you pasted'), warnings: [] };
}

function paragraphsOf(
  head: string,
  chunks: Iterable<string>,
  name: string,
  language: string,
): Iterable<string> {
  const start = head.replace(/<\?[^>]*>|<!--[^]*?(?:-->|$)/gi, '').trimStart();
  if (/^<(?:!DOCTYPE\s+|[\w-]+:)?xliff[\s>]/.test(start)) return xliffParagraphs(chunks, name, language);
  if (isHtml(start)) return htmlParagraphs(chunks, name);
  if (/^\s*<\?xml/.test(head))
    throw new Problem('bad-input', `${name} is XML, but not XLIFF or HTML. ${REMEDY}`);
  return plainParagraphs([...chunks].join(''));
}
