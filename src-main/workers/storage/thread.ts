/** The storage thread: the only one that writes to a term base. */
import { workerData } from 'node:worker_threads';
import { explainFailure } from '../../termbase/failures.ts';
import { notify, serveOperations } from '../serve.ts';
import { storageJob } from './job.ts';
import { storageOperations } from './operations.ts';
import { type StorageData, Store } from './store.ts';

/** How soon the changes of another process show. Asking costs microseconds. */
const POLL_INTERVAL_MS = 400;

const store = new Store(workerData as StorageData, notify);

serveOperations(storageOperations, (job) => storageJob(store, job), {
  explain: (error) => explainFailure(error, store.current?.info.path ?? store.profile.home),
  after: () => store.announceChanges(),
});
setInterval(() => store.announceChanges(), POLL_INTERVAL_MS);
