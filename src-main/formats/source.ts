/** The bytes of a file or of pasted text, readable in pieces and more than once. */
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { Problem } from '../core/problem.ts';
import { MAX_FILE_BYTES, sizeInWords } from './limits.ts';

export interface Source {
  /** What messages call it. */
  name: string;
  size: number;
  /** For a reader that must open the file itself. It tells `onRead` how far it has come. */
  path?: string;
  onRead?: (bytes: number) => void;
  /** Fewer bytes than asked for come back only at the end. */
  read(position: number, length: number): Buffer;
}

/** Small enough that a piece and the entries parsed from it die young, large enough that system calls are few. */
const CHUNK_BYTES = 64 * 1024;

export function bytesSource(bytes: Uint8Array, name: string): Source {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    name,
    size: buffer.length,
    read: (position, length) => buffer.subarray(position, position + length),
  };
}

/** The file is opened anew for each piece, so a reader that is abandoned half-way leaves nothing to close. */
export function fileSource(path: string, name: string): Source {
  const stats = attempt(name, () => statSync(path));
  if (!stats.isFile())
    throw new Problem('bad-input', `${name} is not a file. Choose a file, not a folder or a pipe.`);
  if (stats.size > MAX_FILE_BYTES) {
    throw new Problem(
      'limit',
      `${name} is larger than ${sizeInWords(MAX_FILE_BYTES)}. Split it into smaller files.`,
    );
  }
  const read = (position: number, length: number): Buffer => {
    const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(length, stats.size - position)));
    const file = openSync(path, 'r');
    try {
      if (readSync(file, buffer, 0, buffer.length, position) < buffer.length)
        throw new Error('it changed meanwhile');
      return buffer;
    } finally {
      closeSync(file);
    }
  };
  return {
    name,
    path,
    size: stats.size,
    read: (position, length) => attempt(name, () => read(position, length)),
  };
}

export function* chunksOf(source: Source, start = 0, end = source.size): Generator<Buffer> {
  for (let position = start; position < end; position += CHUNK_BYTES) {
    yield source.read(position, Math.min(CHUNK_BYTES, end - position));
  }
}

function attempt<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT')
      throw new Problem('bad-input', `${name} does not exist. Check its name and folder.`, { cause });
    const advice = 'Close it in other programs, and check that you may read it.';
    throw new Problem('bad-input', `${name} cannot be read (${code ?? message}). ${advice}`, { cause });
  }
}
