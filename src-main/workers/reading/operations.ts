import type { Concordance, ConcordanceQuery, Memory } from '../../core/memory.ts';
import { canonicalTag } from '../../termbase/languages.ts';
import { searchMemory } from '../../termbase/memory/concordance.ts';
import { listMemories, removeMemory } from '../../termbase/memory/memories.ts';
import type { StorageJob } from '../storage/job.ts';

/** These run in the storage thread. */
export const memoryOperations = {
  listMemories: ({ db }: StorageJob): Memory[] => listMemories(db),

  searchMemory: ({ db }: StorageJob, query: ConcordanceQuery): Concordance =>
    searchMemory(db, { ...query, from: canonicalTag(query.from), to: canonicalTag(query.to) }),

  removeMemory: ({ change }: StorageJob, { id }: { id: number }): { segments: number } =>
    change({ kind: 'remove-memory', label: 'Remove a translation memory' }, ({ db }) => ({
      segments: removeMemory(db, id),
    })),
};
