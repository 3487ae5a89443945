/** What the storage thread does for training and for the quality page. */
import { MessageChannel } from 'node:worker_threads';
import type { Direction } from '../../app/contract/look-up.ts';
import type { ActivityDay } from '../../app/contract/quality.ts';
import { Problem } from '../../core/problem.ts';
import { readActivity } from '../../termbase/activity.ts';
import { type StoredModel, storeModel } from '../../termbase/models.ts';
import type { StorageJob } from '../storage/job.ts';

/** Background work can arrive just after a switch, and what was learned from one term base must stay out of another. */
export function requireStillOpen({ db }: StorageJob, file: string): void {
  if (db.name !== file) throw new Problem('cancelled', 'Cancelled.');
}

/** A quiet thread may not collect garbage for hours. Memory that is sent to a closed port is freed at once. */
function free({ buffer }: Uint8Array): void {
  const { port1, port2 } = new MessageChannel();
  port2.close();
  port1.postMessage(null, [buffer as ArrayBuffer]);
  port1.close();
}

export const modelOperations = {
  keepModel(job: StorageJob, { file, from, to, ...model }: Direction & StoredModel & { file: string }): void {
    requireStillOpen(job, file);
    storeModel(job.db, from, to, model);
    free(model.bytes);
  },

  readActivity: ({ db }: StorageJob, direction: Direction): ActivityDay[] => readActivity(db, direction),
};
