import { searchKey } from '../../engine/text/fold.ts';
import { prepared, type ReadHandle } from '../handle.ts';
import { inLanguage } from '../languages.ts';
import { statusRank } from '../pairs.ts';
import { SIGNATURE_WORDS, writeSignature } from './signature.ts';

/**
 * The search keys of one language, in memory, each in a numbered slot. Going through all of them by signature takes
 * milliseconds, and unlike a full-text index in the file, it costs an import nothing, finds parts of words of any
 * length and has no query language for a term to be mistaken for.
 */
export class TermIndex {
  readonly keys: string[] = [];
  /** By slot; 0 once the term is gone. */
  readonly concepts: number[] = [];
  /** By slot: whether the term is the one that stands for its concept. */
  readonly heads: boolean[] = [];
  signatures = new Int32Array(1024);
  highestConcept = 0;
  readonly #db: ReadHandle;
  readonly #language: string;
  readonly #order: number[] = [];

  constructor(db: ReadHandle, language: string) {
    this.#db = db;
    this.#language = language;
    this.#load('true');
  }

  reload(changed: readonly number[]): void {
    const gone = new Set(changed);
    const { concepts } = this;
    for (let slot = 0; slot < concepts.length; slot++) if (gone.has(concepts[slot])) concepts[slot] = 0;
    this.#load('concept IN (SELECT value FROM json_each(?))', JSON.stringify(changed));
  }

  /** The slots in use, by key. After an edit they are nearly in order already, which the sort makes use of. */
  alphabetical(): number[] {
    const { keys, concepts } = this;
    if (this.#order.length < keys.length) {
      while (this.#order.length < keys.length) this.#order.push(this.#order.length);
      this.#order.sort((a, b) => (keys[a] < keys[b] ? -1 : Number(keys[a] > keys[b])));
    }
    return this.#order.filter((slot) => concepts[slot] !== 0);
  }

  #load(where: string, ...parameters: string[]): void {
    const rows = prepared<[number, string, number]>(
      this.#db,
      `SELECT concept, key, ${statusRank('terms')} FROM terms
       WHERE ${inLanguage(this.#db, this.#language, '+language')} AND ${where} ORDER BY id`,
    ).raw();
    let head = { concept: 0, slot: 0, rank: 0 };
    for (const [concept, key, rank] of rows.iterate(...parameters)) {
      const slot = this.#add(concept, searchKey(key));
      if (concept === head.concept && rank >= head.rank) continue;
      if (concept === head.concept) this.heads[head.slot] = false;
      this.heads[slot] = true;
      head = { concept, slot, rank };
    }
  }

  #add(concept: number, key: string): number {
    const slot = this.keys.push(key) - 1;
    this.concepts.push(concept);
    this.heads.push(false);
    this.highestConcept = Math.max(this.highestConcept, concept);
    if (slot * SIGNATURE_WORDS >= this.signatures.length) {
      const larger = new Int32Array(2 * this.signatures.length);
      larger.set(this.signatures);
      this.signatures = larger;
    }
    writeSignature(key, this.signatures, slot * SIGNATURE_WORDS);
    return slot;
  }
}
