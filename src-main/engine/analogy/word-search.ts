/**
 * Finds analogies above degree 3 by their words. Each word of the term lies in y or in z: so y holds the rarest
 * word, z holds the rarest word that y lacks, and the count hash names x. A word counts wherever its letters
 * occur, which lets it be part of a compound.
 */
import { isWord, tokenise } from '../text/tokens.ts';
import { Budget } from './budget.ts';
import { factorise } from './factors.ts';
import type { FormIndex } from './form-index.ts';
import { countHash } from './symbol-counts.ts';
import type { Triples } from './triples.ts';

/** Three separate exchanges within one term. Higher degrees are coincidences of letters. */
export const HIGHEST_SOURCE_DEGREE = 7;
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
  const { forms, counts } = index;
  const words = rarestFirst(index, term);
  if (words.length < 2) return;
  const hash = countHash(term);
  const holders = new Map<string, number[]>();
  const holding = (word: string): number[] => {
    const known = holders.get(word) ?? [...new Set(index.holding(word, budget))];
    holders.set(word, known);
    return known;
  };
  const check = (x: number, y: number, z: number): void => {
    if (!budget.spend(1) || !triples.wants(x, y, z) || !budget.spend(CHECK_COST)) return;
    const cuts = factorise(
      [forms[x], forms[y], forms[z], term],
      HIGHEST_SOURCE_DEGREE,
      new Budget(CHECK_STEPS),
    );
    if (cuts) triples.add({ x, y, z, degree: cuts.ends.length });
  };

  for (const y of holding(words[0])) {
    if (triples.full || !budget.spend(words.length * 4)) return;
    const difference = (counts.hashes[y] - hash) | 0;
    const lacking = words.find((word) => !forms[y].includes(word));
    // Where y has all the words of the term, any form could be z; but then x holds the words that y adds.
    const word = lacking ?? rarestFirst(index, forms[y]).find((added) => !term.includes(added));
    if (word === undefined || !budget.spend(holding(word).length + (lacking ? 0 : CHECK_COST))) continue;
    for (const held of holding(word)) {
      const wanted = (counts.hashes[held] + (lacking ? difference : -difference)) | 0;
      for (let other = counts.first(wanted); other >= 0 && !budget.spent; other = counts.next(other)) {
        if (lacking) check(other, y, held);
        else check(held, y, other);
      }
    }
  }
}
