/** The analogy check: cuts x : y :: z : t into the fewest factors (Langlais et al. 2009, definition 1). */
import type { Factorisation, Four } from '../proposal.ts';
import type { Budget } from './budget.ts';
import { isWordEdge, sharedRun, sharedSuffix, splitsSymbol } from '../text/cuts.ts';
import { countHash } from './symbol-counts.ts';

/** An analogy cut into factors, which are shared alternately by x and y and by x and z. */
export interface Cuts {
  /** Where each factor ends in x, y, z and t. There are as many as the degree. */
  ends: Four<number>[];
  first: 'xy' | 'xz';
}

/** Tries to cut into exactly `degree` factors, of which x shares the first with y. Long factors come first. */
function cutInto([x, y, z, t]: Four<string>, degree: number, budget: Budget): Four<number>[] | undefined {
  const [lastWithX, lastWithT] = degree % 2 === 1 ? [y, z] : [z, y];
  const earliestInX = x.length - sharedSuffix(x, lastWithX);
  const earliestInT = t.length - sharedSuffix(t, lastWithT);
  const failed = new Set<number>();
  const ends: Four<number>[] = [];

  /** The next factor matches x from `i` with `near` from `j`, and t from `l` with `far` from `k`. */
  function cut(left: number, i: number, near: string, j: number, far: string, k: number, l: number): boolean {
    if (left === 1) return i >= earliestInX && l >= earliestInT && x.length - i === near.length - j;
    const longestInX = sharedRun(x, i, near, j);
    const longestInT = sharedRun(t, l, far, k);
    if (longestInX + longestInT === 0) return false;
    const state = ((i * (t.length + 1) + l) * (near.length + 1) + j) * degree + left - 1;
    if (left > 2 && failed.has(state)) return false;
    const shortestInX = left === 2 ? Math.max(0, earliestInX - i) : 0;
    for (let a = longestInX; a >= shortestInX; a--) {
      if (splitsSymbol(x, i + a)) continue;
      // The last factor is as long in x as in its partner, which leaves one length to try for the one before.
      const forced = far.length - k - (x.length - i - a);
      const longest = left === 2 ? Math.min(forced, longestInT) : longestInT;
      const shortest = Math.max(left === 2 ? forced : 0, a === 0 ? 1 : 0);
      for (let b = longest; b >= shortest; b--) {
        if (!budget.spend(1)) return false;
        if (splitsSymbol(t, l + b) || !cut(left - 1, i + a, far, k + b, near, j + a, l + b)) continue;
        ends.unshift((degree - left) % 2 === 0 ? [i + a, j + a, k + b, l + b] : [i + a, k + b, j + a, l + b]);
        return true;
      }
    }
    if (left > 2) failed.add(state);
    return false;
  }

  return cut(degree, 0, y, 0, z, 0, 0) ? [...ends, [x.length, y.length, z.length, t.length]] : undefined;
}

/** The factors of an analogy, if it holds at `highestDegree` or below and the budget suffices to show it. */
export function factorise(terms: Four<string>, highestDegree: number, budget: Budget): Cuts | undefined {
  const [x, y, z, t] = terms;
  if (x.length + t.length !== y.length + z.length) return undefined;
  if (((countHash(x) + countHash(t)) | 0) !== ((countHash(y) + countHash(z)) | 0)) return undefined;
  for (let degree = 1; degree <= highestDegree && !budget.spent; degree++) {
    const straight = cutInto(terms, degree, budget);
    if (straight) return { ends: straight, first: 'xy' };
    const crossed = cutInto([x, z, y, t], degree, budget);
    if (crossed) return { ends: crossed.map(([i, k, j, l]) => [i, j, k, l]), first: 'xz' };
  }
  return undefined;
}

/** In how many of the four terms a cut falls inside a word. */
export function wordsBroken(terms: Four<string>, cut: Four<number>): number {
  return terms.reduce((sum, term, place) => sum + Number(!isWordEdge(term, cut[place])), 0);
}

/**
 * Moves each cut back, over symbols that all four terms share, to where it breaks the fewest words:
 * "beta-a|gonists" becomes "beta-|agonists".
 */
export function snapToEdges(terms: Four<string>, { ends, first }: Cuts): Cuts {
  const snapped: Four<number>[] = [];
  for (const end of ends.slice(0, -1)) {
    const start = snapped.at(-1) ?? [0, 0, 0, 0];
    let best = end;
    let fewest = wordsBroken(terms, end);
    for (let back = 1; fewest > 0; back++) {
      const cut = end.map((offset) => offset - back) as Four<number>;
      if (!terms.every((term, place) => cut[place] >= start[place] && term[cut[place]] === terms[0][cut[0]]))
        break;
      const broken = wordsBroken(terms, cut);
      if (broken < fewest) [best, fewest] = [cut, broken];
    }
    snapped.push(best);
  }
  return { ends: [...snapped, ends[ends.length - 1]], first };
}

/** Applies cuts to the terms as they are written. */
export function piecesOf(terms: Four<string>, { ends, first }: Cuts): Factorisation {
  const pieces = terms.map((term, place) =>
    ends.map((end, factor) => term.slice(ends[factor - 1]?.[place] ?? 0, end[place])),
  );
  const second = first === 'xy' ? 'xz' : 'xy';
  return {
    pieces: pieces as Four<string[]>,
    shared: ends.map((_, factor) => (factor % 2 === 0 ? first : second)),
  };
}
