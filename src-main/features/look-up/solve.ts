import { checkTerm } from '../../core/limits.ts';
import { solve as solveEquation } from '../../engine/analogy/solver.ts';
import type { Context } from '../../threads/messages.ts';

export function solve(
  _: Context,
  input: { x: string; y: string; z: string; top: number },
): { solutions: { text: string; degree: number }[] } {
  const [x, y, z] = [input.x, input.y, input.z].map((text) => text.normalize('NFC'));
  // The empty string is a fair member of an equation.
  [x, y, z].filter(Boolean).forEach(checkTerm);
  return {
    solutions: solveEquation(x, y, z, { top: input.top }).map(({ text, degree }) => ({ text, degree })),
  };
}
