/** Finds a query sheet in whatever it came back as: a workbook, a document, a text, a page or a mail. */
import type { ReadSettings } from '../../core/exchange.ts';
import { Problem } from '../../core/problem.ts';
import type { Warn } from '../glossary.ts';
import { sizeInWords } from '../limits.ts';
import { refuseOtherFormats } from '../open.ts';
import { bytesSource, type Source } from '../source.ts';
import { splitRows } from '../table/delimited.ts';
import { htmlTables } from '../table/html-tables.ts';
import { isMarkdownTable, markdownSheet } from '../table/markdown.ts';
import type { Sheet } from '../table/sheet.ts';
import { decodeChunks, decodeText } from '../text/decode.ts';
import { detectEncoding } from '../text/encoding.ts';
import { isZip, openZipped } from '../zipped.ts';
import { HEADINGS } from './headings.ts';
import { type QueryRow, queryRowsOf } from './rows.ts';

/** It is read whole. Mail servers take no more than this. */
const MOST_BYTES = 64 * 2 ** 20;
const DELIMITERS = ['\t', ';', ',', '|'];
/** Enough for the headers that the servers on its way have added. */
const MAIL_HEAD_BYTES = 64 * 1024;

function isMail(source: Source): boolean {
  const [head] = source
    .read(0, MAIL_HEAD_BYTES)
    .toString('latin1')
    .split(/\r?\n\r?\n/, 1);
  return /^(?:From |[\w-]+:)/.test(head) && /^(?:MIME-Version|Content-Type):/im.test(head);
}

function inSheets(sheets: readonly Sheet[]): QueryRow[] | undefined {
  const found = sheets.map(queryRowsOf).filter((rows) => rows !== undefined);
  return found.length > 0 ? found.flat() : undefined;
}

function inText(text: string, file: string): QueryRow[] | undefined {
  if (/<table[\s>]/i.test(text) && /<\/t[dh]>/i.test(text)) {
    const rows = inSheets(htmlTables(text, file));
    if (rows) return rows;
  }
  const unquoted = text.replace(/^(?:> ?)+/gm, '');
  if (isMarkdownTable(unquoted)) return inSheets([markdownSheet(() => [unquoted], file)]);
  for (const delimiter of DELIMITERS) {
    const quoting = delimiter === '\t' ? 'needed' : 'always';
    const rows = inSheets([{ delimiter, rows: () => splitRows([unquoted], { delimiter, quoting }, file) }]);
    if (rows) return rows;
  }
  return undefined;
}

function inFile(source: Source, { encoding }: ReadSettings, warn: Warn): QueryRow[] | undefined {
  refuseOtherFormats(source);
  if (isZip(source)) {
    const zipped = openZipped(source);
    return 'body' in zipped ? inSheets(zipped.body.filter((part) => typeof part !== 'string')) : undefined;
  }
  // A code page is guessed from the languages, which the headings name in plain letters.
  const guess = [...decodeChunks(source, detectEncoding(source, { encoding }).name)].join('');
  const rough = inText(guess, source.name);
  if (!rough?.length) return rough;
  const languages = [rough[0].from, rough[0].to].filter((tag) => tag !== undefined);
  const { text, warning } = decodeText(source, { encoding, languages });
  if (warning) warn(warning);
  return text === guess ? rough : inText(text, source.name);
}

/** In its attachments and in its own text. */
async function inMail(source: Source, settings: ReadSettings, warn: Warn): Promise<QueryRow[] | undefined> {
  const { default: PostalMime } = await import('postal-mime');
  const mail = await PostalMime.parse(source.read(0, source.size)).catch((cause: unknown) => {
    throw new Problem(
      'bad-input',
      `${source.name} is a damaged mail. Save its attachment, or paste its table.`,
      { cause },
    );
  });
  const found = [inText(mail.html ?? '', source.name) ?? inText(mail.text ?? '', source.name)];
  for (const { filename, mimeType, content } of mail.attachments) {
    if (mimeType.startsWith('image/') || typeof content === 'string') continue;
    const name = filename ?? 'An attachment';
    try {
      const rows = inFile(bytesSource(new Uint8Array(content), name), settings, warn);
      found.unshift(rows?.map((row) => ({ ...row, where: `${name}, ${row.where}` })));
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      warn(`Not read: ${error.message}`);
    }
  }
  return found.some(Boolean) ? found.flatMap((rows) => rows ?? []) : undefined;
}

export async function readQuerySheet(
  source: Source,
  settings: ReadSettings,
  warn: Warn,
): Promise<QueryRow[]> {
  const { name, size } = source;
  if (size > MOST_BYTES)
    throw new Problem(
      'limit',
      `${name} is larger than ${sizeInWords(MOST_BYTES)}. Save the query sheet by itself.`,
    );
  const warnings: string[] = [];
  const note: Warn = (warning) => void warnings.push(warning);
  const rows = isMail(source) ? await inMail(source, settings, note) : inFile(source, settings, note);
  warnings.forEach(warn);
  if (rows) return rows;
  throw new Problem(
    'bad-input',
    [
      `${name} holds no query sheet: no row has its headings, such as “${HEADINGS.question}” and “${HEADINGS.answer}”. Choose the sheet that the client sent back, or paste its table with the headings.`,
      ...warnings,
    ].join(' '),
  );
}
