/** The backups of one term base: whole term bases in one folder, named by time and reason. */
import { closeSync, copyFileSync, fsyncSync, mkdirSync, openSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Backup } from '../core/term-base.ts';
import { namesIn, removePatiently, renamePatiently } from '../formats/disk.ts';
import { prepared, type ReadHandle } from './handle.ts';

const DAY_MS = 24 * 60 * 60 * 1000;
/** Of each reason, so that a week of daily backups does not push out the one from before a migration. */
const KEPT = 7;
const NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)-(daily|manual|migration|restore)\.termbase$/;
const UNFINISHED = '.unfinished';

/** Newest first. A backup's id is the name of its file. */
export function listBackups(folder: string): Backup[] {
  return namesIn(folder)
    .sort()
    .reverse()
    .flatMap((id) => {
      const parts = NAME.exec(id);
      const bytes = statSync(join(folder, id), { throwIfNoEntry: false })?.size;
      if (!parts || !bytes) return [];
      return { id, at: parts.slice(1, 4).join(':'), reason: parts[4] as Backup['reason'], bytes };
    });
}

function rotate(folder: string, reason: Backup['reason']): void {
  const surplus = listBackups(folder)
    .filter((backup) => backup.reason === reason)
    .slice(KEPT)
    .map((backup) => backup.id);
  // A process that was killed leaves these behind. A fresh one may belong to a process that is still writing.
  const abandoned = namesIn(folder).filter((name) => {
    const modified = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    return name.includes(UNFINISHED) && Date.now() - modified > DAY_MS;
  });
  for (const name of [...surplus, ...abandoned]) removePatiently(join(folder, name));
}

function finish(unfinished: string, backup: string): void {
  const descriptor = openSync(unfinished, 'r+');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  renamePatiently(unfinished, backup);
}

/** Copies row by row, so a damaged term base fails here and never displaces a sound backup. */
export function makeBackup(db: ReadHandle, folder: string, reason: Backup['reason']): Backup {
  const at = new Date().toISOString();
  const id = `${at.replaceAll(':', '-')}-${reason}.termbase`;
  const unfinished = join(folder, `${id}.${process.pid}${UNFINISHED}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  try {
    db.prepare('VACUUM INTO ?').run(unfinished);
    finish(unfinished, join(folder, id));
  } finally {
    removePatiently(unfinished);
  }
  const { size } = statSync(join(folder, id));
  rotate(folder, reason);
  return { id, at, reason, bytes: size };
}

/** `edit` is given a copy, which takes the backup's place where it returns true. */
export function replaceBackup(backup: string, edit: (copy: string) => boolean): void {
  const unfinished = `${backup}.${process.pid}${UNFINISHED}`;
  try {
    copyFileSync(backup, unfinished);
    if (edit(unfinished)) finish(unfinished, backup);
  } finally {
    removePatiently(unfinished);
  }
}

/** With whatever a kill left unfinished there. */
export function eraseBackups(folder: string): void {
  for (const name of namesIn(folder)) removePatiently(join(folder, name));
}

export function isBackupDue(db: ReadHandle, folder: string): boolean {
  if (listBackups(folder).some((backup) => Math.abs(Date.now() - Date.parse(backup.at)) < DAY_MS))
    return false;
  return prepared(db, 'SELECT 1 FROM concepts LIMIT 1').get() !== undefined;
}
