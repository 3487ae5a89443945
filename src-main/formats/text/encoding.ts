/** Tells how a text file is encoded: by its mark, by being valid UTF-8, by what it declares, and last by a guess. */
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { Problem } from '../../core/problem.ts';
import { chunksOf, type Source } from '../source.ts';
import { guessCodePage } from './code-pages.ts';

export interface EncodingHints {
  /** The user's own choice. */
  encoding?: string;
  /** Canonical tags of the languages that the text is thought to be in. */
  languages?: readonly string[];
}

export interface Encoding {
  name: string;
  /** Set where the encoding is a well-founded guess, which the user must hear of. */
  warning?: string;
  /** Set where it is too doubtful to act on without asking. */
  question?: string;
}

const MARKS: [hex: string, name: string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];
const HEAD_BYTES = 4096;
const SAMPLE_BYTES = 32 * 1024;
/** In a legacy code page, no more than this share of lines is valid UTF-8 by chance. */
const ACCIDENTALLY_UTF8 = 0.2;
const DECLARATION =
  /^\s*(?:<\?xml[^>]*encoding\s*=\s*|#.*coding[:=]\s*)["']?([\w-]+)|<meta[^>]+charset=["']?([\w-]+)/i;
const REMEDY = 'choose the encoding (--encoding), or save the file as UTF-8';

export function detectEncoding(source: Source, { encoding, languages = [] }: EncodingHints = {}): Encoding {
  const head = source.read(0, HEAD_BYTES);
  const mark = MARKS.find(([hex]) => head.toString('hex', 0, 4).startsWith(hex))?.[1];
  const wide = mark === 'utf-8' ? undefined : (mark ?? unmarkedUtf16(head));
  if (encoding !== undefined) {
    if (iconv.encodingExists(encoding)) return { name: (mark && wide) ?? encoding.toLowerCase() };
    throw new Problem(
      'usage',
      `"${String(encoding)}" is not an encoding. Try utf-8, utf-16le or windows-1252.`,
    );
  }
  if (wide) return { name: wide };

  const fault = firstFault(source);
  if (!fault) return { name: 'utf-8' };
  const declared = DECLARATION.exec(head.toString('latin1'))?.slice(1).find(Boolean)?.toLowerCase();
  if (
    declared &&
    !declared.startsWith('utf') &&
    !declared.includes('ascii') &&
    iconv.encodingExists(declared)
  ) {
    // As in browsers: files that say Latin-1 use the quotes and dashes of its Windows superset.
    return { name: declared === 'iso-8859-1' ? 'windows-1252' : declared };
  }
  if (fault.amidUtf8) {
    const question = `${source.name} is in UTF-8, but line ${fault.line} holds bytes that are not. Retype that line, or ${REMEDY}.`;
    return { name: 'utf-8', question };
  }
  const { name, fits } = guessCodePage(fault.sample, languages);
  const cause = `${source.name} ${declared || mark ? 'says that it is Unicode, but is not' : 'is not in UTF-8'}`;
  return fits
    ? { name, warning: `${cause}, and was read as ${name}. If its letters look wrong, ${REMEDY}.` }
    : { name, question: `${cause} (line ${fault.line}), and may be in ${name}. To go on, ${REMEDY}.` };
}

/** Tabs, line ends and Latin letters leave a zero in every other byte. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.max(even, odd) < Math.max(2, head.length / 50)) return undefined;
  if (odd > 3 * even) return 'utf-16le';
  return even > 3 * odd ? 'utf-16be' : undefined;
}

/** Where the file first fails to be UTF-8, with a sample of the failing lines to guess by. */
function firstFault(source: Source): { line: number; sample: Buffer; amidUtf8: boolean } | undefined {
  if (isAllUtf8(source)) return undefined;
  const faulty: Buffer[] = [];
  let [number, first, sound, sampled] = [0, 0, 0, 0];
  for (const piece of wholeCharacters(source)) {
    const lines = piece.toString('latin1').split('\n');
    for (const [index, line] of lines.entries()) {
      if (!/[\x80-\xff]/.test(line)) continue;
      const bytes = Buffer.from(`${line}\n`, 'latin1');
      if (isUtf8(bytes)) sound++;
      else {
        first ||= number + index + 1;
        sampled += bytes.length;
        faulty.push(bytes);
      }
    }
    number += lines.length - 1;
    if (sampled > SAMPLE_BYTES) break;
  }
  const sample = Buffer.concat(faulty);
  // XML often stands on a single line, so the failing lines may themselves be mostly sound.
  const count = (pattern: RegExp): number => sample.toString().match(pattern)?.length ?? 0;
  const mostlySound = count(/[\u0080-\ufefe]/g) >= count(/\ufffd/g);
  return { line: first, sample, amidUtf8: mostlySound || sound > ACCIDENTALLY_UTF8 * faulty.length };
}

function isAllUtf8(source: Source): boolean {
  for (const piece of wholeCharacters(source)) if (!isUtf8(piece)) return false;
  return true;
}

/** The file in pieces that end with a line or, within a long line, where a character of UTF-8 would. */
function* wholeCharacters(source: Source): Generator<Buffer> {
  let carried: Buffer = Buffer.alloc(0);
  let left = source.size;
  for (const chunk of chunksOf(source)) {
    const bytes = Buffer.concat([carried, chunk]);
    if ((left -= chunk.length) <= 0) return yield bytes;
    let end = bytes.lastIndexOf(0x0a) + 1 || bytes.length;
    while (end > bytes.length - 4 && bytes[end - 1] >= 0x80) if (bytes[--end] >= 0xc0) break;
    yield bytes.subarray(0, end);
    carried = bytes.subarray(end);
  }
}
