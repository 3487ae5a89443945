import { canonicalLanguage, resolveLanguage } from '../core/languages.ts';
import { memoised } from '../core/memoise.ts';

/** Corpora for machine translation write fr_XX for French of no particular country. */
export const knownLanguage = memoised((code) => resolveLanguage(code.replace(/[-_]XX$/i, '')));
const wellFormed = memoised(canonicalLanguage);

/** The language that a file declares by a code and perhaps a name. MultiTerm's codes are not all BCP 47. */
export function declaredLanguage(code = '', name = ''): string | undefined {
  return knownLanguage(code) ?? knownLanguage(name) ?? wellFormed(code);
}

export function unknownLanguage(term: string, code?: string): string {
  return `"${term.slice(0, 60)}" ${code ? `is in "${code}", which is not a language` : 'has no language'}`;
}
