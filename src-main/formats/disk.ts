/** File operations that outlast the moment for which a virus scanner or a sync client holds a file. */
import { readdirSync, renameSync, rmSync, statSync } from 'node:fs';

const PASSING = ['EBUSY', 'EPERM', 'EACCES', 'ENOTEMPTY'];
/** Two and a half seconds in all. */
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280];

export function patiently<Result>(attempt: () => Result): Result {
  // Only Windows locks a file by opening it.
  for (const pause of process.platform === 'win32' ? PAUSES_MS : []) {
    try {
      return attempt();
    } catch (error) {
      if (!PASSING.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  return attempt();
}

export function renamePatiently(from: string, to: string): void {
  patiently(() => renameSync(from, to));
}

/** A file or a folder, which need not exist. */
export function removePatiently(path: string): void {
  patiently(() => rmSync(path, { recursive: true, force: true }));
}

/** None where there is no such folder, or it cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** The same for every name and link of one file. Undefined where there is none. */
export function fileNumberOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    // Some network drives number no files.
    return ino === 0n ? path : `${dev} ${ino}`;
  } catch {
    return undefined;
  }
}
