import { createHash } from 'node:crypto';
import type { Segment } from '../../engine/proposal.ts';
import { tidy } from '../../engine/text/fold.ts';
import { prepared, type WriteHandle } from '../handle.ts';
import type { Change } from '../history/change.ts';
import { dropLostSegments, removeMemory } from './memories.ts';
import { indexedForm } from './words.ts';

/** At 96 bits, two different segments never share a digest in practice. */
const DIGEST_BYTES = 12;

/** A change to the term base, or a volume of the library. */
export type MemoryPlace = Pick<Change, 'db' | 'reliesOn'>;

/** Stores one translation memory. */
export class MemoryWriter {
  private readonly db: WriteHandle;
  private readonly change: MemoryPlace;
  /** The memories that already hold some of its segments. */
  private readonly holders = new Set<number>();
  private readonly id: number;
  private readonly languages: string[];
  private readonly reversed: boolean;
  private stored = 0;
  private added = 0;
  private duplicates = 0;

  constructor(change: MemoryPlace, { name, from, to }: { name: string; from: string; to: string }) {
    const { db } = change;
    this.db = db;
    this.change = change;
    this.reversed = to < from;
    this.languages = this.reversed ? [to, from] : [from, to];
    const insert = prepared(
      db,
      'INSERT INTO memory (name, language_a, language_b, imported_at) VALUES (?, ?, ?, ?)',
    );
    this.id = Number(insert.run(name, ...this.languages, new Date().toISOString()).lastInsertRowid);
  }

  /** False where this or another memory already holds the segment, in either direction. */
  add({ source, target }: Segment): boolean {
    const [a, b] = (this.reversed ? [target, source] : [source, target]).map(tidy);
    const digest = createHash('sha256')
      .update([...this.languages, a, b].join('\n'))
      .digest()
      .subarray(0, DIGEST_BYTES);
    const holder = prepared<number>(
      this.db,
      'SELECT memory.id FROM segment CROSS JOIN memory ON memory.id = memory_id WHERE digest = ?',
    )
      .pluck()
      .get(digest);
    const isNew = holder === undefined;
    if (!isNew) this.holders.add(holder);
    const { changes, lastInsertRowid } = prepared(
      this.db,
      'INSERT OR IGNORE INTO segment (memory_id, text_a, text_b, digest) VALUES (?, ?, ?, ?)',
    ).run(this.id, a, b, digest);
    if (changes > 0) {
      const index = prepared(this.db, 'INSERT INTO segment_words (rowid, a, b) VALUES (?, ?, ?)');
      index.run(lastInsertRowid, indexedForm(a), indexedForm(b));
      this.stored++;
    }
    if (isNew) this.added++;
    else this.duplicates++;
    return isNew;
  }

  /** A memory that brought nothing new is not kept. */
  finish(): { memory: number | null; added: number; duplicates: number } {
    const { added, duplicates } = this;
    if (added === 0) this.discard();
    else prepared(this.db, 'UPDATE memory SET segments = ? WHERE id = ?').run(this.stored, this.id);
    return { memory: added === 0 ? null : this.id, added, duplicates };
  }

  private discard(): void {
    removeMemory(this.db, this.id);
    prepared(this.db, "DELETE FROM images WHERE table_name = 'memory' AND row = ?").run(this.id);
    dropLostSegments(this.db);
    for (const holder of this.holders) this.change.reliesOn('memory', holder);
  }
}
