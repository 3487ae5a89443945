import { z } from 'zod';
import type { Proposal } from '../../engine/proposal.ts';
import { direction, returns } from './call.ts';

export type QueueOrigin = 'list' | 'scan' | 'gap' | 'memory';

/** A term that waits for a decision. */
export interface QueueItem {
  id: number;
  term: string;
  origin: QueueOrigin;
  /** The sentence that the term was found in. */
  context: string | null;
  /** The concept whose gap the term fills. */
  concept: number | null;
  skipped: boolean;
  /** True until proposals have been computed, and again while they are refreshed. */
  pending: boolean;
  /** The first proposal; null where there is none. */
  best: Omit<Proposal, 'evidence'> | null;
}

export interface QueuePage {
  items: QueueItem[];
  /** Counts over the whole queue of this direction. */
  total: number;
  pending: number;
  skipped: number;
}

export interface QueueReport {
  added: number;
  alreadyQueued: number;
  /** Terms that the term base already translates. */
  known: number;
  refused: { term: string; reason: string }[];
}

export interface BulkPreview {
  items: { id: number; term: string; target: string; confidence: number }[];
  /** Above the threshold, but left out for a warning. */
  withWarnings: number;
  /** Left out because their proposals are not ready. */
  pending: number;
}

export interface QueueEvents {
  /** Terms were added, decided or given proposals. */
  queueChanged: { from: string; to: string };
}

const id = z.int().positive();

export const queueCalls = {
  queueTerms: returns<QueueReport>().from(
    z.strictObject({
      ...direction,
      terms: z.array(z.strictObject({ term: z.string(), context: z.string().optional() })),
      origin: z.enum(['list', 'scan']).default('list'),
    }),
  ),
  /** Every concept that has the source language and lacks the target language. */
  queueGaps: returns<QueueReport>().from(z.strictObject(direction)),
  /** Well-attested pairs from the translation memory. Trains first where it must. */
  queueMined: returns<QueueReport>().from(z.strictObject(direction)),
  /** Skipped terms come last in every order. Listing also resumes the computing of proposals. */
  listQueue: returns<QueuePage>().from(
    z.strictObject({
      ...direction,
      sort: z.enum(['confidence', 'doubt', 'added', 'term']).default('confidence'),
      offset: z.int().min(0).default(0),
      limit: z.int().min(0).optional(),
    }),
  ),
  /** The proposals for one term, with their evidence. A pending term is worked out on the spot. */
  queuedProposals: returns<Proposal[]>().from(z.strictObject({ id })),
  /** `target` is any of the proposals, or the reviewer's own wording. Undo brings the term back. */
  acceptQueued: returns<{ concept: number }>().from(
    z.strictObject({
      id,
      target: z.string(),
      partOfSpeech: z.string().max(64).optional(),
      gender: z.string().max(64).optional(),
    }),
  ),
  /** Rejects one proposal. The term stays in the queue with the others. */
  rejectQueued: returns<null>().from(z.strictObject({ id, target: z.string() })),
  skipQueued: returns<null>().from(z.strictObject({ id, skipped: z.boolean().default(true) })),
  /** Without `ids`, empties the queue of this direction. */
  removeQueued: returns<{ removed: number }>().from(
    z.strictObject({ ...direction, ids: z.array(id).optional() }),
  ),
  previewBulkAccept: returns<BulkPreview>().from(
    z.strictObject({ ...direction, threshold: z.number().min(0).max(1) }),
  ),
  /** Accepts exactly the pairs that the preview showed, as one change with one undo. */
  bulkAccept: returns<{ accepted: number }>().from(
    z.strictObject({ ...direction, items: z.array(z.object({ id, target: z.string() })) }),
  ),
};
