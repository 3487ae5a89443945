import { requireLanguage } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import type { Direction } from '../contract/look-up.ts';

/** With canonical tags, so that `FR`, `fr` and `French` share one model and one queue. */
export function directionOf(input: Direction): Direction {
  const [from, to] = [requireLanguage(input.from), requireLanguage(input.to)];
  if (from === to) throw new Problem('usage', `Both languages are ${from}. Choose two different languages.`);
  return { from, to };
}

export function keyOf({ from, to }: Direction): string {
  return `${from} ${to}`;
}
