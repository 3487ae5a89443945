/** Trained models are files in the profile. One that is missing, damaged or pushed out is simply trained again. */
import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  read as readInto,
  readdirSync,
  readFileSync,
  statSync,
  utimesSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import type { Direction } from '../../core/languages.ts';
import type { OpenTermBase } from '../../core/term-base.ts';
import type { LibraryModel } from '../../engine/answer/library.ts';
import type { Model } from '../../engine/answer/model.ts';
import { packInParts, unpack } from '../../engine/learning/model-bytes.ts';
import { decodeModel, MODEL_VERSION, modelInParts } from '../../engine/learning/stored-model.ts';
import { removePatiently } from '../../formats/disk.ts';
import { writeAtomically } from '../../formats/write/atomic-file.ts';
import type { Stamp } from './stamp.ts';

export interface CachedModel extends Model {
  stamp: Stamp;
}

/** Room for some twenty directions of large term bases. */
const MOST_BYTES = 2 ** 30;

export function modelFile({ models }: OpenTermBase, { from, to }: Direction): string {
  return join(models, `${from}_${to}.model`);
}

/** Changes whenever the file is replaced, and is empty where there is none. */
export function modelVersion(file: string): string {
  try {
    const { mtimeMs, size } = statSync(file);
    return `${Math.round(mtimeMs)} ${size}`;
  } catch {
    return '';
  }
}

/**
 * A file's bytes in one request, which another core serves while this thread works on: `readFile` would wait for this
 * thread after each part. Undefined where they cannot all be read.
 */
export async function readAhead(file: string): Promise<Uint8Array | undefined> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    const bytes = Buffer.allocUnsafeSlow(fstatSync(descriptor).size);
    const { bytesRead } = await promisify(readInto)(descriptor, bytes, 0, bytes.length, 0);
    return bytesRead === bytes.length ? bytes : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function read<Cached>(
  file: string,
  decode: (bytes: Uint8Array) => Cached,
  bytes?: Uint8Array,
): Cached | undefined {
  let cached: Cached | undefined;
  try {
    cached = decode(bytes ?? readFileSync(file));
    // Its time of access says when it was last used, and many systems do not keep that themselves.
    utimesSync(file, new Date(), new Date(Math.round(statSync(file).mtimeMs)));
  } catch {
    // Missing, damaged or of another version; or only in a folder that cannot be written.
  }
  return cached;
}

function write(file: string, parts: Uint8Array[], mostBytes = MOST_BYTES): void {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  writeAtomically(file, `The trained model ${file}`, parts);
  trim(dirname(dirname(file)), file, mostBytes);
}

/** `bytes` are the file's, where they have been read ahead. */
export function readModel(file: string, bytes?: Uint8Array): CachedModel | undefined {
  return read(file, decodeModel, bytes) as CachedModel | undefined;
}

export function writeModel(file: string, model: CachedModel, mostBytes?: number): void {
  write(file, modelInParts(model), mostBytes);
}

/** Shared by every term base that consults the same references. */
export function libraryModelFile({ models }: OpenTermBase, { from, to }: Direction, mark: string): string {
  return join(dirname(models), `references-${mark}`, `${from}_${to}.model`);
}

export function readLibraryModel(file: string): LibraryModel | undefined {
  return read(file, (bytes) => unpack(bytes, MODEL_VERSION)) as LibraryModel | undefined;
}

export function writeLibraryModel(file: string, libraryModel: LibraryModel): void {
  write(file, packInParts(libraryModel, MODEL_VERSION));
}

/** Removes the models that were used longest ago, and with them whatever a killed training left. */
function trim(cache: string, newest: string, mostBytes: number): void {
  const files = readdirSync(cache, { recursive: true, encoding: 'utf8' }).flatMap((name) => {
    const found = statSync(join(cache, name), { throwIfNoEntry: false });
    return found?.isFile() ? { path: join(cache, name), size: found.size, used: found.atimeMs } : [];
  });
  let bytes = files.reduce((sum, { size }) => sum + size, 0);
  for (const { path, size } of files.sort((a, b) => a.used - b.used)) {
    if (bytes <= mostBytes || path === newest) continue;
    removePatiently(path);
    bytes -= size;
  }
}
