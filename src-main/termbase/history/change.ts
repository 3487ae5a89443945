import { append } from '../../engine/text/tally.ts';
import type { ConceptRows } from '../concepts/rows.ts';
import { prepared, type WriteHandle } from '../handle.ts';
import { dropLostRows } from '../imports/rows.ts';
import { inWriteTransaction } from '../log.ts';
import { dropLostSegments } from '../memory/memories.ts';
import { addRevision, MAX_LISTED_CONCEPTS } from '../revisions.ts';
import { recordings } from './images.ts';
import { recordReliance, reliesOnAnother } from './reliance.ts';
import { putSkip, skipImage, SKIPS } from './skips.ts';

export interface ChangeDescription {
  kind: string;
  /** What the user did, to follow the word "Undo". */
  label: string;
  who: string;
  /** Does the work and then takes it back. */
  dryRun?: boolean;
  /** Stays in the history even where it only relies on others, unless it merely repeats them. */
  claims?: boolean;
}

/** One transaction, and one step of undo. It exists only inside `recordChange`. */
export class Change {
  readonly db: WriteHandle;
  readonly id: number;
  readonly who: string;
  readonly at: string;
  readonly #tables = new Set<string>();
  readonly #concepts = new Set<number>();
  readonly #reliedOn = new Map<string, number[]>();
  readonly #claims: boolean;
  #firstAdded = Infinity;
  #lastAdded = 0;

  constructor(db: WriteHandle, { kind, label, who, claims = false }: ChangeDescription) {
    this.db = db;
    this.who = who;
    this.#claims = claims;
    this.at = distinctTime();
    const insert = prepared(db, 'INSERT INTO changes (kind, label, who, at) VALUES (?, ?, ?, ?)');
    this.id = Number(insert.run(kind, label, who, this.at).lastInsertRowid);
    recordings.set(db, { change: this.id, tables: this.#tables });
  }

  /** Its id, or null while it has done nothing that undo could take back. */
  get undoable(): number | null {
    const imaged = prepared(this.db, 'SELECT 1 FROM images WHERE change = ? LIMIT 1').get(this.id);
    return this.#lastAdded > 0 || imaged ? this.id : null;
  }

  /** Ids only grow and there is one writer, so the concepts that a change adds form a range. */
  added(concept: number): void {
    this.#firstAdded = Math.min(this.#firstAdded, concept);
    this.#lastAdded = concept;
    this.#list(concept);
  }

  /** Call this before a concept is altered. */
  touching(concept: number, before: ConceptRows | undefined): void {
    if (concept >= this.#firstAdded) return;
    prepared(this.db, "INSERT OR IGNORE INTO images VALUES (?, 'concepts', ?, ?)").run(
      this.id,
      concept,
      before ? JSON.stringify(before) : null,
    );
    this.#list(concept);
  }

  /** Marks a queued term as skipped, or takes the mark away, so that undo can put it back. */
  setSkipped(item: number, skipped: boolean): void {
    const before = skipImage(this.db, item);
    if (skipped === (before !== null)) return;
    prepared(this.db, 'INSERT OR IGNORE INTO images VALUES (?, ?, ?, ?)').run(this.id, SKIPS, item, before);
    putSkip(this.db, item, skipped);
  }

  /** Call this for a row that the change would have added, had it not been there. Undo then cannot take it away. */
  reliesOn(table: string, row: number): void {
    append(this.#reliedOn, table, row);
  }

  relabel(label: string): void {
    prepared(this.db, 'UPDATE changes SET label = ? WHERE id = ?').run(label, this.id);
  }

  /** Enters the change in the history and in the log of revisions. */
  finish(): void {
    const { db, id } = this;
    for (const [table, rows] of this.#reliedOn) recordReliance(db, id, table, rows);
    const stays = this.undoable || (this.#claims && reliesOnAnother(db, id));
    // What was undone cannot be redone on top of something new.
    if (!stays) prepared(db, 'DELETE FROM changes WHERE id = ?').run(id);
    else if (prepared(db, 'DELETE FROM changes WHERE undone IS NOT NULL').run().changes > 0) {
      dropLostSegments(db);
      dropLostRows(db);
    }
    if (this.#lastAdded > 0) {
      const sql = 'UPDATE changes SET first_concept = ?, last_concept = ? WHERE id = ?';
      prepared(db, sql).run(this.#firstAdded, this.#lastAdded, id);
    }
    if (stays || this.#concepts.size + this.#tables.size > 0) {
      addRevision(db, { concepts: [...this.#concepts], tables: [...this.#tables] });
    }
  }

  #list(concept: number): void {
    if (this.#concepts.size <= MAX_LISTED_CONCEPTS) this.#concepts.add(concept);
  }
}

let lastTime = 0;

/** The time of its last change is what tells two states of an entry apart. */
function distinctTime(): string {
  const now = Date.now();
  const clockWasSetBack = lastTime - now > 1000;
  lastTime = clockWasSetBack ? now : Math.max(now, lastTime + 1);
  return new Date(lastTime).toISOString();
}

/** All or nothing: when this returns, the change is on the disk. */
export function recordChange<Result>(
  db: WriteHandle,
  description: ChangeDescription,
  work: (change: Change) => Result,
): Result {
  const record = (): Result => {
    const change = new Change(db, description);
    try {
      const result = work(change);
      change.finish();
      return result;
    } finally {
      recordings.delete(db);
    }
  };
  return inWriteTransaction(db, record, { keep: !description.dryRun });
}
