/** Trained models are files in the profile. One that is missing, damaged or pushed out is simply trained again. */
import {
  closeSync,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  read as readInto,
  readFileSync,
  statSync,
  utimesSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import type { Direction } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import type { OpenTermBase } from '../../core/term-base.ts';
import type { LibraryModel } from '../../engine/answer/library.ts';
import type { Model } from '../../engine/answer/model.ts';
import { packInParts, unpack } from '../../engine/learning/model-bytes.ts';
import { decodeModel, MODEL_VERSION, modelInParts } from '../../engine/learning/stored-model.ts';
import { namesIn, removePatiently } from '../../formats/disk.ts';
import { writeAtomically } from '../../formats/write/atomic-file.ts';
import { warnUser } from '../../threads/serve.ts';
import { NOT_KEPT } from './calls.ts';
import type { Stamp } from './stamp.ts';

export interface CachedModel extends Model {
  stamp: Stamp;
}

/** Room for some twenty directions of large term bases. */
const MOST_BYTES = 2 ** 30;

/** Where a model belongs, and where it is kept for this run if it cannot be written there. */
function placesOf({ models, spareModels }: OpenTermBase, { from, to }: Direction, mark?: string): string[] {
  // What is learned from references is shared by every term base that consults the same ones.
  const folder = mark === undefined ? basename(models) : `references-${mark}`;
  return [dirname(models), spareModels].map((cache) => join(cache, folder, `${from}_${to}.model`));
}

function inUse([file, spare]: string[]): string {
  return existsSync(spare) ? spare : file;
}

export function modelFile(termBase: OpenTermBase, direction: Direction): string {
  return inUse(placesOf(termBase, direction));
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

/** Returns the system's name for the fault, where there is one. */
function tryToWrite(file: string, parts: Uint8Array[]): string | undefined {
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    writeAtomically(file, file, parts);
    return undefined;
  } catch (error) {
    const { code } = (error instanceof Problem ? (error.cause ?? {}) : error) as NodeJS.ErrnoException;
    return code ?? 'something is in the way';
  }
}

function write([file, spare]: string[], parts: Uint8Array[], mostBytes = MOST_BYTES): void {
  const cache = dirname(dirname(file));
  const fault = tryToWrite(file, parts);
  if (!fault) {
    if (existsSync(spare)) removePatiently(spare);
    return trim(cache, file, mostBytes);
  }
  const cause = `${NOT_KEPT} in ${cache} (${fault}). Free some disk space, or allow writing to that folder.`;
  if (tryToWrite(spare, parts)) throw new Problem('storage', cause);
  warnUser(`${cause} Until then it learns again at each start.`);
}

/** `bytes` are the file's, where they have been read ahead. */
export function readModel(file: string, bytes?: Uint8Array): CachedModel | undefined {
  return read(file, decodeModel, bytes) as CachedModel | undefined;
}

export function writeModel(
  termBase: OpenTermBase,
  direction: Direction,
  model: CachedModel,
  mostBytes?: number,
): void {
  write(placesOf(termBase, direction), modelInParts(model), mostBytes);
}

export function libraryModelFile(termBase: OpenTermBase, direction: Direction, mark: string): string {
  return inUse(placesOf(termBase, direction, mark));
}

export function readLibraryModel(file: string): LibraryModel | undefined {
  return read(file, (bytes) => unpack(bytes, MODEL_VERSION)) as LibraryModel | undefined;
}

export function writeLibraryModel(
  termBase: OpenTermBase,
  direction: Direction,
  mark: string,
  libraryModel: LibraryModel,
): void {
  write(placesOf(termBase, direction, mark), packInParts(libraryModel, MODEL_VERSION));
}

/** Removes the models that were used longest ago, and with them whatever a killed training left. */
function trim(cache: string, newest: string, mostBytes: number): void {
  const names = namesIn(cache).flatMap((folder) =>
    namesIn(join(cache, folder)).map((name) => join(folder, name)),
  );
  const files = names.flatMap((name) => {
    const found = statSync(join(cache, name), { throwIfNoEntry: false });
    return found?.isFile() ? { path: join(cache, name), size: found.size, used: found.atimeMs } : [];
  });
  let bytes = files.reduce((sum, { size }) => sum + size, 0);
  for (const { path, size } of files.sort((a, b) => a.used - b.used)) {
    if (bytes <= mostBytes || path === newest) continue;
    try {
      removePatiently(path);
      bytes -= size;
    } catch {
      // The new model is there all the same.
    }
  }
}
