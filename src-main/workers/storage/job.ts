import { Problem } from '../../core/problem.ts';
import type { WriteHandle } from '../../termbase/handle.ts';
import { type Change, type ChangeDescription, recordChange } from '../../termbase/history/change.ts';
import type { Job } from '../messages.ts';
import type { Store } from './store.ts';

type Description = Omit<ChangeDescription, 'who'>;

/** What an operation of the storage thread works with. Its functions may be passed on alone. */
export interface StorageJob extends Job {
  readonly store: Store;
  readonly db: WriteHandle;
  /** One transaction and one step of undo, in the reviewer's name. */
  change: <Result>(description: Description, work: (change: Change) => Result) => Result;
  refuseSample: () => void;
}

export function storageJob(store: Store, job: Job): StorageJob {
  function begin(description: Description): ChangeDescription {
    if (!description.dryRun) store.session.prepareToWrite();
    return { ...description, who: store.profile.settings().reviewer };
  }
  return {
    ...job,
    store,
    get db() {
      return store.session.db;
    },
    change: (description, work) => recordChange(store.session.db, begin(description), work),
    refuseSample() {
      if (!store.current?.info.sample) return;
      throw new Problem(
        'usage',
        'The sample takes no imports, so that it never mixes with your own terms. ' +
          'Create or open a term base of your own first; on the command line, add --db FILE.',
      );
    },
  };
}
