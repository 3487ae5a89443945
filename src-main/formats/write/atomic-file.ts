/** Writes a file so that it is either whole or as it was before, whatever happens meanwhile. */
import { randomUUID } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  openSync,
  realpathSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { Problem } from '../../core/problem.ts';
import { removePatiently, renamePatiently } from '../disk.ts';
import type { Pieces } from './writer.ts';

/** Text is gathered to about this length, so that a million entries are not a million writes. */
const BATCH_LENGTH = 256 * 1024;

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'its folder does not exist. Choose another folder',
  ENOTDIR: 'its folder does not exist. Choose another folder',
  ENOSPC: 'the disk is full. Free some space, or choose another disk',
  EROFS: 'the disk is read-only. Choose another disk',
  ENAMETOOLONG: 'its name is too long. Choose a shorter one',
};

export function writeAtomically(path: string, name: string, pieces: Pieces): void {
  let draft: string | undefined;
  try {
    const old = existsSync(path) ? statSync(path) : undefined;
    if (old && !old.isFile())
      throw new Problem('usage', `${name} is a folder or a device. Give the name of a file.`);
    if (old) accessSync(path, constants.W_OK);
    // The draft lies beside the real file, behind any link, since a rename is atomic only within one disk.
    const target = old ? realpathSync(path) : path;
    const candidate = join(dirname(target), `.termwright-${randomUUID()}.part`);
    const file = openSync(candidate, 'wx', old?.mode);
    draft = candidate;
    try {
      for (const bytes of batched(pieces)) writeFileSync(file, bytes);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renamePatiently(draft, target);
  } catch (error) {
    if (draft) removePatiently(draft);
    const { code = '', syscall } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    const cause =
      CAUSES[code] ??
      `it is read-only or open in another program (${code}). Close it, or choose another name`;
    throw new Problem('storage', `${name} could not be written: ${cause}.`, { cause: error });
  }
}

export function* batched(pieces: Pieces): Generator<Uint8Array> {
  let text = '';
  for (const piece of pieces) {
    if (typeof piece === 'string' && (text += piece).length < BATCH_LENGTH) continue;
    if (text) yield Buffer.from(text);
    text = '';
    if (typeof piece !== 'string') yield piece;
  }
  if (text) yield Buffer.from(text);
}
