/** Streams single parts out of a zip file, found through its central directory and checked as they unzip. */
import { crc32 } from 'node:zlib';
import { Inflate } from 'fflate';
import { Problem } from '../../core/problem.ts';
import { MAX_UNZIPPED_BYTES, sizeInWords } from '../limits.ts';
import { chunksOf, type Source } from '../source.ts';

export interface Part {
  /** As the zip file spells it. Parts are looked up in small letters. */
  path: string;
  /** Unzipped. */
  size: number;
  /** From the start at each call. */
  bytes(): Iterable<Uint8Array>;
}

/** The directory's last record is 22 bytes, and may be followed by a comment of up to 64 kB. */
const TAIL_BYTES = 22 + 0xffff;
const MAX_DIRECTORY_BYTES = 2 ** 24;
const IN_ZIP64 = 0xffffffff;

export function readZip(source: Source): Map<string, Part> {
  const tail = source.read(Math.max(0, source.size - TAIL_BYTES), TAIL_BYTES);
  const end = tail.lastIndexOf('PK\x05\x06', -22, 'latin1');
  if (end < 0) throw damaged(source);
  const parts = new Map<string, Part>();
  try {
    const directory = source.read(
      tail.readUInt32LE(end + 16),
      Math.min(tail.readUInt32LE(end + 12), MAX_DIRECTORY_BYTES),
    );
    for (let at = 0; at < directory.length;) {
      const [nameLength, extraLength, commentLength] = [28, 30, 32].map((field) =>
        directory.readUInt16LE(at + field),
      );
      const name = directory.toString('utf8', at + 46, at + 46 + nameLength);
      const wide = zip64Values(directory.subarray(at + 46 + nameLength, at + 46 + nameLength + extraLength));
      const [size, packed, offset] = [24, 20, 42]
        .map((field) => directory.readUInt32LE(at + field))
        .map((value) => (value === IN_ZIP64 ? (wide.shift() ?? value) : value));
      const member = {
        size,
        packed,
        offset,
        stored: directory.readUInt16LE(at + 10) === 0,
        crc: directory.readUInt32LE(at + 16),
      };
      const path = name.replaceAll('\\', '/');
      parts.set(path.toLowerCase(), { path, size, bytes: () => unzip(source, member) });
      at += 46 + nameLength + extraLength + commentLength;
    }
  } catch (error) {
    throw error instanceof RangeError ? damaged(source) : error;
  }
  return parts;
}

function zip64Values(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = Math.floor(extra.readUInt16LE(at + 2) / 8);
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + 8 * index)));
  }
  return [];
}

function* unzip(
  source: Source,
  member: { size: number; packed: number; offset: number; stored: boolean; crc: number },
): Generator<Uint8Array> {
  if (member.size > MAX_UNZIPPED_BYTES) {
    throw new Problem(
      'limit',
      `${source.name} unzips to more than ${sizeInWords(MAX_UNZIPPED_BYTES)}. Split it into smaller files.`,
    );
  }
  if (member.offset + 30 > source.size) throw damaged(source);
  const header = source.read(member.offset, 30);
  const start = member.offset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28);
  const ready: Uint8Array[] = [];
  const inflate = new Inflate((bytes) => ready.push(bytes));
  let [size, crc] = [0, 0];
  for (const chunk of chunksOf(source, start, Math.min(source.size, start + member.packed))) {
    try {
      if (member.stored) ready.push(chunk);
      else inflate.push(chunk);
    } catch {
      throw damaged(source);
    }
    for (const bytes of ready.splice(0)) {
      // The stated size passed the limit, so a part must not be allowed to outgrow it.
      if ((size += bytes.length) > member.size) throw damaged(source);
      if (bytes.length > 0) crc = crc32(bytes, crc);
      yield bytes;
    }
  }
  if (size !== member.size || crc !== member.crc) throw damaged(source);
}

function damaged({ name }: Source): Problem {
  return new Problem('bad-input', `${name} is damaged or incomplete. Save or download it again.`);
}
