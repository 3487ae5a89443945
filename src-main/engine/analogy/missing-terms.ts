/**
 * Finds the terms z that the term base lacks, but that would complete an analogy x : y :: z : t with two entries
 * (Lepage and Denoual 2005). Only z shorter than t are of use: they bring the recursion nearer to known terms.
 */
import { Budget } from './budget.ts';
import { isWordEdge } from '../text/cuts.ts';
import type { FormIndex } from './form-index.ts';
import type { Neighbour } from './neighbours.ts';

export interface MissingTerm {
  z: string;
  /** The pairs of entries that would form the analogy with it. */
  pairs: { x: number; y: number }[];
}

/** About a twentieth of a search. */
const STEPS = 60_000;
/** A difference shorter than this is found in too many forms to mean anything. */
const SHORTEST_DIFFERENCE = 2;
/** Enough pairs to outvote a stray one. */
const PAIRS_KEPT = 6;

/** Those with the most pairs first, and among equals the shortest. */
export function missingTerms(
  index: FormIndex,
  term: string,
  neighbours: readonly Neighbour[],
): MissingTerm[] {
  const budget = new Budget(STEPS);
  const byText = new Map<string, MissingTerm>();
  for (const { form: y, own, other } of neighbours) {
    if (other.length < SHORTEST_DIFFERENCE) continue;
    for (const x of index.holding(other, budget)) {
      const form = index.forms[x];
      const at = form.indexOf(other);
      if (form.length >= index.forms[y].length || !index.has(x)) continue;
      if (!isWordEdge(form, at) || !isWordEdge(form, at + other.length)) continue;
      const z = form.slice(0, at) + own + form.slice(at + other.length);
      const known = index.idOf(z);
      if (z === '' || z === term || z !== z.trim() || (known >= 0 && index.has(known))) continue;
      const missing = byText.get(z) ?? { z, pairs: [] };
      if (missing.pairs.length < PAIRS_KEPT) missing.pairs.push({ x, y });
      byText.set(z, missing);
    }
  }
  return [...byText.values()].sort((a, b) => b.pairs.length - a.pairs.length || a.z.length - b.z.length);
}
