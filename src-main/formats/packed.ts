/** A gzipped file, or one part of a zip file, read as if it had been unpacked. Nothing is written to the disk. */
import { constants, crc32, gunzipSync } from 'node:zlib';
import { Gunzip } from 'fflate';
import { Problem } from '../core/problem.ts';
import { MAX_FILE_BYTES, sizeInWords } from './limits.ts';
import { chunksOf, type Source } from './source.ts';

/** Readers look at the start again and again. */
const HEAD_BYTES = 256 * 1024;
/** A piece can unpack to a thousand times its size. */
const PACKED_PIECE = 16 * 1024;
const TRAILER_BYTES = 8;

/** Readers go through a file in order, so a step back unpacks it again from the start. */
export function streamedSource(name: string, size: number, bytes: () => Iterable<Uint8Array>): Source {
  let stream: Iterator<Uint8Array> | undefined;
  let [held, start] = [Buffer.alloc(0), 0];
  let head: Buffer | undefined;
  const take = (position: number, length: number): Buffer => {
    if (!stream || position < start) [stream, held, start] = [bytes()[Symbol.iterator](), Buffer.alloc(0), 0];
    // At the end, the stream is run out, which is when it checks itself.
    const wanted = position + length >= size ? Infinity : position + length;
    while (start + held.length < wanted) {
      const next = stream.next();
      if (next.done) break;
      const passed = Math.min(held.length, position - start);
      [held, start] = [Buffer.concat([held.subarray(passed), next.value]), start + passed];
    }
    return held.subarray(position - start, position - start + length);
  };
  return {
    name,
    size,
    read: (position, length) =>
      position + length <= HEAD_BYTES
        ? (head ??= take(0, HEAD_BYTES)).subarray(position, position + length)
        : take(position, length),
  };
}

function isGzipped(source: Source): boolean {
  return source.read(0, 2).toString('hex') === '1f8b';
}

function* gunzipped(source: Source): Generator<Uint8Array> {
  const damaged = (cause?: unknown): Problem =>
    new Problem('bad-input', `${source.name} is cut short or damaged. Fetch it again.`, { cause });
  const ready: Uint8Array[] = [];
  let [crc, size, left] = [0, 0, source.size];
  const gunzip = new Gunzip((bytes) => {
    if (bytes.length > 0) crc = crc32(bytes, crc);
    ready.push(bytes);
  });
  // Of files that were joined, the trailer describes only the last.
  gunzip.onmember = () => void (crc = 0);
  for (const chunk of chunksOf(source)) {
    for (let at = 0; at < chunk.length; at += PACKED_PIECE) {
      const piece = chunk.subarray(at, at + PACKED_PIECE);
      try {
        gunzip.push(piece, (left -= piece.length) === 0);
      } catch (cause) {
        throw damaged(cause);
      }
      for (const bytes of ready.splice(0)) {
        if ((size += bytes.length) > MAX_FILE_BYTES)
          throw new Problem(
            'limit',
            `${source.name} unpacks to more than ${sizeInWords(MAX_FILE_BYTES)}. Split it into smaller files.`,
          );
        yield bytes;
      }
    }
  }
  if (source.size < TRAILER_BYTES || source.read(source.size - TRAILER_BYTES, 4).readUInt32LE() !== crc)
    throw damaged();
}

/** Any other file is returned as it is. A gzipped one is read through once, since it does not state its size reliably. */
export function unpacked(source: Source): Source {
  if (!isGzipped(source)) return source;
  let size = 0;
  for (const { length } of gunzipped(source)) size += length;
  return streamedSource(source.name, size, () => gunzipped(source));
}

/** The first bytes of a file, unpacked where it is gzipped. Empty where they cannot be. */
export function headOf(source: Source, length: number): Buffer {
  const head = source.read(0, length);
  try {
    return isGzipped(source)
      ? gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH }).subarray(0, length)
      : head;
  } catch {
    return Buffer.alloc(0);
  }
}
