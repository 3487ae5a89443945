import { z } from 'zod';
import { MAX_TEXT_LENGTH } from '../../core/limits.ts';
import { calls, canonical, direction, directionAlone, nothing, steps } from '../call.ts';
import { sense } from '../decisions/calls.ts';

const id = z.int().positive();

export const queueCalls = {
  ...calls('browsing', () => import('./directions.ts'), {
    /** The directions in which terms wait, and how many. */
    queuedDirections: nothing,
  }),
  ...calls('main', () => import('./attend.ts'), {
    queueTerms: z
      .strictObject({
        ...direction,
        terms: z.array(z.strictObject({ term: z.string(), context: z.string().optional() })),
        origin: z.enum(['list', 'scan']).default('list'),
      })
      .transform(canonical),
    /** Every concept that has the source language and lacks the target language. */
    queueGaps: directionAlone,
    /** Skipped terms come last in every order. Listing also resumes the computing of proposals. */
    listQueue: z
      .strictObject({
        ...direction,
        sort: z.enum(['confidence', 'doubt', 'added', 'term']).default('confidence'),
        offset: z.int().min(0).default(0),
        limit: z.int().min(0).optional(),
        /** Only the terms of this job. */
        job: id.optional(),
      })
      .transform(canonical),
    /** The proposals for one term, with their evidence. A pending term is worked out on the spot. */
    queuedProposals: z.strictObject({ id }),
    /** Without `ids`, empties the queue of this direction, or takes off the terms of `job`. */
    removeQueued: z
      .strictObject({ ...direction, ids: z.array(id).optional(), job: id.optional() })
      .transform(canonical),
    previewBulkAccept: z
      .strictObject({ ...direction, threshold: z.number().min(0).max(1), job: id.optional() })
      .transform(canonical),
    /** Accepts the pairs that the preview showed, as one change with one undo. Spellings of one term share an entry. */
    bulkAccept: z
      .strictObject({ ...direction, items: z.array(z.object({ id, target: z.string() })) })
      .transform(canonical),
  }),
  ...calls('storage', () => import('./review.ts'), {
    /** `target` is any of the proposals, or the reviewer's own wording. Undo brings the term back. */
    acceptQueued: z.strictObject({
      id,
      target: z.string(),
      partOfSpeech: z.string().max(64).optional(),
      gender: z.string().max(64).optional(),
      synonymOf: id.optional(),
      newConcept: z.boolean().optional(),
      sense: sense.optional(),
      /** As for `accept`. */
      awaiting: z.string().max(MAX_TEXT_LENGTH).optional(),
    }),
    /** Puts another wording in the place of a term that was badly cut or misspelt. It keeps its sentence. */
    correctQueued: z.strictObject({ id, term: z.string() }),
    /** Rejects one proposal. The term stays in the queue with the others. */
    rejectQueued: z.strictObject({ id, target: z.string() }),
    /** It is a step of undo only where `undoable` asks for that, since older programs count their steps without it. */
    skipQueued: z.strictObject({
      id,
      skipped: z.boolean().default(true),
      undoable: z.boolean().default(false),
    }),
  }),
};

export const queueSteps = {
  ...steps(
    'storage',
    () => import('./review.ts'),
    'queueTerms',
    'queueGaps',
    'listQueue',
    'removeQueued',
    'previewBulkAccept',
    'bulkAccept',
    'readQueued',
    'takePending',
    'takeByOpinion',
    'keepProposals',
  ),
};
