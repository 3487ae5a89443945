import { canonicalLanguage, resolveLanguage } from '../core/languages.ts';
import { memoised } from '../core/memoise.ts';

const resolved = memoised(resolveLanguage);
const wellFormed = memoised(canonicalLanguage);

/** The language that a file declares by a code and perhaps a name. MultiTerm's codes are not all BCP 47. */
export function declaredLanguage(code = '', name = ''): string | undefined {
  return resolved(code) ?? resolved(name) ?? wellFormed(code);
}

export function unknownLanguage(term: string, code?: string): string {
  return `"${term.slice(0, 60)}" ${code ? `is in "${code}", which is not a language` : 'has no language'}`;
}
