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

/** Changes whenever the segments of a direction do, and is empty where it has none. */
export function memoryStamp(db: ReadHandle, from: string, to: string): string {
  return orientations(db, from, to)
    .map(({ source, memories }) => source + memories)
    .join('');
}

/** Gives the number of segments removed. Call it inside a transaction. */
export function removeMemory(db: WriteHandle, id: number): number {
  prepared(db, 'DELETE FROM segment_words WHERE rowid IN (SELECT id FROM segment WHERE memory_id = ?)').run(
    id,
  );
  const segments = prepared(db, 'DELETE FROM segment WHERE memory_id = ?').run(id).changes;
  if (prepared(db, 'DELETE FROM memory WHERE id = ?').run(id).changes === 0) {
    throw new Problem(
      'bad-input',
      'That translation memory has already been removed. Choose one from the list.',
    );
  }
  return segments;
}
