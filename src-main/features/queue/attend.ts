/** The queue's calls on the main thread. Whatever is done with a queue keeps its proposals coming. */
import { type Direction, directionOf } from '../../core/languages.ts';
import type { Proposal } from '../../engine/proposal.ts';
import type { QueuePage, QueueReport } from '../../termbase/queue/items.ts';
import type { QueueQuery } from '../../termbase/queue/list.ts';
import type { Operation } from '../../threads/messages.ts';
import type { MainJob } from '../call.ts';
import { trainerOf } from '../training/trainer.ts';
import { askerOf, type AskingProgress } from './asker.ts';
import { queueSteps } from './calls.ts';
import { proposerOf } from './proposer.ts';

function attended<Input extends Direction, Output>(
  step: Operation<Input, Output>,
): (job: MainJob, input: Input) => Promise<Output> {
  return (job, input) => {
    proposerOf(job.lease).attend(directionOf(input));
    return job.run(step, input);
  };
}

export async function queueMined(job: MainJob, direction: Direction): Promise<QueueReport> {
  await trainerOf(job.lease).ensure(direction, 'overview', job);
  const pairs = await job.run(queueSteps.minedPairs, direction);
  const terms = pairs.map(({ source, target }) => ({ term: source, mined: target }));
  return attended(queueSteps.queueTerms)(job, { ...direction, origin: 'memory', terms });
}

export function queuedProposals({ lease }: MainJob, { id }: { id: number }): Promise<Proposal[]> {
  return proposerOf(lease).proposalsFor(id);
}

export async function listQueue(
  job: MainJob,
  query: QueueQuery,
): Promise<QueuePage & { asking: AskingProgress | null }> {
  return {
    ...(await attended(queueSteps.listQueue)(job, query)),
    asking: askerOf(job.lease).progressIn(query),
  };
}

export const queueTerms = attended(queueSteps.queueTerms);
export const queueGaps = attended(queueSteps.queueGaps);
export const removeQueued = attended(queueSteps.removeQueued);
export const previewBulkAccept = attended(queueSteps.previewBulkAccept);
export const bulkAccept = attended(queueSteps.bulkAccept);
