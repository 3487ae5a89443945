/** Numbers and codes, which a translation should carry over unchanged. */
import type { Token } from './tokens.ts';

const CODE = /\d+|(?<![A-Za-z\p{Ll}])[A-Za-z]{0,2}[A-Z]{1,6}(?![\p{Lu}\p{Ll}\p{M}'’])/gu;

/** Whether a text is all in capitals for emphasis, so that its case says nothing of its words. */
export function isShouted(written: string): boolean {
  return written === written.toUpperCase() && /\p{Lu}{7}|\p{Lu}{4} \p{Lu}{4}/u.test(written);
}

/** True of most terms, and quick to tell: it has no numeral, and no capital unless one opens its first word. */
export function isCodeless(written: string): boolean {
  return /^\p{Lu}?\p{Ll}[^\p{N}\p{Lu}]*$/u.test(written);
}

/** In a text as written: "B12" gives B and 12; "type II", II; "IgG", IgG. */
export function codesOf(written: string): Token[] {
  if (isCodeless(written)) return [];
  // A capital that opens the text before a space may be an article or a preposition.
  const from = /^\p{L} /u.test(written) ? 1 : 0;
  return [...written.matchAll(isShouted(written) ? /\d+/g : CODE)]
    .filter(({ index }) => index >= from)
    .map(({ 0: text, index }) => ({ text, start: index, end: index + text.length }));
}

/** Equal for two texts with the same numbers, in any order. */
export function numbersIn(text: string): string {
  return text.match(/\d+/g)?.sort().join() ?? '';
}

/** The codes that a folded text lacks. Each occurrence there stands for one code only. */
export function missingFrom(folded: string, codes: readonly Token[]): Token[] {
  if (codes.length === 0) return [];
  const runs: string[] = folded.match(/\d+|[a-z]+/g) ?? [];
  return codes.filter(({ text }) => {
    const at = runs.indexOf(text.toLowerCase());
    if (at >= 0) runs.splice(at, 1);
    return at < 0;
  });
}

/** Two capitals or more, as in CSF, mRNA or IgG, but no Roman numeral. */
export function isAcronym(word: string): boolean {
  return (
    /^\p{Ll}{0,2}\p{Lu}\p{Ll}?\p{Lu}+s?$/u.test(word) &&
    word.length <= 7 &&
    !/^X{0,3}(?:IX|IV|V?I{0,3})$/.test(word)
  );
}

export function acronymsIn(texts: readonly string[]): Set<string> {
  return new Set(texts.flatMap((text) => codesOf(text).map((code) => code.text)).filter(isAcronym));
}
