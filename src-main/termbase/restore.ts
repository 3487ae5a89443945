import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { Problem } from '../core/problem.ts';
import type { OnProgress } from '../core/progress.ts';
import { removePatiently, renamePatiently } from '../formats/disk.ts';
import { listBackups, makeBackup } from './backups.ts';
import { explainFailure, UnusableFile } from './failures.ts';
import { type Lineage, readLineage, sign } from './lineage.ts';
import { FILE_PARTS, NO_TOKEN, renewSeal } from './log.ts';
import { openForWriting } from './open.ts';
import { writeProperty } from './properties.ts';
import { addRevision, currentRevision, WATCHED_TABLES } from './revisions.ts';

/** Few enough for the bar to move and a cancel to be felt. */
const PAGES_PER_STEP = 2000;

/** What the restored file must bear, for the profile to know it as the one whose backups these are. */
export interface Owner {
  identity?: string;
  signature: string;
  revision: number;
}

/** Undefined where it cannot be read. */
function backUpPresentState(path: string, folder: string): Lineage | undefined {
  try {
    const db = openForWriting(path);
    try {
      makeBackup(db, folder, 'restore');
      return readLineage(db);
    } finally {
      db.close();
    }
  } catch (error) {
    if (explainFailure(error, path) instanceof UnusableFile) return undefined;
    throw error;
  }
}

export function noSuchBackup(): Problem {
  return new Problem('bad-input', 'That backup is no longer there. Choose another from the list.');
}

export function setAside(path: string): void {
  const aside = `${path}.replaced-${new Date().toISOString().replaceAll(':', '-')}`;
  for (const part of FILE_PARTS) if (existsSync(path + part)) renamePatiently(path + part, aside + part);
}

/**
 * What is replaced is kept: as a backup, or under another name where it is damaged. The pages are written in one
 * SQLite transaction, so a kill leaves the old state or the new, and other processes can stay connected.
 */
export async function restoreBackup(
  path: string,
  folder: string,
  id: string,
  owner: Owner | undefined,
  onProgress: OnProgress,
): Promise<void> {
  if (!listBackups(folder).some((backup) => backup.id === id)) throw noSuchBackup();
  // A copy, so that checking and migrating leave the backup as it is, and rotation cannot take it away.
  const copy = join(folder, `restoring.${process.pid}.unfinished`);
  try {
    copyFileSync(join(folder, id), copy);
    const source = openForWriting(copy, { shownAs: join(folder, id) });
    try {
      const replaced = backUpPresentState(path, folder);
      // Revisions only go up, so that everyone who is connected notices.
      const revision = Math.max(replaced?.revision ?? 0, owner?.revision ?? 0, currentRevision(source)) + 1;
      addRevision(source, { concepts: 'all', tables: WATCHED_TABLES }, revision);
      renewSeal(source, replaced?.seal ?? NO_TOKEN);
      const identity = replaced?.identity ?? owner?.identity;
      if (identity) writeProperty(source, 'identity', identity);
      for (const signature of [...(replaced?.signatures ?? []), ...(owner ? [owner.signature] : [])])
        sign(source, signature);
      if (!replaced) setAside(path);
      await source.backup(path, {
        progress({ totalPages, remainingPages }) {
          onProgress({ stage: 'Restoring', fraction: totalPages ? 1 - remainingPages / totalPages : 0 });
          return PAGES_PER_STEP;
        },
      });
    } finally {
      source.close();
    }
  } finally {
    for (const part of FILE_PARTS) removePatiently(copy + part);
  }
}
