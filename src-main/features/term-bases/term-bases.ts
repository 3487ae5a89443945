import { statSync } from 'node:fs';
import { parse } from 'node:path';
import { Problem } from '../../core/problem.ts';
import type { Backup, FormerTermBase, RecentTermBase, Stats, TermBaseInfo } from '../../core/term-base.ts';
import { listBackups as backupsIn, makeBackup } from '../../termbase/backups.ts';
import { backupFailure, readOnly, UnusableFile } from '../../termbase/failures.ts';
import { noSuchBackup, restoreBackup as restore } from '../../termbase/restore.ts';
import { readStats } from '../../termbase/stats.ts';
import { isReadOnly } from '../../threads/storage/read-only.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import type { NamedPath } from '../call.ts';
import { formerId, namedTermBase, placeToRestore } from './named.ts';

export function currentTermBase({ store }: StorageContext): TermBaseInfo {
  return store.session.info;
}

export function warnings({ store }: StorageContext): string[] {
  return [...store.warnings];
}

export function createTermBase(
  { store }: StorageContext,
  { file: { path } }: { file: NamedPath },
): TermBaseInfo {
  if (statSync(path, { throwIfNoEntry: false })?.size) {
    throw new Problem(
      'bad-input',
      `${path} exists already, and was left as it is. Open it, or choose another name.`,
    );
  }
  return store.open(path, true).info;
}

export function openTermBase(
  { store }: StorageContext,
  { file: { path } }: { file: NamedPath },
): TermBaseInfo {
  try {
    return store.open(path).info;
  } catch (error) {
    // The list of recent term bases is the way to a damaged one's backups.
    const restorable =
      error instanceof UnusableFile && backupsIn(store.profile.backupFolder(path)).length > 0;
    if (restorable) store.profile.remember(path);
    throw error;
  }
}

export function switchTermBase({ store }: StorageContext, { id }: { id: string }): TermBaseInfo {
  return store.open(store.profile.pathOfRecent(id)).info;
}

export function openSample({ store }: StorageContext): TermBaseInfo {
  return store.openSample().info;
}

export function recentTermBases({ store }: StorageContext): RecentTermBase[] {
  return store.profile.recent();
}

export function forgetTermBase({ store }: StorageContext, { id }: { id: string }): RecentTermBase[] {
  store.profile.forget(id);
  return store.profile.recent();
}

export function formerTermBases({ store }: StorageContext): FormerTermBase[] {
  const { known } = store.profile;
  return known.former().map((former) => ({
    id: formerId(former),
    name: former.path ? parse(former.path).name : 'A term base',
    path: former.path ?? '',
    seenAt: new Date(former.seenAt).toISOString(),
    backups: backupsIn(known.placesOf(former).backups).length,
  }));
}

export function stats({ db }: StorageContext): Stats {
  return readStats(db);
}

export function listBackups({ store }: StorageContext, { termBase }: { termBase?: string }): Backup[] {
  const { known } = namedTermBase(store, termBase);
  return known ? backupsIn(store.profile.known.placesOf(known).backups) : [];
}

export function backUp({ store, db, progress }: StorageContext): Backup {
  progress({ stage: 'Backing up', fraction: null });
  const [path, folder] = [store.session.info.path, store.session.places.backups];
  try {
    return makeBackup(db, folder, 'manual');
  } catch (error) {
    throw backupFailure(error, path, folder);
  }
}

export async function restoreBackup(
  { store, progress }: StorageContext,
  input: { backup: string; termBase?: string },
): Promise<TermBaseInfo> {
  const named = namedTermBase(store, input.termBase);
  const { known } = named;
  if (!known) throw noSuchBackup();
  const path = placeToRestore(store, named);
  if (isReadOnly(path)) throw readOnly(path);
  if (path === store.path) store.close();
  const owner = path === named.path ? store.profile.known.relocate(known, path) : undefined;
  await restore(path, store.profile.known.placesOf(known).backups, input.backup, owner, progress);
  return store.open(path).info;
}
