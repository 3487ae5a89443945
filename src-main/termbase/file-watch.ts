import { statSync } from 'node:fs';
import { fileNumberOf } from '../formats/disk.ts';
import type { ReadHandle } from './handle.ts';
import { takeOwnToken, tokenOf } from './log.ts';
import { dataVersionOf } from './revisions.ts';

export type Fate = 'there' | 'gone' | 'replaced';

/** Changes whenever the file is written. Undefined where there is none. */
function stateOf(path: string): string | undefined {
  const found = statSync(path, { bigint: true, throwIfNoEntry: false });
  return found && `${found.size} ${found.mtimeNs} ${found.ctimeNs}`;
}

/**
 * Notices what other programs do to an open term base behind SQLite's back. SQLite would go on from the pages that
 * it remembers, and so corrupt a file that was copied over the one that it opened.
 */
export class FileWatch {
  readonly fileNumber?: string;
  readonly #db: ReadHandle;
  #state?: string;
  #seen: { token: string; dataVersion: number };
  #overwritten = false;

  constructor(db: ReadHandle) {
    this.#db = db;
    this.fileNumber = fileNumberOf(db.name);
    this.#state = stateOf(db.name);
    this.#seen = this.#read();
    takeOwnToken(db);
  }

  fate(): Fate {
    const number = fileNumberOf(this.#db.name);
    if (number === undefined) return 'gone';
    return number !== this.fileNumber || (this.#overwritten ||= this.#isOverwritten()) ? 'replaced' : 'there';
  }

  /** A new seal without a commit by any connection means that the file's bytes came from elsewhere. */
  #isOverwritten(): boolean {
    const state = stateOf(this.#db.name);
    if (state === this.#state) return false;
    try {
      this.#db.pragma('shrink_memory');
      const [before, now] = [this.#seen, this.#read()];
      [this.#seen, this.#state] = [now, state];
      const expected = takeOwnToken(this.#db) ?? before.token;
      return now.token !== expected && now.dataVersion === before.dataVersion;
    } catch (error) {
      // Any other file in its place can fail to be read in many ways. A passing fault of the disk says nothing.
      return !/IOERR|BUSY/.test((error as { code?: string }).code ?? '');
    }
  }

  #read(): { token: string; dataVersion: number } {
    const db = this.#db;
    return db.transaction(() => ({ token: tokenOf(db), dataVersion: dataVersionOf(db) }))();
  }
}
