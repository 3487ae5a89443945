/** What the storage thread does for training and for the quality page. */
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

export const modelOperations = {
  keepModel(job: StorageJob, { file, from, to, ...model }: Direction & StoredModel & { file: string }): void {
    requireStillOpen(job, file);
    storeModel(job.db, from, to, model);
  },

  readActivity: ({ db }: StorageJob, direction: Direction): ActivityDay[] => readActivity(db, direction),
};
