import type { Direction } from '../../app/contract/look-up.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import { openForReading } from '../../termbase/open.ts';
import { TermSearch } from '../../termbase/search/term-search.ts';
import type { Job } from '../messages.ts';
import { Lexicon } from './lexicon.ts';

export interface LookUpJob extends Job {
  reader: Reader;
}

/** Both directions of the pair on screen, and one more for a script or a queue. Each can take 100 MB and more. */
const KEPT_LEXICONS = 3;

/** A thread's read-only view of a term base, with the directions that it used last. */
export class Reader {
  readonly db: ReadHandle;
  readonly search: TermSearch;
  /** Least recently used first. */
  #lexicons: Lexicon[] = [];

  constructor(file: string) {
    this.db = openForReading(file);
    this.search = new TermSearch(this.db);
  }

  /** Up to date with the term base. */
  lexicon(direction: Direction): Lexicon {
    const kept = this.#lexicons.find(({ from, to }) => from === direction.from && to === direction.to);
    // Room is made first, so that the oldest can be collected while the newest is built. One that fails to catch
    // up is dropped, since it may be half changed.
    this.#lexicons = this.#lexicons.filter((lexicon) => lexicon !== kept).slice(1 - KEPT_LEXICONS);
    const lexicon = kept ?? new Lexicon(this.db, direction);
    lexicon.catchUp();
    this.#lexicons.push(lexicon);
    return lexicon;
  }

  /** Ends the read transaction. Long work does so early, or the write-ahead log could not be folded back. */
  release(): void {
    if (this.db.inTransaction) this.db.exec('ROLLBACK');
  }
}
