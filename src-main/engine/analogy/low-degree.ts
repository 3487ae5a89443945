/**
 * Equations x : y :: z : ? up to degree 3, by prefix, suffix and substring matching alone.
 *
 * At degree 3, x = a′·b′·c′, z = a′·b·c′, y = a·b′·c and the solution is a·b·c (or the same with y and z
 * exchanged). A symbol that both b and b′ start or end with can move to the outer factors, so only the
 * longest a′ and c′ need trying.
 */
import type { Budget } from './budget.ts';
import { joins, sharedPrefix, sharedSuffix, splitsSymbol } from '../text/cuts.ts';

export interface Solution {
  text: string;
  degree: number;
}

export interface LowSolution extends Solution {
  /** Whether the exchanged factor starts and ends at the same kind of place, word edge or not, in both terms. */
  fitting: boolean;
}

/**
 * Calls `visit` with the lengths of the start and end that two strings share. Where one string is the other
 * with an insertion that can slide ("a[ba]b", "ab[ab]"), each position is visited.
 */
export function forEachFrame(a: string, b: string, visit: (prefix: number, suffix: number) => void): void {
  const prefix = sharedPrefix(a, b);
  const suffix = sharedSuffix(a, b);
  const shorter = Math.min(a.length, b.length);
  if (prefix + suffix <= shorter) return visit(prefix, suffix);
  for (let start = shorter - suffix; start <= prefix; start++) {
    if (!splitsSymbol(a, start)) visit(start, shorter - start);
  }
}

/** The solution in which y gives the start and z the end. There is at most one. */
function crossOver(x: string, y: string, z: string): string | undefined {
  const prefix = sharedPrefix(x, z);
  const rest = x.length - prefix;
  return rest <= sharedSuffix(x, y) ? y.slice(0, y.length - rest) + z.slice(prefix) : undefined;
}

/** Adds what y becomes when it is changed in the middle as x is changed into z. */
function substitute(x: string, y: string, z: string, found: Map<string, LowSolution>, budget: Budget): void {
  forEachFrame(x, z, (prefix, suffix) => {
    if (budget.spent) return;
    const old = x.slice(prefix, x.length - suffix);
    let at = y.indexOf(old);
    if (at < 0) return;
    const replacement = z.slice(prefix, z.length - suffix);
    const joinsBefore = joins(x, prefix - 1);
    const joinsAfter = joins(x, x.length - suffix);
    for (; at >= 0; at = at < y.length ? y.indexOf(old, at + 1) : -1) {
      if (!budget.spend(1 + (y.length >> 1))) return;
      if (splitsSymbol(y, at)) continue;
      const end = at + old.length;
      const text = y.slice(0, at) + replacement + y.slice(end);
      const fitting = joins(y, at - 1) === joinsBefore && joins(y, end) === joinsAfter;
      const known = found.get(text);
      if (known) known.fitting ||= fitting;
      else found.set(text, { text, degree: 3, fitting });
    }
  });
}

/** Every solution of degree 1 or 2. */
export function solveToDegreeTwo(x: string, y: string, z: string): LowSolution[] {
  if (x === y || x === z) {
    const text = x === y ? z : y;
    const others = [crossOver(x, y, z), crossOver(x, z, y)].filter((other) => other !== text);
    return [{ text, degree: 1, fitting: true }, ...ofDegreeTwo(others[0], others[1])];
  }
  return ofDegreeTwo(crossOver(x, y, z), crossOver(x, z, y));
}

function ofDegreeTwo(first: string | undefined, second: string | undefined): LowSolution[] {
  const solutions: LowSolution[] = [];
  if (first !== undefined) solutions.push({ text: first, degree: 2, fitting: true });
  if (second !== undefined && second !== first) solutions.push({ text: second, degree: 2, fitting: true });
  return solutions;
}

/** Every solution of degree 3 or less, lowest degree first. A step of the budget is about two symbols written. */
export function solveToDegreeThree(x: string, y: string, z: string, budget: Budget): LowSolution[] {
  const found = new Map<string, LowSolution>();
  for (const solution of solveToDegreeTwo(x, y, z)) found.set(solution.text, solution);
  substitute(x, y, z, found, budget);
  substitute(x, z, y, found, budget);
  return [...found.values()];
}
