/** Takes the text out of a PDF with PDF.js: pieces of text, each with its place on the page. */
import { Problem } from '../../core/problem.ts';
import type { Source } from '../source.ts';
import { CMapReader } from './cmaps.ts';
import { MAX_DOCUMENT_LENGTH, tooLong } from './paragraphs.ts';
import { type Page, pageOf, type Piece } from './pdf-layout.ts';
import { pdfParagraphs } from './pdf-paragraphs.ts';

/** A font that does not say which letters it draws gives control characters and private ones. */
const UNREADABLE = /[\p{Co}\ufffd]|[^\P{Cc}\s]/gu;
/** Ligatures, the joined forms of Arabic letters, upright punctuation, and the radicals that stand in for Chinese characters. */
const DRAWN_FORMS = /[\u2f00-\u2fdf\ufb00-\ufdff\ufe10-\ufe19\ufe30-\ufe48\ufe70-\ufefc]/g;
const MOST_UNREADABLE = 0.3;
/** One such character may be a bullet, but several in a row were a word. */
const LOST_WORD = new RegExp(`(?:${UNREADABLE.source}){3}`, 'u');
const NAMED_PAGES = 10;
const RECOGNISE = 'Run text recognition (OCR) on it, or ask for the original document.';

/** The part of PDF.js that is used here. Its own declarations do not resolve under Node's rules for modules. */
interface PdfJs {
  getDocument: (options: object) => {
    promise: Promise<{ numPages: number; getPage(number: number): Promise<PdfPage> }>;
    destroy(): Promise<void>;
  };
  Util: { transform(first: number[], second: number[]): number[] };
}

interface PdfPage {
  getViewport(options: { scale: number }): { transform: number[]; height: number };
  getTextContent(
    options: object,
  ): Promise<{ items: { str?: string; dir?: string; width: number; height: number; transform: number[] }[] }>;
  cleanup(): void;
}

export function isPdf(source: Source): boolean {
  return /^\W{0,16}%PDF-/.test(source.read(0, 32).toString('latin1'));
}

export async function readPdf(
  source: Source,
  onShare: (done: number) => void,
): Promise<{ paragraphs: string[]; warnings: string[] }> {
  const { name } = source;
  const pages = await readPages(source, onShare);
  const blank = pages.flatMap(({ lines }, at) => (lines.length === 0 ? at + 1 : []));
  if (blank.length === pages.length) {
    const why = 'its pages are pictures, or its fonts do not say which letters they draw';
    throw new Problem('bad-input', `${name} has no text: ${why}. ${RECOGNISE}`);
  }
  const partly = pages.flatMap(({ lines }, at) =>
    lines.some(({ text }) => LOST_WORD.test(text)) ? at + 1 : [],
  );
  const warnings = [
    blank.length > 0 && `${name} has no text on ${pagesInWords(blank)}. Pictures of text are not scanned.`,
    partly.length > 0 &&
      `${name} has text on ${pagesInWords(partly)} whose font does not say which letters it draws, and that was not scanned. ${RECOGNISE}`,
  ];
  return { paragraphs: pdfParagraphs(pages), warnings: warnings.filter((warning) => warning !== false) };
}

function pagesInWords(numbers: readonly number[]): string {
  const more = numbers.length > NAMED_PAGES ? ' and others' : '';
  return `${numbers.length === 1 ? 'page' : 'pages'} ${numbers.slice(0, NAMED_PAGES).join(', ')}${more}`;
}

async function readPages(source: Source, onShare: (done: number) => void): Promise<Page[]> {
  const { getResolvedPDFJS } = await import('unpdf');
  const { getDocument, Util } = (await getResolvedPDFJS()) as PdfJs;
  // It is given bytes and no address, so it fetches nothing. No script or font of the file is run.
  const data = new Uint8Array(source.read(0, source.size));
  const task = getDocument({
    data,
    verbosity: 0,
    isEvalSupported: false,
    disableFontFace: true,
    useWorkerFetch: false,
    BinaryDataFactory: CMapReader,
  });
  try {
    const document = await task.promise;
    const pages: Page[] = [];
    let length = 0;
    for (let number = 1; number <= document.numPages; number++) {
      onShare((number - 1) / document.numPages);
      const page = await document.getPage(number);
      const view = page.getViewport({ scale: 1 });
      const pieces = (await page.getTextContent({ disableNormalization: true })).items.flatMap(
        (item): Piece | [] => {
          if (!item.str) return [];
          const [a, b, c, d, x, y] = Util.transform(view.transform, item.transform);
          // Measured along its own line, so that a table which lies on its side is read too, and a column of Japanese.
          const isUpright = item.dir === 'ttb';
          const turn = Math.round(Math.atan2(b, a) / (Math.PI / 2)) + Number(isUpright);
          const [cos, sin] = [Math.cos((turn * Math.PI) / 2), Math.sin((turn * Math.PI) / 2)];
          const left = x * cos + y * sin;
          const place = {
            left,
            right: left + (isUpright ? item.height : item.width),
            y: y * cos - x * sin,
            size: Math.hypot(c, d),
          };
          return { text: item.str.replace(DRAWN_FORMS, (form) => form.normalize('NFKC')), ...place, turn };
        },
      );
      page.cleanup();
      const text = pieces.map((piece) => piece.text).join('');
      if ((length += text.length) > MAX_DOCUMENT_LENGTH) throw tooLong(source.name);
      pages.push(pageOf(isReadable(text) ? pieces : [], view.height));
    }
    return pages;
  } catch (cause) {
    if (cause instanceof Problem) throw cause;
    const message =
      (cause as Error).name === 'PasswordException'
        ? 'needs a password. Open it and print it to a new PDF, or paste its text.'
        : 'is a damaged PDF. Ask for another copy, or paste its text.';
    throw new Problem('bad-input', `${source.name} ${message}`, { cause });
  } finally {
    await task.destroy();
  }
}

function isReadable(text: string): boolean {
  return /\p{L}/u.test(text) && (text.match(UNREADABLE)?.length ?? 0) <= MOST_UNREADABLE * text.length;
}
