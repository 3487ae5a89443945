import type { Pair } from '../../engine/proposal.ts';
import { fold, searchKey } from '../../engine/text/fold.ts';
import { letterPairs, spellingSimilarity } from '../../engine/text/similarity.ts';
import type { ReadHandle } from '../handle.ts';
import { canonicalTag } from '../languages.ts';
import { readPairs } from '../pairs.ts';
import { changesSince, currentRevision } from '../revisions.ts';
import { overlap, SIGNATURE_WORDS, signatureOf } from './signature.ts';
import { TermIndex } from './term-index.ts';

/** Signatures only estimate likeness, so several times as many terms as are shown get a closer look. */
const SHORTLIST = 100;
/** Below this, two terms share no more than a common ending. */
const LEAST_SIMILARITY = 0.4;

function shortlist({ keys, concepts, signatures }: TermIndex, key: string): number[] {
  const wanted = signatureOf(key);
  let best: { concept: number; share: number }[] = [];
  let floor = 0;
  const prune = (): void => {
    best = best.sort((a, b) => b.share - a.share).slice(0, SHORTLIST);
    if (best.length === SHORTLIST) floor = best[SHORTLIST - 1].share;
  };
  for (let slot = 0; slot < keys.length; slot++) {
    // A single character has no pairs, and so no signature.
    const share =
      key.length > 1
        ? overlap(wanted, signatures, slot * SIGNATURE_WORDS)
        : Number(keys[slot].includes(key)) / keys[slot].length;
    if (
      share > floor &&
      concepts[slot] !== 0 &&
      best.push({ concept: concepts[slot], share }) > 2 * SHORTLIST
    )
      prune();
  }
  prune();
  return best.map(({ concept }) => concept);
}

/** The indexes of a term base's languages, each built on first use and kept up to date with every revision. */
export class TermSearch {
  readonly #db: ReadHandle;
  readonly #indexes = new Map<string, TermIndex>();
  #revision: number;

  constructor(db: ReadHandle) {
    this.#db = db;
    this.#revision = currentRevision(db);
  }

  indexOf(language: string): TermIndex {
    const { revision, concepts } = changesSince(this.#db, this.#revision);
    if (concepts === 'all') this.#indexes.clear();
    else if (concepts.length > 0) for (const index of this.#indexes.values()) index.reload(concepts);
    this.#revision = revision;

    const tag = canonicalTag(language);
    let index = this.#indexes.get(tag);
    if (!index) this.#indexes.set(tag, (index = new TermIndex(this.#db, tag)));
    return index;
  }

  /** Entries whose source term is spelled much like `term`, closest first, one pair for each. */
  near(from: string, to: string, term: string, limit: number): Pair[] {
    const [key, letters] = [fold(term), letterPairs(term)];
    const pairs = readPairs(this.#db, from, to, shortlist(this.indexOf(from), searchKey(term)));
    const seen = new Set(pairs.filter((pair) => fold(pair.source) === key).map((pair) => pair.concept));
    return pairs
      .map((pair) => ({ pair, similarity: spellingSimilarity(letters, letterPairs(pair.source)) }))
      .filter(({ similarity }) => similarity >= LEAST_SIMILARITY)
      .sort((a, b) => b.similarity - a.similarity)
      .map(({ pair }) => pair)
      .filter(({ concept }) => !seen.has(concept) && seen.add(concept))
      .slice(0, limit);
  }
}
