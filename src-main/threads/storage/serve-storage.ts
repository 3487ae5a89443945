/** The entry point of the storage thread: the only one that writes to a term base. */
import { workerData } from 'node:worker_threads';
import { Problem } from '../../core/problem.ts';
import { explainFailure } from '../../termbase/failures.ts';
import type { WriteHandle } from '../../termbase/handle.ts';
import { type Change, type ChangeDescription, recordChange } from '../../termbase/history/change.ts';
import type { Context, Operation } from '../messages.ts';
import { notify, serveOperations, type Work } from '../serve.ts';
import { Follower } from './follower.ts';
import { closeTermBase, describeTermBase, type StorageData } from './protocol.ts';
import { Store } from './store.ts';

/** How soon the changes of another process show, and a change that a reader held up enters the file. */
const POLL_INTERVAL_MS = 250;

type Description = Omit<ChangeDescription, 'who'>;

/** What an operation of the storage thread works with. Its functions may be passed on alone. */
export interface StorageContext extends Context {
  readonly store: Store;
  readonly db: WriteHandle;
  /** One transaction and one step of undo, in the reviewer's name. */
  change: <Result>(description: Description, work: (change: Change) => Result) => Result;
  refuseSample: () => void;
}

function storageContext(store: Store, ctx: Context): StorageContext {
  return {
    ...ctx,
    store,
    get db() {
      return store.session.db;
    },
    change(description, work) {
      if (!description.dryRun) store.prepareToWrite();
      return recordChange(store.session.db, { ...description, who: store.profile.settings().reviewer }, work);
    },
    refuseSample() {
      if (!store.session.info.sample) return;
      throw new Problem(
        'usage',
        'The sample takes no imports, so that it never mixes with your own terms. ' +
          'Create or open a term base of your own first; on the command line, add --db FILE.',
      );
    },
  };
}

export function serveStorage(operations: readonly Operation[]): void {
  const store = new Store(workerData as StorageData, (notice) => {
    if (!('event' in notice)) follower.open = 'current' in notice;
    notify(notice);
  });
  const follower: Follower = new Follower(
    operations,
    storageContext(store, { progress() {}, checkpoint() {} }),
  );
  const close: typeof closeTermBase = {
    ...closeTermBase,
    load: async () => {
      await follower.follow(true);
      follower.open = false;
      return closeTermBase.load();
    },
  };
  let busy = false;
  serveOperations([describeTermBase, close, ...operations], async (work: Work<StorageContext>, ctx) => {
    try {
      busy = true;
      store.beforeOperation();
      return await work(storageContext(store, ctx));
    } catch (error) {
      throw explainFailure(error, store.path ?? store.profile.home);
    } finally {
      busy = false;
      store.keepUp();
    }
  });
  setInterval(() => {
    store.followFile();
    store.keepUp();
    if (!busy) void follower.follow(false);
  }, POLL_INTERVAL_MS);
}
