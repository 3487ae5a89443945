/**
 * A quick solver above degree 3, for use on the thousands of equations of a look-up. It cuts x into runs that
 * lie alternately in y and z, and takes each run as long as it goes. What it finds are solutions, but it
 * passes over those that need a run cut short: nearly all of them are letter salad.
 */
import type { Budget } from './budget.ts';
import { sharedPrefix, sharedRun, sharedSuffix } from '../text/cuts.ts';
import type { Solution } from './low-degree.ts';

/** Beyond this, the solutions of the development sets were almost never right. */
const HIGHEST_DEGREE = 6;
/** A single letter is found anywhere by chance. */
const SHORTEST_INNER_RUN = 2;

function solveAt(x: string, y: string, z: string, degree: number, budget: Budget, found: Set<string>): void {
  const ending = sharedSuffix(x, degree % 2 === 1 ? y : z);

  /** Places the next run of x in `here`, from `from` on. `there` has been read up to `resume`. */
  function place(
    left: number,
    i: number,
    here: string,
    from: number,
    there: string,
    resume: number,
    text: string,
  ): void {
    if (left === 1) {
      const at = here.length - (x.length - i);
      if (x.length - i <= ending && at >= from) found.add(text + here.slice(from, at) + there.slice(resume));
      return;
    }
    if (i + SHORTEST_INNER_RUN > x.length) return;
    const seed = x.slice(i, i + SHORTEST_INNER_RUN);
    for (let at = here.indexOf(seed, from); at >= 0 && budget.spend(1); at = here.indexOf(seed, at + 1)) {
      const run = sharedRun(x, i, here, at);
      place(left - 1, i + run, there, resume, here, at + run, text + here.slice(from, at));
    }
  }

  const start = sharedPrefix(x, y);
  place(degree - 1, start, z, 0, y, start, '');
}

/** The solutions of the lowest degree, from 4 on, at which this method finds any. */
export function solveByLongFactors(x: string, y: string, z: string, budget: Budget): Solution[] {
  const found = new Set<string>();
  for (let degree = 4; degree <= HIGHEST_DEGREE && !budget.spent; degree++) {
    solveAt(x, y, z, degree, budget, found);
    solveAt(x, z, y, degree, budget, found);
    if (found.size > 0) return [...found].map((text) => ({ text, degree }));
  }
  return [];
}
