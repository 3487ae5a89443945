/** The review queue's operations in the storage thread. */
import type { Direction } from '../../core/languages.ts';
import { checkTerm } from '../../core/limits.ts';
import { Problem } from '../../core/problem.ts';
import type { Proposal } from '../../engine/proposal.ts';
import { fold, tidy } from '../../engine/text/fold.ts';
import { putSkip } from '../../termbase/history/skips.ts';
import { inWriteTransaction } from '../../termbase/log.ts';
import { acceptInBulk } from '../../termbase/queue/bulk.ts';
import * as decide from '../../termbase/queue/decide.ts';
import { addToQueue, type NewTerm, readGaps } from '../../termbase/queue/fill.ts';
import type { BulkPreview, QueueOrigin, QueuePage, QueueReport } from '../../termbase/queue/items.ts';
import * as list from '../../termbase/queue/list.ts';
import {
  keepProposals as keep,
  type PendingTerm,
  readByOpinion,
  readPending,
} from '../../termbase/queue/proposals.ts';
import { type Basis, isSameBasis, refreshQueue } from '../../termbase/queue/refresh.ts';
import { type QueuedTerm, readWaiting, requireQueued } from '../../termbase/queue/waiting.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import { markOfSetting } from '../language-model/setting.ts';
import { modelFile, modelVersion } from '../training/model-cache.ts';
import { modelDirection } from '../training/model-direction.ts';

export interface WorkedOut extends Direction {
  /** As it was when the terms were handed out. */
  basis: Basis;
  results: { id: number; proposals: Proposal[] }[];
  /** A model that will add to them is still being trained, so the terms stay pending. */
  early: boolean;
}

function counted(terms: number): string {
  return `${terms} ${terms === 1 ? 'term' : 'terms'}`;
}

function refresh({ db, store }: StorageContext, direction: Direction): Basis {
  const termBase = store.session.describe();
  const model = modelVersion(modelFile(termBase, modelDirection(db, direction)));
  return refreshQueue(db, direction, model + markOfSetting(termBase.privateFolder));
}

export function queueTerms(
  ctx: StorageContext,
  input: Direction & { origin: QueueOrigin; terms: NewTerm[] },
): QueueReport {
  return ctx.change({ kind: 'queue', label: '' }, (change) => {
    const report = addToQueue(change, input, ctx.progress);
    change.relabel(`Add ${counted(report.added)} to the review queue`);
    return report;
  });
}

export function queueGaps(ctx: StorageContext, direction: Direction): QueueReport {
  return queueTerms(ctx, { ...direction, origin: 'gap', terms: readGaps(ctx.db, direction) });
}

export function listQueue(ctx: StorageContext, query: list.QueueQuery): QueuePage {
  refresh(ctx, query);
  return list.listQueue(ctx.db, query);
}

export function readQueued(ctx: StorageContext, { id }: { id: number }): QueuedTerm & { basis: Basis } {
  const basis = refresh(ctx, requireQueued(ctx.db, id));
  return { ...requireQueued(ctx.db, id), basis };
}

export function takePending(
  ctx: StorageContext,
  input: Direction & { after: number; limit: number },
): { basis: Basis; terms: PendingTerm[] } {
  const basis = refresh(ctx, input);
  return { basis, terms: readPending(ctx.db, input, input.after, input.limit) };
}

export function takeByOpinion(
  ctx: StorageContext,
  input: Parameters<typeof readByOpinion>[1],
): ReturnType<typeof readByOpinion> & { basis: Basis } {
  return { basis: refresh(ctx, input), ...readByOpinion(ctx.db, input) };
}

export function keepProposals(ctx: StorageContext, { basis, results, early, ...direction }: WorkedOut): void {
  inWriteTransaction(ctx.db, () => {
    const overtaken = !isSameBasis(basis, refresh(ctx, direction));
    for (const { id, proposals } of results) keep(ctx.db, id, proposals, overtaken || early);
  });
}

export function acceptQueued(
  ctx: StorageContext,
  { id, ...wording }: decide.Wording & { id: number },
): { concept: number } {
  return ctx.change({ kind: 'accept', label: '' }, (change) => {
    const queued = requireQueued(change.db, id);
    change.relabel(`Accept “${tidy(wording.target)}” for “${queued.term}”`);
    return { concept: decide.acceptQueued(change, queued, wording) };
  });
}

export function rejectQueued(ctx: StorageContext, { id, target }: { id: number; target: string }): null {
  return ctx.change({ kind: 'reject', label: '' }, (change) => {
    const queued = requireQueued(change.db, id);
    change.relabel(`Reject “${tidy(target)}” for “${queued.term}”`);
    decide.rejectQueued(change, queued, target);
    return null;
  });
}

/** `id` is the corrected term's, which is null where the term base translates that already. */
export function correctQueued(
  ctx: StorageContext,
  input: { id: number; term: string },
): { id: number | null; term: string } {
  const term = tidy(input.term);
  checkTerm(term);
  return ctx.change({ kind: 'queue', label: '' }, (change) => {
    const { from, to, origin, context, concept, term: before } = requireQueued(change.db, input.id);
    if (concept !== 0) throw new Problem('usage', `“${before}” is the term of an entry. Correct it there.`);
    change.relabel(`Correct “${before}” to “${term}”`);
    decide.removeQueued(change, input.id);
    const { known } = addToQueue(change, { from, to, origin, terms: [{ term, context }] }, ctx.progress);
    const alike = readWaiting(change.db, { from, to }).filter((each) => fold(each.term) === fold(term));
    return {
      id: known > 0 ? null : ((alike.find((each) => each.term === term) ?? alike.at(0))?.id ?? null),
      term,
    };
  });
}

export function skipQueued(
  ctx: StorageContext,
  { id, skipped, undoable }: { id: number; skipped: boolean; undoable: boolean },
): null {
  const { from, to, term } = requireQueued(ctx.db, id);
  const label = `${skipped ? 'Skip' : 'Bring back'} “${term}”`;
  if (undoable) ctx.change({ kind: 'queue', label }, (change) => change.setSkipped(id, skipped));
  else inWriteTransaction(ctx.db, () => putSkip(ctx.db, id, skipped));
  ctx.store.emit('queueChanged', { from, to });
  return null;
}

export function removeQueued(
  ctx: StorageContext,
  { ids, job, ...direction }: Direction & { ids?: number[]; job?: number },
): { removed: number } {
  return ctx.change({ kind: 'queue', label: '' }, (change) => {
    const waiting = decide.waitingIds(change.db, direction);
    const ofJob =
      job &&
      list.listQueue(change.db, { ...direction, job, sort: 'added', offset: 0 }).items.map(({ id }) => id);
    const chosen = [...(ids ?? (ofJob || waiting))].filter((id) => waiting.delete(id));
    for (const id of chosen) decide.removeQueued(change, id);
    change.relabel(`Remove ${counted(chosen.length)} from the review queue`);
    return { removed: chosen.length };
  });
}

export function previewBulkAccept(
  ctx: StorageContext,
  { threshold, job, ...direction }: Direction & { threshold: number; job?: number },
): BulkPreview {
  refresh(ctx, direction);
  return list.previewBulkAccept(ctx.db, { ...direction, job }, threshold);
}

export function bulkAccept(
  ctx: StorageContext,
  input: Direction & { items: { id: number; target: string }[] },
): { accepted: number } {
  return ctx.change({ kind: 'accept', label: '' }, (change) => {
    const accepted = acceptInBulk(change, input, ctx.progress);
    change.relabel(`Accept the proposals for ${counted(accepted)}`);
    return { accepted };
  });
}
