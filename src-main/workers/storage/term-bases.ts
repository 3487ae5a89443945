import { statSync } from 'node:fs';
import { join } from 'node:path';
import { Problem, reportOf } from '../../core/problem.ts';
import {
  type Backup,
  type RecentTermBase,
  type Stats,
  TERM_BASE_EXTENSION,
  type TermBaseInfo,
} from '../../core/term-base.ts';
import { listBackups, makeBackup } from '../../termbase/backups.ts';
import { readOnly, UnusableFile } from '../../termbase/failures.ts';
import { type StoredModel, storeModel } from '../../termbase/models.ts';
import { restoreBackup } from '../../termbase/restore.ts';
import { readStats } from '../../termbase/stats.ts';
import type { StorageJob } from './job.ts';
import { isReadOnly } from './session.ts';
import type { Store } from './store.ts';

function pathOf(store: Store, termBase?: string): string {
  const current = store.current?.info;
  const isCurrent = current && (termBase === undefined || termBase === current.id);
  return isCurrent ? current.path : store.profile.pathOfRecent(termBase ?? '');
}

function create(store: Store, path: string): TermBaseInfo {
  if (statSync(path, { throwIfNoEntry: false })?.size) {
    throw new Problem(
      'bad-input',
      `${path} exists already, and was left as it is. Open it, or choose another name.`,
    );
  }
  return store.open(path, true).info;
}

export const termBaseOperations = {
  /** The term base named, else the one last opened, else the sample. */
  async start({ store }: StorageJob, input: { path?: string; create?: boolean }): Promise<void> {
    if (input.path !== undefined) return void store.open(input.path, input.create);
    const last = store.profile.lastOpened();
    if (last === null) return void (await store.openSample());
    try {
      store.open(last);
    } catch (error) {
      // A window can show why the sample stands in. A command would quietly answer from the wrong term base.
      if (!store.background) throw error;
      await store.openSample(reportOf(error).message);
    }
  },

  stop: ({ store }: StorageJob): void => store.close(),

  createTermBase: ({ store }: StorageJob, { path }: { path: string }): TermBaseInfo => create(store, path),

  createInProfile: ({ store }: StorageJob, { fileName }: { fileName: string }): TermBaseInfo =>
    create(store, join(store.profile.folder('term-bases'), `${fileName}.${TERM_BASE_EXTENSION}`)),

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

  openSample: async ({ store }: StorageJob): Promise<TermBaseInfo> => (await store.openSample()).info,

  recentTermBases: ({ store }: StorageJob): RecentTermBase[] => store.profile.recent(),

  forgetTermBase({ store }: StorageJob, { id }: { id: string }): RecentTermBase[] {
    store.profile.forget(id);
    return store.profile.recent();
  },

  stats: ({ db }: StorageJob): Stats => readStats(db),

  storeModel({ db }: StorageJob, { from, to, ...model }: { from: string; to: string } & StoredModel): void {
    storeModel(db, from, to, model);
  },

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
