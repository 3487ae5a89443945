/** The XML of one part of an office file or a package, which is in UTF-8 or UTF-16. */
import { TextDecoder } from 'node:util';
import { Problem } from '../../core/problem.ts';
import type { Part } from './zip.ts';

/** A part can unzip in one burst; the XML reader keeps all the records of a piece, so it gets smaller ones. */
const PIECE_BYTES = 64 * 1024;
/** By the first byte of a byte-order mark. */
const MARKED: Partial<Record<number, string>> = { 0xff: 'utf-16le', 0xfe: 'utf-16be' };

export function* textOfPart(part: Part, file: string, checkpoint?: () => void): Generator<string> {
  let decoder: TextDecoder | undefined;
  const decode = (bytes: Uint8Array): string => {
    decoder ??= new TextDecoder(MARKED[bytes[0]] ?? 'utf-8', { fatal: true });
    try {
      return decoder.decode(bytes, { stream: true });
    } catch (cause) {
      throw new Problem(
        'bad-input',
        `${file} holds text in an encoding that such a file cannot have. Open it in the program that made it, and save it again.`,
        { cause },
      );
    }
  };
  for (const chunk of part.bytes()) {
    checkpoint?.();
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) yield decode(chunk.subarray(at, at + PIECE_BYTES));
  }
}
