import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { Problem, reportOf } from '../../core/problem.ts';
import { type Backup, type RecentTermBase, type Stats, type TermBaseInfo } from '../../core/term-base.ts';
import { listBackups, makeBackup } from '../../termbase/backups.ts';
import { readOnly, UnusableFile } from '../../termbase/failures.ts';
import { restoreBackup } from '../../termbase/restore.ts';
import { readStats } from '../../termbase/stats.ts';
import type { StorageJob } from './job.ts';
import { isReadOnly } from './read-only.ts';
import type { Store } from './store.ts';

function pathOf(store: Store, termBase?: string): string {
  const current = store.current?.info;
  if (termBase !== undefined && termBase !== current?.id) return store.profile.pathOfRecent(termBase);
  const path = current?.path ?? store.wanted;
  if (path === undefined) throw new Problem('storage', 'No term base is open. Create or open one.');
  return path;
}

export const termBaseOperations = {
  /** The term base named, else the one last opened, else the sample. */
  start({ store }: StorageJob, { path, create }: { path?: string; create?: boolean }): void {
    const wanted = path ?? store.profile.lastOpened();
    if (wanted === null) return void store.openSample();
    try {
      store.wanted = resolve(wanted);
      store.open(wanted, create && path !== undefined);
    } catch (error) {
      // A window can show why the sample stands in. A command would quietly answer from the wrong term base.
      if (path !== undefined || !store.background) throw error;
      store.openSample(reportOf(error).message);
    }
  },

  stop: ({ store }: StorageJob): void => store.close(),

  createTermBase({ store }: StorageJob, { path }: { path: string }): TermBaseInfo {
    if (statSync(path, { throwIfNoEntry: false })?.size) {
      throw new Problem(
        'bad-input',
        `${path} exists already, and was left as it is. Open it, or choose another name.`,
      );
    }
    return store.open(path, true).info;
  },

  openTermBase({ store }: StorageJob, { path }: { path: string }): TermBaseInfo {
    try {
      return store.open(path).info;
    } catch (error) {
      // The list of recent term bases is the way to a damaged one's backups.
      const restorable =
        error instanceof UnusableFile && listBackups(store.profile.backupFolder(path)).length > 0;
      if (restorable) store.profile.remember(path);
      throw error;
    }
  },

  switchTermBase: ({ store }: StorageJob, { id }: { id: string }): TermBaseInfo =>
    store.open(store.profile.pathOfRecent(id)).info,

  openSample: ({ store }: StorageJob): TermBaseInfo => store.openSample().info,

  recentTermBases: ({ store }: StorageJob): RecentTermBase[] => store.profile.recent(),

  forgetTermBase({ store }: StorageJob, { id }: { id: string }): RecentTermBase[] {
    store.profile.forget(id);
    return store.profile.recent();
  },

  stats: ({ db }: StorageJob): Stats => readStats(db),

  listBackups: ({ store }: StorageJob, { termBase }: { termBase?: string }): Backup[] =>
    listBackups(store.profile.backupFolder(pathOf(store, termBase))),

  backUp({ store, db, progress }: StorageJob): Backup {
    progress({ stage: 'Backing up', fraction: null });
    return makeBackup(db, store.profile.backupFolder(pathOf(store)), 'manual');
  },

  async restoreBackup(
    { store, progress }: StorageJob,
    input: { backup: string; termBase?: string },
  ): Promise<TermBaseInfo> {
    const path = pathOf(store, input.termBase);
    if (isReadOnly(path)) throw readOnly(path);
    if (path === store.current?.file) store.close();
    await restoreBackup(path, store.profile.backupFolder(path), input.backup, progress);
    return store.open(path).info;
  },
};
