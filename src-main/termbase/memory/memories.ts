import { languagesMatch } from '../../core/languages.ts';
import type { Memory } from '../../core/memory.ts';
import { Problem } from '../../core/problem.ts';
import { prepared, type ReadHandle, type WriteHandle } from '../handle.ts';

/** The memories that hold a direction's source language on one side, with the sides named to suit. */
export interface Orientation {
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

/** None where no memory serves the direction, and two only between variants of one language. */
export function orientations(db: ReadHandle, from: string, to: string): Orientation[] {
  const [forward, backward]: number[][] = [[], []];
  for (const { id, languages } of listMemories(db)) {
    const [a, b] = languages;
    const reversed = languagesMatch(from, b) && languagesMatch(to, a);
    if (reversed && (from === b || to === a)) backward.push(id);
    else if (languagesMatch(from, a) && languagesMatch(to, b)) forward.push(id);
    else if (reversed) backward.push(id);
  }
  const both: Orientation[] = [
    { memories: JSON.stringify(forward), source: 'a', target: 'b' },
    { memories: JSON.stringify(backward), source: 'b', target: 'a' },
  ];
  return both.filter(({ memories }) => memories !== '[]');
}

/** One for each memory of a direction, and different from that of any memory in any copy of the term base. */
export function memoryMarks(db: ReadHandle, from: string, to: string): string[] {
  const ids = orientations(db, from, to).flatMap(({ memories }) => JSON.parse(memories) as number[]);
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
