import { z } from 'zod';
import { MAX_BATCH_SIZE, MAX_TEXT_LENGTH } from '../../core/limits.ts';
import { MAX_CONCORDANCE_QUERY } from '../../core/memory.ts';
import { calls, canonical, direction, directionAlone, fileToken, nothing, steps } from '../call.ts';

/** A few hours' review. */
export const DEFAULT_PAIRS = 500;
const MOST_PAIRS = 10_000;
const MOST_FILES = 1000;

const shortText = z.string().max(200);
const text = z.string().max(MAX_TEXT_LENGTH);

export const memoryCalls = {
  ...calls('storage', () => import('./memories.ts'), {
    /** The term base's own. Those that are references are in `listReferences`. */
    listMemories: nothing,
    removeMemory: z.strictObject({ id: z.int().positive() }),
    /** Stores segments as a memory, such as those of `alignDocuments` once they are corrected. */
    addMemory: z
      .strictObject({
        ...direction,
        name: z.string().trim().min(1).max(1000),
        segments: z
          .array(z.object({ source: text, target: text }))
          .min(1)
          .max(10 * MAX_BATCH_SIZE),
      })
      .transform(canonical),
  }),
  ...calls('browsing', () => import('./search.ts'), {
    /** Finds the words of `query` in a row, the last one also as the start of a word, whatever their case or accents. */
    searchMemory: z.strictObject({
      ...direction,
      query: z.string().max(MAX_CONCORDANCE_QUERY),
      side: z.enum(['source', 'target', 'both']).default('both'),
      offset: z.int().min(0).default(0),
      limit: z.int().min(1).max(200).default(50),
    }),
  }),
  ...calls('reading', () => import('./align.ts'), {
    /** Pairs the sentences of a document and its translation, and stores nothing. */
    alignDocuments: z
      .strictObject({ ...direction, source: fileToken, target: fileToken, encoding: shortText.optional() })
      .transform(canonical),
  }),
  ...calls('main', () => import('./extracting.ts'), {
    /** The term pairs of bilingual files or, without `files`, of the term base's memories. With `queue`, the new ones are queued. */
    extractPairs: z
      .strictObject({
        ...direction,
        files: z.array(fileToken).min(1).max(MOST_FILES).optional(),
        top: z.int().min(1).max(MOST_PAIRS).default(DEFAULT_PAIRS),
        queue: z.boolean().optional(),
        encoding: shortText.optional(),
        sheet: shortText.optional(),
        columns: z.array(shortText).optional(),
        force: z.boolean().optional(),
      })
      .transform(canonical),
    /** Queues the new pairs of the term base's memories. */
    queueMined: directionAlone,
  }),
};

export const memorySteps = steps('training', () => import('./extract.ts'), 'findPairs');
