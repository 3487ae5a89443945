/** The reviewer's decisions on queued terms. */
import type { Direction } from '../../core/languages.ts';
import type { Proposal } from '../../engine/proposal.ts';
import { fold } from '../../engine/text/fold.ts';
import { acceptPair, type Placement } from '../decisions/accept.ts';
import { rejectPair } from '../decisions/reject.ts';
import { prepared, type WriteHandle } from '../handle.ts';
import type { Change } from '../history/change.ts';
import { setProposals } from './proposals.ts';
import { type QueuedTerm, readWaiting } from './waiting.ts';

export interface Wording extends Omit<Placement, 'concept'> {
  target: string;
  partOfSpeech?: string;
  gender?: string;
  awaiting?: string;
}

export function proposalFor({ proposals }: QueuedTerm, target: string): Proposal | undefined {
  return proposals.find(({ text }) => fold(text) === fold(target));
}

/** Undo puts the row of `queue` back, skipped if it was. Without the rest of its state it is worked out afresh. */
export function removeQueued(change: Change, id: number): void {
  const { db } = change;
  change.setSkipped(id, false);
  prepared(db, 'DELETE FROM queue WHERE id = ?').run(id);
  prepared(db, 'DELETE FROM queue_state WHERE item = ?').run(id);
}

export function acceptQueued(change: Change, queued: QueuedTerm, wording: Wording): number {
  const { id, from, to, term: source, concept, context, proposals } = queued;
  removeQueued(change, id);
  return acceptPair(change, {
    ...wording,
    from,
    to,
    source,
    concept: concept || undefined,
    context: context ?? undefined,
    proposal: proposalFor(queued, wording.target) ?? proposals.at(0),
  });
}

/** The next proposal moves up at once, though all are then worked out again. */
export function rejectQueued(change: Change, queued: QueuedTerm, target: string): void {
  const { id, from, to, term: source, proposals } = queued;
  const proposal = proposalFor(queued, target);
  rejectPair(change, { from, to, source, target, proposal });
  setProposals(
    change.db,
    id,
    proposals.filter((other) => other !== proposal),
    { pending: true, rejections: 0 },
  );
}

export function waitingIds(db: WriteHandle, { from, to }: Direction): Set<number> {
  return new Set(readWaiting(db, { from, to }).map(({ id }) => id));
}
