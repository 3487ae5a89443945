import type { ConceptRows } from '../concepts/rows.ts';
import { prepared, type WriteHandle } from '../handle.ts';
import { addRevision, MAX_LISTED_CONCEPTS } from '../revisions.ts';
import { recordings } from './images.ts';

export interface ChangeDescription {
  kind: string;
  /** What the user did, to follow the word "Undo". */
  label: string;
  who: string;
  /** Does the work and then takes it back. */
  dryRun?: boolean;
}

/** One transaction, and one step of undo. It exists only inside `recordChange`. */
export class Change {
  readonly db: WriteHandle;
  readonly id: number;
  readonly who: string;
  readonly at: string;
  readonly #tables = new Set<string>();
  readonly #concepts = new Set<number>();
  #firstAdded = Infinity;
  #lastAdded = 0;

  constructor(db: WriteHandle, { kind, label, who }: ChangeDescription) {
    this.db = db;
    this.who = who;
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

  relabel(label: string): void {
    prepared(this.db, 'UPDATE changes SET label = ? WHERE id = ?').run(label, this.id);
  }

  commit(): void {
    const { db, id } = this;
    // What was undone cannot be redone on top of something new.
    if (this.undoable) prepared(db, 'DELETE FROM changes WHERE undone IS NOT NULL').run();
    else prepared(db, 'DELETE FROM changes WHERE id = ?').run(id);
    if (this.#lastAdded > 0) {
      const sql = 'UPDATE changes SET first_concept = ?, last_concept = ? WHERE id = ?';
      prepared(db, sql).run(this.#firstAdded, this.#lastAdded, id);
    }
    if (this.#concepts.size + this.#tables.size > 0) {
      addRevision(db, { concepts: [...this.#concepts], tables: [...this.#tables] });
    }
    db.exec('COMMIT');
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
  db.exec('BEGIN IMMEDIATE');
  try {
    const change = new Change(db, description);
    const result = work(change);
    if (!description.dryRun) change.commit();
    return result;
  } finally {
    recordings.delete(db);
    // SQLite rolls back by itself after some failures, such as a full disk.
    if (db.inTransaction) db.exec('ROLLBACK');
  }
}
