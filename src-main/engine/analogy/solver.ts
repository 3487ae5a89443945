/**
 * The exact solver. The solutions of x : y :: z : ? are (y shuffled with z) less x (Stroppa and Yvon 2005,
 * proposition 2). They are listed lowest degree first, each once.
 */
import { Budget } from './budget.ts';
import { solveToDegreeThree, type Solution } from './low-degree.ts';
import { ShuffleAutomaton } from './shuffle-automaton.ts';
import { countsAllow } from './symbol-counts.ts';

/** The automaton of three terms of 200 symbols each. Longer equations are solved up to degree 3. */
const MOST_POSITIONS = 201 ** 3;
/** Some tenths of a second: the number of solutions grows exponentially with the degree. */
const LISTING_STEPS = 1_000_000;
/** Only hundreds of one repeated symbol come near this. */
const LOW_DEGREE_STEPS = 20_000_000;

export function solve(x: string, y: string, z: string, options: { top?: number } = {}): Solution[] {
  const { top = Infinity } = options;
  if (!countsAllow(x, y, z)) return [];
  const solutions: Solution[] = solveToDegreeThree(x, y, z, new Budget(LOW_DEGREE_STEPS))
    .sort((a, b) => a.degree - b.degree || Number(b.fitting) - Number(a.fitting))
    .map(({ text, degree }) => ({ text, degree }));
  if (solutions.length >= top || (x.length + 1) * (y.length + 1) * (z.length + 1) > MOST_POSITIONS) {
    return solutions.slice(0, top);
  }

  const automaton = new ShuffleAutomaton(x, y, z);
  const budget = new Budget(LISTING_STEPS);
  // Every factor takes at least one symbol from y or z.
  for (let degree = 4; degree <= y.length + z.length && !budget.spent; degree++) {
    for (const text of automaton.solutions(degree, budget)) {
      if (solutions.push({ text, degree }) >= top) return solutions;
    }
  }
  return solutions;
}
