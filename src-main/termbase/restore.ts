import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { Problem } from '../core/problem.ts';
import type { OnProgress } from '../core/progress.ts';
import { removePatiently, renamePatiently } from '../formats/disk.ts';
import { listBackups, makeBackup } from './backups.ts';
import { explainFailure, UnusableFile } from './failures.ts';
import { FILE_PARTS, NO_TOKEN, renewSeal, tokenOf } from './log.ts';
import { openForWriting } from './open.ts';
import { identityOf, writeProperty } from './properties.ts';
import { addRevision, currentRevision, WATCHED_TABLES } from './revisions.ts';

/** Few enough for the bar to move and a cancel to be felt. */
const PAGES_PER_STEP = 2000;

interface PresentState {
  revision: number;
  token: string;
  identity?: string;
}

/** Undefined where it cannot be read. */
function backUpPresentState(path: string, folder: string): PresentState | undefined {
  try {
    const db = openForWriting(path);
    try {
      makeBackup(db, folder, 'restore');
      return { revision: currentRevision(db), token: tokenOf(db), identity: identityOf(db) };
    } finally {
      db.close();
    }
  } catch (error) {
    if (explainFailure(error, path) instanceof UnusableFile) return undefined;
    throw error;
  }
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
  onProgress: OnProgress,
): Promise<void> {
  if (!listBackups(folder).some((backup) => backup.id === id)) {
    throw new Problem('bad-input', 'That backup is no longer there. Choose another from the list.');
  }
  // A copy, so that checking and migrating leave the backup as it is, and rotation cannot take it away.
  const copy = join(folder, `restoring.${process.pid}.unfinished`);
  try {
    copyFileSync(join(folder, id), copy);
    const source = openForWriting(copy, { shownAs: join(folder, id) });
    try {
      const replaced = backUpPresentState(path, folder);
      // Revisions only go up, so that everyone who is connected notices.
      const revision = Math.max(replaced?.revision ?? 0, currentRevision(source)) + 1;
      addRevision(source, { concepts: 'all', tables: WATCHED_TABLES }, revision);
      renewSeal(source, replaced?.token ?? NO_TOKEN);
      if (replaced?.identity) writeProperty(source, 'identity', replaced.identity);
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
