import type { Concordance, ConcordanceQuery, Memory } from '../../core/memory.ts';
import { canonicalTag } from '../../termbase/languages.ts';
import { searchMemory as search } from '../../termbase/memory/concordance.ts';
import * as memories from '../../termbase/memory/memories.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import type { Undoable } from '../decisions/calls.ts';

export function listMemories({ db }: StorageContext): Memory[] {
  return memories.listMemories(db);
}

export function searchMemory({ db }: StorageContext, query: ConcordanceQuery): Concordance {
  return search(db, { ...query, from: canonicalTag(query.from), to: canonicalTag(query.to) });
}

export function removeMemory(ctx: StorageContext, { id }: { id: number }): Undoable & { segments: number } {
  return ctx.change({ kind: 'remove-memory', label: '' }, (change) => {
    const { name, segments } = memories.removeMemory(change.db, id);
    change.relabel(`Remove the memory ${name}`);
    return { segments, change: change.undoable };
  });
}
