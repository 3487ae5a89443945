/** The queue's calls on the main thread. Whatever is done with a queue keeps its proposals coming. */
import { type Direction, directionOf } from '../../core/languages.ts';
import type { Proposal } from '../../engine/proposal.ts';
import type { QueuePage } from '../../termbase/queue/items.ts';
import type { QueueQuery } from '../../termbase/queue/list.ts';
import type { Operation } from '../../threads/messages.ts';
import type { MainContext } from '../call.ts';
import { askerOf, type AskingProgress } from './asker.ts';
import { queueSteps } from './calls.ts';
import { proposerOf } from './proposer.ts';

function attended<Input extends Direction, Output>(
  step: Operation<Input, Output>,
): (ctx: MainContext, input: Input) => Promise<Output> {
  return (ctx, input) => {
    proposerOf(ctx.lease).attend(directionOf(input));
    return ctx.run(step, input);
  };
}

export function queuedProposals({ lease }: MainContext, { id }: { id: number }): Promise<Proposal[]> {
  return proposerOf(lease).proposalsFor(id);
}

export async function listQueue(
  ctx: MainContext,
  query: QueueQuery,
): Promise<QueuePage & { asking: AskingProgress | null }> {
  return {
    ...(await attended(queueSteps.listQueue)(ctx, query)),
    asking: askerOf(ctx.lease).progressIn(query),
  };
}

export const queueTerms = attended(queueSteps.queueTerms);
export const queueGaps = attended(queueSteps.queueGaps);
export const removeQueued = attended(queueSteps.removeQueued);
export const previewBulkAccept = attended(queueSteps.previewBulkAccept);
export const bulkAccept = attended(queueSteps.bulkAccept);
