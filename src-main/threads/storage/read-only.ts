import { randomUUID } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  openSync,
  statSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { removePatiently } from '../../formats/disk.ts';
import { passingFolder, removePassing, sweepPassing } from './passing-folder.ts';

const ANYONE_MAY_WRITE = 0o222;

/** The mode is asked as well as the system, because the system lets an administrator write anything. */
export function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return (statSync(path).mode & ANYONE_MAY_WRITE) !== 0;
  } catch {
    return false;
  }
}

/** Cheap, and safe while the term base is open. */
export function isMarkedReadOnly(path: string): boolean {
  const found = statSync(path, { throwIfNoEntry: false });
  // SQLite keeps its log beside the file, so the folder counts too. On Windows a folder's mode means nothing.
  const folderLocked = process.platform !== 'win32' && !isWritable(dirname(path));
  return found?.isFile() === true && (!isWritable(path) || folderLocked);
}

/** On Windows `access` ignores access control lists, so only an attempt to write tells. */
function refusesWriting(path: string): boolean {
  const trial = join(dirname(path), `.termwright-${randomUUID()}.tmp`);
  try {
    closeSync(openSync(path, 'r+'));
    closeSync(openSync(trial, 'wx'));
  } catch (error) {
    return ['EPERM', 'EACCES', 'EROFS'].includes((error as NodeJS.ErrnoException).code ?? '');
  }
  removePatiently(trial);
  return false;
}

export function isReadOnly(path: string): boolean {
  const isFile = statSync(path, { throwIfNoEntry: false })?.isFile() === true;
  return isMarkedReadOnly(path) || (process.platform === 'win32' && isFile && refusesWriting(path));
}

export function removeWorkingCopy(copy: string): void {
  removePassing(dirname(copy));
}

/** Even to read, SQLite would put files beside the term base. On a copy it is free to. */
export function makeWorkingCopy(path: string, folder: string): string {
  sweepPassing(folder);
  const copy = join(passingFolder(folder), 'copy');
  mkdirSync(dirname(copy), { mode: 0o700 });
  for (const part of ['', '-wal'].filter((part) => existsSync(path + part))) {
    copyFileSync(path + part, copy + part);
    chmodSync(copy + part, 0o600);
  }
  return copy;
}
