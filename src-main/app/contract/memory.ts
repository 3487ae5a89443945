import { z } from 'zod';
import { type Concordance, MAX_CONCORDANCE_QUERY, type Memory } from '../../core/memory.ts';
import { direction, nothing, returns } from './call.ts';

export const memoryCalls = {
  listMemories: returns<Memory[]>().from(nothing),
  removeMemory: returns<{ segments: number }>().from(z.strictObject({ id: z.int().positive() })),
  /** Finds the words of `query` in a row, the last one also as the start of a word, whatever their case or accents. */
  searchMemory: returns<Concordance>().from(
    z.strictObject({
      ...direction,
      query: z.string().max(MAX_CONCORDANCE_QUERY),
      side: z.enum(['source', 'target', 'both']).default('both'),
      offset: z.int().min(0).default(0),
      limit: z.int().min(1).max(200).default(50),
    }),
  ),
};
