import type { Direction } from '../../core/languages.ts';
import type { Memory } from '../../core/memory.ts';
import type { Segment } from '../../engine/proposal.ts';
import { cleanTerm } from '../../formats/details.ts';
import * as memories from '../../termbase/memory/memories.ts';
import { MemoryWriter } from '../../termbase/memory/writer.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import type { Undoable } from '../decisions/calls.ts';

export function listMemories({ db }: StorageContext): Memory[] {
  return memories.listMemories(db);
}

export function removeMemory(ctx: StorageContext, { id }: { id: number }): Undoable & { segments: number } {
  return ctx.change({ kind: 'remove-memory', label: '' }, (change) => {
    const { name, segments } = memories.removeMemory(change.db, id);
    change.relabel(`Remove the memory ${name}`);
    return { segments, change: change.undoable };
  });
}

/** `added` counts the segments that no memory held. With none, no memory is kept. */
export function addMemory(
  ctx: StorageContext,
  { segments, ...memory }: Direction & { name: string; segments: Segment[] },
): Undoable & { added: number } {
  ctx.refuseSample();
  return ctx.change({ kind: 'import', label: `Add the memory ${memory.name}` }, (change) => {
    const writer = new MemoryWriter(change, memory);
    segments.forEach((segment, done) => {
      ctx.progress({ stage: 'Saving', fraction: done / segments.length });
      const [source, target] = [cleanTerm(segment.source), cleanTerm(segment.target)];
      if (source && target) writer.add({ source, target });
    });
    const { added } = writer.finish();
    return { added, change: added > 0 ? change.undoable : null };
  });
}
