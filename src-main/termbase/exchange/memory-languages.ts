import { prepared, type WriteHandle } from '../handle.ts';

/** A memory that turned out to hold several regional variants is filed under the language that they share. */
export function widenMemory(db: WriteHandle, memory: number, variant: string, language: string): void {
  for (const side of ['language_a', 'language_b'])
    prepared(db, `UPDATE memory SET ${side} = ? WHERE id = ? AND ${side} = ?`).run(language, memory, variant);
}
