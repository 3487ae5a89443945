/** Grades and lengths beyond these are not told apart. */
const GRADES = 16;
const LENGTHS = 256;

/**
 * Orders concepts by their best match: lowest grade, then shortest term, then oldest. A one-letter query matches
 * nearly everything, so this counts instead of comparing.
 */
export class Ranking {
  /** By concept; 0 for no match. */
  readonly #ranks: Uint16Array;

  constructor(highestConcept: number) {
    this.#ranks = new Uint16Array(highestConcept + 1);
  }

  add(concept: number, grade: number, length: number): void {
    const rank = 1 + Math.min(grade, GRADES - 1) * LENGTHS + Math.min(length, LENGTHS - 1);
    const held = this.#ranks[concept];
    if (held === 0 || rank < held) this.#ranks[concept] = rank;
  }

  concepts(): number[] {
    const ranks = this.#ranks;
    const starts = new Int32Array(GRADES * LENGTHS + 2);
    for (let concept = 0; concept < ranks.length; concept++)
      if (ranks[concept] > 0) starts[ranks[concept] + 1]++;
    for (let rank = 1; rank < starts.length; rank++) starts[rank] += starts[rank - 1];
    const ordered = new Array<number>(starts[starts.length - 1]);
    for (let concept = 0; concept < ranks.length; concept++) {
      if (ranks[concept] > 0) ordered[starts[ranks[concept]]++] = concept;
    }
    return ordered;
  }
}
