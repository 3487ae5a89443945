/** Trained models are files in the profile. One that is missing, damaged or pushed out is simply trained again. */
import { mkdirSync, readdirSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Direction } from '../../core/languages.ts';
import type { OpenTermBase } from '../../core/term-base.ts';
import type { Lessons } from '../../engine/library/library.ts';
import { packInParts, unpack } from '../../engine/model-bytes.ts';
import { decodeModel, type Model, MODEL_VERSION, withLibrary } from '../../engine/model.ts';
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

function read<Cached>(file: string, decode: (bytes: Uint8Array) => Cached): Cached | undefined {
  let cached: Cached | undefined;
  try {
    cached = decode(readFileSync(file));
    // Its time of access says when it was last used, and many systems do not keep that themselves.
    utimesSync(file, new Date(), new Date(Math.round(statSync(file).mtimeMs)));
  } catch {
    // Missing, damaged or of another version; or only in a folder that cannot be written.
  }
  return cached;
}

function write(file: string, content: object, mostBytes = MOST_BYTES): void {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  writeAtomically(file, `The trained model ${file}`, packInParts(content, MODEL_VERSION));
  trim(dirname(dirname(file)), file, mostBytes);
}

export function readModel(file: string): CachedModel | undefined {
  return read(file, decodeModel) as CachedModel | undefined;
}

export function writeModel(file: string, model: CachedModel, mostBytes?: number): void {
  write(file, withLibrary(model, undefined), mostBytes);
}

/** Shared by every term base that consults the same references. */
export function lessonsFile({ models }: OpenTermBase, { from, to }: Direction, mark: string): string {
  return join(dirname(models), `references-${mark}`, `${from}_${to}.model`);
}

export function readLessons(file: string): Lessons | undefined {
  return read(file, (bytes) => unpack(bytes, MODEL_VERSION)) as Lessons | undefined;
}

export function writeLessons(file: string, lessons: Lessons): void {
  write(file, lessons);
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
