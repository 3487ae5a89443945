import { type Direction, languageName } from '../../core/languages.ts';
import { factsOf } from './index.ts';

/** Tells the user which checks cannot run, so that no warning is not taken for no fault. */
export function uncheckedIn({ from, to }: Direction): string[] {
  const lacking = [from, to].filter((tag) => !factsOf(tag)).map((tag) => languageName(tag));
  if (lacking.length === 0) return [];
  return [
    `Termwright does not know how ${lacking.join(' or ')} says “not”, so a negation that is dropped or added is not noticed.`,
  ];
}
