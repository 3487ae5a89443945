/**
 * Finds analogies above degree 3 by their words. Each word of the term lies in y or in z: so y holds the rarest
 * word, z holds the rarest word that y lacks, and the count hash names x. A word counts wherever its letters
 * occur, which lets it be part of a compound.
 */
import { isWord, tokenise } from '../text/tokens.ts';
import { Budget } from './budget.ts';
import { factorise } from './factors.ts';
import { READING_STEPS, type FormIndex } from './form-index.ts';
import { countHash } from './symbol-counts.ts';
import type { Triples } from './triples.ts';

/** Three separate exchanges within one term. Higher degrees are coincidences of letters. */
const HIGHEST_DEGREE = 7;
/** Enough to factorise long titles; a reordering of the same words is given up at this cost. */
const CHECK_STEPS = 4000;
/** What one check costs on average, in probes of the hash. */
const CHECK_COST = 1500;

function rarestFirst(index: FormIndex, text: string): string[] {
  const words = new Set(
    tokenise(text)
      .map((token) => token.text)
      .filter(isWord),
  );
  return [...words]
    .map((word) => ({ word, estimate: index.substrings.estimate(word) }))
    .sort((a, b) => a.estimate - b.estimate)
    .map(({ word }) => word);
}

export function searchWords(index: FormIndex, term: string, triples: Triples, budget: Budget): void {
  const { forms, counts, substrings } = index;
  const words = rarestFirst(index, term);
  if (words.length < 2) return;
  const hash = countHash(term);
  const suspects = words.map((word) => substrings.suspects(word));
  const check = (x: number, y: number, z: number): boolean => {
    if (triples.wants(x, y, z) && budget.spend(CHECK_COST)) {
      const cuts = factorise([forms[x], forms[y], forms[z], term], HIGHEST_DEGREE, new Budget(CHECK_STEPS));
      if (cuts) triples.add({ x, y, z, degree: cuts.ends.length });
    }
    return budget.spend(1);
  };

  for (const y of index.holding(words[0], budget)) {
    if (triples.full || !budget.spend(words.length * READING_STEPS)) return;
    const difference = (counts.hashes[y] - hash) | 0;
    const lacking = words.findIndex((word) => !forms[y].includes(word));
    if (lacking >= 0) {
      counts.forEachShifted(suspects[lacking], difference, (z, x) => check(x, y, z));
      budget.spend(suspects[lacking].length);
      continue;
    }
    // Where y has all the words of the term, any form could be z; but then x holds the words that y adds.
    const added = rarestFirst(index, forms[y]).find((word) => !term.includes(word));
    const xs = added === undefined ? new Int32Array(0) : substrings.suspects(added);
    counts.forEachShifted(xs, -difference, (x, z) => check(x, y, z));
    budget.spend(CHECK_COST + xs.length);
  }
}
