import { statSync } from 'node:fs';
import type { StorageJob } from '../storage/job.ts';

/** Whether a path is, by any name or link, the open term base or its log. Even reading those would drop SQLite's locks. */
export function isOpenTermBase(job: StorageJob, path: string): boolean {
  const identity = identityOf(path);
  const open = job.store.current;
  if (!identity || !open) return false;
  return [open.info.path, `${open.file}-wal`, `${open.file}-shm`].some(
    (file) => identityOf(file) === identity,
  );
}

function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    // Some network drives number no files.
    return ino === 0n ? path : `${dev} ${ino}`;
  } catch {
    return undefined;
  }
}
