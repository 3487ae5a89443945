/** The paper's solver (its algorithms 1 and 2): draw shuffles of y and z at random, and take x out of each. */
import { mix } from '../../src-main/engine/text/hash.ts';
import { increment } from '../../src-main/engine/text/tally.ts';

/** The paper's s. */
const SAMPLES = 2000;

function shuffle(y: string, z: string, random: (below: number) => number): string {
  if (y === '') return z;
  const taken = 1 + random(y.length);
  return y.slice(0, taken) + shuffle(z, y.slice(taken), random);
}

/** Unlike the paper's sketch, this enters no branch in which x cannot be finished, nor one that a doubled letter repeats. */
function complements(word: string, x: string): Set<string> {
  const latest: number[] = [];
  for (let i = x.length - 1, at = word.length; i >= 0; i--) {
    at = at === 0 ? -1 : word.lastIndexOf(x[i], at - 1);
    if (at < 0) return new Set();
    latest[i] = at;
  }
  const found = new Set<string>();
  const walk = (from: number, i: number, kept: string): void => {
    if (i === x.length) found.add(kept + word.slice(from));
    else {
      for (let at = word.indexOf(x[i], from); at >= 0 && at <= latest[i]; at = word.indexOf(x[i], at + 1)) {
        if (at === from || word[at - 1] !== x[i]) walk(at + 1, i + 1, kept + word.slice(from, at));
      }
    }
  };
  walk(0, 0, '');
  return found;
}

/** Adds to `frequencies` how often each solution of x : y :: z : ? is drawn. */
export function sampleSolutions(x: string, y: string, z: string, frequencies: Map<string, number>): void {
  let draws = 0;
  const random = (below: number): number => mix(x.length, draws++) % below;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const word = random(2) === 0 ? shuffle(y, z, random) : shuffle(z, y, random);
    for (const solution of complements(word, x)) increment(frequencies, solution);
  }
}
