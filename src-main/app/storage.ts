import type { OpenTermBase } from '../core/term-base.ts';
import { RestartableWorker } from '../workers/restartable-worker.ts';
import type { StorageOperations } from '../workers/storage/operations.ts';
import type { StorageData, StorageNotice } from '../workers/storage/store.ts';
import type { AppContext } from './area.ts';

interface Start extends Pick<AppContext, 'home' | 'background' | 'emit'> {
  path?: string;
  create?: boolean;
}

/** These work even where the term base that the app was started on cannot be opened: they are the way out. */
const NEED_NO_TERM_BASE = new Set<keyof StorageOperations>([
  'createTermBase',
  'openTermBase',
  'switchTermBase',
  'openSample',
  'recentTermBases',
  'forgetTermBase',
  'listBackups',
  'restoreBackup',
  'getSettings',
  'updateSettings',
]);

/** The main thread's end of the storage thread. The first operation opens the term base. */
export function connectStorage({ home, background, emit, path, create }: Start): Pick<
  AppContext,
  'storage' | 'termBase'
> & {
  close: () => Promise<void>;
} {
  const data: StorageData = { home, background };
  let starting: Promise<void> | undefined;

  const worker = new RestartableWorker<StorageOperations>({
    name: 'storage',
    data,
    onRestart: (event) => emit('workerRestarted', event),
    onNotice(received) {
      const notice = received as StorageNotice;
      if ('changed' in notice) return emit('changed', notice.changed);
      const first = !data.current && starting;
      data.current = notice.opened;
      if (!first) emit('opened', notice.opened.info);
    },
  });

  async function termBase(): Promise<OpenTermBase> {
    while (!data.current) {
      await (starting ??= worker.run('start', { path, create }).finally(() => (starting = undefined)));
    }
    return data.current;
  }

  return {
    termBase,
    async storage(operation, input, options) {
      await termBase().catch((problem: unknown) => {
        if (!NEED_NO_TERM_BASE.has(operation)) throw problem;
      });
      return worker.run(operation, input, options);
    },
    async close() {
      worker.cancelAll();
      // A failure here loses nothing: what was acknowledged is in the log, which the next opening reads.
      if (data.current) await worker.run('stop', undefined).catch(() => undefined);
      await worker.close();
    },
  };
}
