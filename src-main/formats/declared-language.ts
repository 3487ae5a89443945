import { canonicalLanguage, resolveLanguage } from '../core/languages.ts';

/** A file repeats a few tags a million times; one with more than this many is not worth remembering. */
const MOST_REMEMBERED = 1000;
const remembered = new Map<string, string | undefined>();

/** The language that a file declares by a code and perhaps a name. MultiTerm's codes are not all BCP 47. */
export function declaredLanguage(code = '', name = ''): string | undefined {
  const key = `${code}\n${name}`;
  if (!remembered.has(key)) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(key, resolveLanguage(code) ?? resolveLanguage(name) ?? canonicalLanguage(code));
  }
  return remembered.get(key);
}

export function unknownLanguage(term: string, code?: string): string {
  return `"${term.slice(0, 60)}" ${code ? `is in "${code}", which is not a language` : 'has no language'}`;
}
