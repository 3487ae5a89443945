/** Looks for a word as someone would who had the files and wanted what was erased from them. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { constants, gunzipSync, inflateRawSync, inflateSync } from 'node:zlib';

const ZIP_NAME_LENGTH_AT = 26;
const ZIP_HEADER = 30;
const PARTLY = { finishFlush: constants.Z_SYNC_FLUSH };

/** How each kind of compressed stream starts, and how to read one that starts there. */
const STREAMS: [start: string, read: (bytes: Buffer) => Buffer][] = [
  ['1f8b08', (bytes) => gunzipSync(bytes, PARTLY)],
  ...['7801', '785e', '789c', '78da'].map((start): (typeof STREAMS)[number] => [
    start,
    (bytes) => inflateSync(bytes, PARTLY),
  ]),
  [
    '504b0304',
    (bytes) => {
      const skipped = bytes.readUInt16LE(ZIP_NAME_LENGTH_AT) + bytes.readUInt16LE(ZIP_NAME_LENGTH_AT + 2);
      return inflateRawSync(bytes.subarray(ZIP_HEADER + skipped), PARTLY);
    },
  ],
];

function* streamsIn(bytes: Buffer): Generator<Buffer> {
  for (const [start, read] of STREAMS) {
    for (let at = bytes.indexOf(start, 0, 'hex'); at >= 0; at = bytes.indexOf(start, at + 1, 'hex')) {
      try {
        yield read(bytes.subarray(at));
      } catch {
        // Those bytes only looked like the start of one.
      }
    }
  }
}

/** In UTF-8 and in both orders of UTF-16, and inside whatever is compressed. */
export function holds(bytes: Buffer, word: string): boolean {
  const forms = [Buffer.from(word), Buffer.from(word, 'utf16le'), Buffer.from(word, 'utf16le').swap16()];
  return (
    forms.some((form) => bytes.includes(form)) || [...streamsIn(bytes)].some((inner) => holds(inner, word))
  );
}

/** The files below a folder whose names or bytes hold the word. This drops the process's locks on any that it has open. */
export function filesHolding(folder: string, word: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => join(folder, name))
    .filter((path) => {
      const isFile = statSync(path, { throwIfNoEntry: false })?.isFile();
      return relative(folder, path).includes(word) || (isFile && holds(readFileSync(path), word));
    })
    .map((path) => relative(folder, path).replaceAll('\\', '/'));
}
