/** The way in to the readers of the published references. It tells their files by content, never by name. */
import { isUtf8 } from 'node:buffer';
import type { Entry } from '../../core/entry.ts';
import { resolveLanguage } from '../../core/languages.ts';
import type { PublishedId } from '../../core/library.ts';
import { Problem } from '../../core/problem.ts';
import { openGlossary } from '../open.ts';
import { headOf, unpacked } from '../packed.ts';
import { bytesSource, chunksOf, type Source } from '../source.ts';
import { decodeChunks } from '../text/decode.ts';
import { detectEncoding } from '../text/encoding.ts';
import { isAbbreviationList, readAbbreviations } from './abbreviations.ts';
import { readAnatomy } from './anatomy.ts';
import { isDing } from './ding.ts';
import { readOrphanet } from './orphanet.ts';
import { readWiktionary } from './wiktionary.ts';

const HEAD_BYTES = 8192;
/** The largest dictionary unpacks to a tenth of this. */
const MAX_UNPACKED_BYTES = 256 * 2 ** 20;

export interface PublishedFile {
  id: PublishedId;
  /** A dictionary's words are given the tag `language`, by default the one that the file names. */
  read: (language?: string) => Iterable<Entry>;
}

/** The dictionaries are in UTF-16 without a byte-order mark. */
function encodingOf(head: Buffer): string {
  if (head[1] === 0 || head[0] === 0xff) return 'utf-16le';
  return head[0] === 0 || head[0] === 0xfe ? 'utf-16be' : 'utf-8';
}

export function textOf(file: Source): Iterable<string> {
  const whole = unpacked(file);
  if (whole.size > MAX_UNPACKED_BYTES)
    throw new Problem('limit', `${file.name} is far larger than any edition of it. Fetch it again.`);
  const source = bytesSource(Buffer.concat([...chunksOf(whole)]), file.name);
  const encoding = encodingOf(source.read(0, 2));
  if (encoding !== 'utf-8' || isUtf8(source.read(0, source.size))) return decodeChunks(source, encoding);
  // Orphanet's older releases declare a code page.
  const { name, warning, question } = detectEncoding(source);
  if (!warning && !question && name !== encoding) return decodeChunks(source, name);
  throw new Problem(
    'bad-input',
    `${source.name} is cut short, or was saved in another encoding. Fetch it again.`,
  );
}

function openingOf(source: Source): string {
  const head = headOf(source, HEAD_BYTES);
  return [...decodeChunks(bytesSource(head, source.name), encodingOf(head))].join('');
}

export function isDingFile(source: Source): boolean {
  return isDing(openingOf(source));
}

function* readPhenotypes(source: Source): Generator<Entry> {
  for (const found of openGlossary(source).read()) if ('entry' in found) yield found.entry;
}

/** Undefined for any other file. */
export function openPublished(source: Source): PublishedFile | undefined {
  const head = openingOf(source);
  const text = (): Iterable<string> => textOf(source);
  if (/^\s*(?:<\?xml[^>]*>\s*)?<JDBOR[\s>]/.test(head))
    return { id: 'orphanet', read: () => readOrphanet(text(), source.name) };
  if (/^\s*"?English;.*;TA2ID/i.test(head)) return { id: 'ta2', read: () => readAnatomy(text()) };
  if (/^.*\btranslation_value\b/.test(head) && /\bHP:\d{7}\b/.test(head))
    return { id: 'hpo', read: () => readPhenotypes(source) };
  if (isAbbreviationList(head))
    return { id: 'abbreviations', read: () => readAbbreviations(text(), source.name) };
  if (!/^\s*#NAME\s+"Wiktionary English/.test(head)) return undefined;
  const named = /^#CONTENTS_LANGUAGE\s+"(.*)"/m.exec(head)?.[1] ?? '';
  return {
    id: 'wiktionary',
    read(language = resolveLanguage(named)) {
      if (language) return readWiktionary(text(), language);
      throw new Problem(
        'ambiguous',
        `${source.name} does not name a language that Termwright knows. Choose its languages (--from and --to).`,
      );
    },
  };
}
