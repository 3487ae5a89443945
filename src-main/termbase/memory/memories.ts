import { type Direction, languagesMatch } from '../../core/languages.ts';
import type { Memory } from '../../core/memory.ts';
import { Problem } from '../../core/problem.ts';
import { prepared, type ReadHandle, type WriteHandle } from '../handle.ts';

/** A file with memories: the term base, or a volume of the library. */
export interface MemoryStore {
  db: ReadHandle;
  /** Its name, where it is a reference. */
  reference?: string;
}

/** The memories of one file that hold a direction's source language on one side, with the sides named to suit. */
export interface Serving extends MemoryStore {
  segments: number;
  /** A JSON list of memory ids, for `json_each`. */
  memories: string;
  source: 'a' | 'b';
  target: 'a' | 'b';
}

export function listMemories(db: ReadHandle): Memory[] {
  return prepared<Omit<Memory, 'languages'> & { a: string; b: string }>(
    db,
    'SELECT id, name, language_a AS a, language_b AS b, segments, imported_at AS importedAt FROM memory ORDER BY id',
  )
    .all()
    .map(({ a, b, ...memory }) => ({ ...memory, languages: [a, b] }));
}

/** None for a file in which no memory serves the direction, and two only between variants of one language. */
export function serving(stores: readonly MemoryStore[], { from, to }: Direction): Serving[] {
  return stores.flatMap((store) => {
    const [forward, backward]: Memory[][] = [[], []];
    for (const memory of listMemories(store.db)) {
      const [a, b] = memory.languages;
      const reversed = languagesMatch(from, b) && languagesMatch(to, a);
      if (reversed && (from === b || to === a)) backward.push(memory);
      else if (languagesMatch(from, a) && languagesMatch(to, b)) forward.push(memory);
      else if (reversed) backward.push(memory);
    }
    return [forward, backward]
      .map((memories): Serving => ({
        ...store,
        memories: JSON.stringify(memories.map(({ id }) => id)),
        segments: memories.reduce((sum, { segments }) => sum + segments, 0),
        ...(memories === forward ? { source: 'a', target: 'b' } : { source: 'b', target: 'a' }),
      }))
      .filter(({ memories }) => memories !== '[]');
  });
}

/** One for each memory of a direction, and different from that of any memory in any copy of the term base. */
export function memoryMarks(db: ReadHandle, direction: Direction): string[] {
  const ids = serving([{ db }], direction).flatMap(({ memories }) => JSON.parse(memories) as number[]);
  return listMemories(db)
    .filter(({ id }) => ids.includes(id))
    .map(({ id, importedAt }) => `${id} ${importedAt}`);
}

/** Its segments stay, out of sight, so that undo can bring it back. */
export function removeMemory(db: WriteHandle, id: number): Memory {
  const memory = listMemories(db).find((each) => each.id === id);
  if (!memory) {
    throw new Problem(
      'bad-input',
      'That translation memory has already been removed. Choose one from the list.',
    );
  }
  prepared(db, 'DELETE FROM memory WHERE id = ?').run(id);
  return memory;
}

/** Deletes the segments of memories that neither undo nor redo can bring back. */
export function dropLostSegments(db: WriteHandle): void {
  const lost = prepared<number>(
    db,
    `SELECT DISTINCT memory_id FROM segment WHERE memory_id NOT IN (
       SELECT id FROM memory UNION SELECT row FROM images WHERE table_name = 'memory' AND image IS NOT NULL
     )`,
  )
    .pluck()
    .all();
  for (const id of lost) {
    prepared(db, 'DELETE FROM segment_words WHERE rowid IN (SELECT id FROM segment WHERE memory_id = ?)').run(
      id,
    );
    prepared(db, 'DELETE FROM segment WHERE memory_id = ?').run(id);
  }
}
