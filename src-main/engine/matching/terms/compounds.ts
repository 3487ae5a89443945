/** Finds a word inside a longer one. */
import { oneFor } from '../../../core/memoise.ts';
import { OPPOSITE_AFFIXES } from '../../languages/facts.ts';
import { lettersOf, plainOf, type WordForms } from './word-forms.ts';

/** A word of so many letters is found beside so many more. */
const IN_COMPOUND = { letters: 4, beside: 3 };
/** One syllable of Korean says as much as several letters. */
const IN_HANGUL = { letters: 2, beside: 1 };

/** The prefixes that deny a word or have an opposite: what begins with one is another thing. */
export const turningPrefixesOf = oneFor(({ facts }: WordForms) => {
  const affixes = [...OPPOSITE_AFFIXES.flat(), ...Object.values(facts?.affixes ?? {}).flat()];
  const prefixes = affixes.flatMap((affix) => (affix.endsWith('-') ? affix.slice(0, -1) : []));
  return new Set([...prefixes, ...(facts?.negation.prefixes ?? [])].map(plainOf));
});

export interface Compound {
  /** The plain letters before the word. */
  before: string;
  /** Whether the language joins words so. Every language joins Greek and Latin parts, with an o. */
  isRegular: boolean;
}

/** Both are folded. */
export function findInCompound(
  compound: string,
  word: string,
  { building, hasStemmer, stemOf }: WordForms,
): Compound | undefined {
  if (compound.length <= word.length) return undefined;
  const limits = /^\p{sc=Hangul}/u.test(word) ? IN_HANGUL : IN_COMPOUND;
  const part = plainOf(word);
  if (part.length < limits.letters || /\d/.test(part)) return undefined;
  // A stem is in regional spellings' common letters.
  const [whole, stem] =
    [
      [plainOf(compound), part],
      [plainOf(compound), part.replace(/[aeiouаеия]$/, '')],
      [lettersOf(compound), stemOf(word)],
    ].find(([text, each]) => each.length >= limits.letters && text.includes(each)) ?? [];
  if (!whole) return undefined;
  const at = whole.indexOf(stem);
  const [before, after] = [whole.slice(0, at), whole.slice(at + part.length)];
  if ((at > 0 ? before : after).length < limits.beside) return undefined;
  const isFree = building.compounds ?? !hasStemmer;
  const isClassical = at > 0 ? /[oо]$/.test(before) : /^.?[oо].../.test(whole.slice(stem.length));
  return { before, isRegular: isFree || isClassical };
}
