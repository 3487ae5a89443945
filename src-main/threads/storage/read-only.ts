import { randomUUID } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  mkdtempSync,
  openSync,
  readdirSync,
  statSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { removePatiently } from '../../formats/disk.ts';

const ANYONE_MAY_WRITE = 0o222;

/** The mode is asked as well as the system, because the system lets an administrator write anything. */
function isWritable(path: string): boolean {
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

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

export function removeWorkingCopy(copy: string): void {
  try {
    removePatiently(dirname(copy));
  } catch {
    // A copy that cannot be removed now is removed by the next process that makes one.
  }
}

/** Even to read, SQLite would put files beside the term base. On a copy it is free to. */
export function makeWorkingCopy(path: string, folder: string): string {
  // A process that was killed could not remove its own.
  for (const name of readdirSync(folder)) {
    if (!isRunning(parseInt(name))) removeWorkingCopy(join(folder, name, 'copy'));
  }
  const copy = join(mkdtempSync(join(folder, `${process.pid}-`)), 'copy');
  for (const part of ['', '-wal'].filter((part) => existsSync(path + part))) {
    copyFileSync(path + part, copy + part);
    chmodSync(copy + part, 0o600);
  }
  return copy;
}
