import { z } from 'zod';
import { MAX_CONCORDANCE_QUERY } from '../../core/memory.ts';
import { calls, direction, nothing } from '../call.ts';

export const memoryCalls = calls('storage', () => import('./memories.ts'), {
  listMemories: nothing,
  removeMemory: z.strictObject({ id: z.int().positive() }),
  /** Finds the words of `query` in a row, the last one also as the start of a word, whatever their case or accents. */
  searchMemory: z.strictObject({
    ...direction,
    query: z.string().max(MAX_CONCORDANCE_QUERY),
    side: z.enum(['source', 'target', 'both']).default('both'),
    offset: z.int().min(0).default(0),
    limit: z.int().min(1).max(200).default(50),
  }),
});
