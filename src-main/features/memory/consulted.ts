/** The memories of a direction: the term base's own, then those that are references. */
import type { Direction } from '../../core/languages.ts';
import { type MemoryStore, memoryMarks } from '../../termbase/memory/memories.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import { referencesOf } from '../library/consulted.ts';

type Reader = Pick<ReaderContext, 'db' | 'termBase'>;

export function memoriesOf(ctx: Reader, direction: Direction): MemoryStore[] {
  const references = referencesOf(ctx, direction, 'memories');
  return [{ db: ctx.db }, ...references.map(({ db, name }) => ({ db, reference: name }))];
}

/** One for each memory, and another whenever its content is. */
export function marksOfMemories(ctx: Reader, direction: Direction): string[] {
  const references = referencesOf(ctx, direction, 'memories');
  return [...memoryMarks(ctx.db, direction), ...references.map(({ version }) => version)];
}
