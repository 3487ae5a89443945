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

/** Where the file first fails to be UTF-8, with a sample from there to guess by. */
function firstFault(source: Source): { line: number; sample: Buffer; amidUtf8: boolean } | undefined {
  let position = 0;
  let carried: Buffer = Buffer.alloc(0);
  for (const chunk of chunksOf(source)) {
    const bytes = Buffer.concat([carried, chunk]);
    const end = position + bytes.length === source.size ? bytes.length : lastBoundary(bytes);
    const sample = bytes.subarray(0, end);
    if (!isUtf8(sample)) {
      const text = sample.toString();
      const faults = text.split('\ufffd');
      const sound = text.match(/[\u0080-\ufefe]/g)?.length ?? 0;
      const line = linesBefore(source, position) + faults[0].split('\n').length;
      return { line, sample, amidUtf8: sound >= faults.length - 1 };
    }
    position += end;
    carried = bytes.subarray(end);
  }
  return undefined;
}

/** The start of the last character, which may go on in the next piece. */
function lastBoundary(bytes: Buffer): number {
  let end = bytes.length - 1;
  while (end > bytes.length - 4 && (bytes[end] & 0xc0) === 0x80) end--;
  return end;
}

function linesBefore(source: Source, end: number): number {
  let lines = 0;
  for (const chunk of chunksOf(source, 0, end)) lines += chunk.filter((byte) => byte === 0x0a).length;
  return lines;
}
