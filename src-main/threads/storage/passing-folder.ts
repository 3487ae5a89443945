/** Folders that last as long as their process, whose id begins the last part of their names. */
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { namesIn, removePatiently } from '../../formats/disk.ts';

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** The folder is not made. */
export function passingFolder(parent: string, prefix = ''): string {
  return join(parent, `${prefix}${process.pid}-${randomUUID()}`);
}

export function removePassing(folder: string): void {
  try {
    removePatiently(folder);
  } catch {
    // One that cannot be removed now is swept up by a later process.
  }
}

/** A process that was killed could not remove its own. */
export function sweepPassing(parent: string, prefix = ''): void {
  for (const name of namesIn(parent).filter((each) => each.startsWith(prefix)))
    if (!isRunning(parseInt(name.slice(prefix.length)))) removePassing(join(parent, name));
}
