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

/** Kinds of check that did not run on a file, and why. */
export interface Lack {
  checks: string[];
  message: string;
}

/** For running text. `hasLengths` says whether the file itself shows how long a translation should be. */
export function lacksIn({ from, to }: Direction, hasLengths: boolean): Lack[] {
  const lacking = [from, to].filter((tag) => !factsOf(tag)?.prose).map((tag) => languageName(tag));
  if (lacking.length === 0) return [];
  const checks = [
    'negations',
    'most opposites',
    'routes',
    'frequency words',
    'most numbers, units and limits in words',
    ...(hasLengths ? [] : ['omissions']),
  ];
  return [
    {
      checks,
      message: `Termwright has no word lists for ${lacking.join(' or ')}, so these were not checked: ${checks.join('; ')}.`,
    },
  ];
}
