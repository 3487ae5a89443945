/** Whether two words of languages that share a script look like one word. */
import { memoised } from '../../core/memoise.ts';
import { searchKey } from './fold.ts';
import { commonPrefixLength, letterPairs, spellingSimilarity } from './similarity.ts';

/** The letters for which the languages of the Latin script write one sound of a Greek or Latin word. */
const SOUNDS: [RegExp, string][] = [
  [/ph/g, 'f'],
  [/th/g, 't'],
  [/y/g, 'i'],
  [/ch|qu|[kz]/g, 'c'],
  [/[ao]e/g, 'e'],
  [/(\p{L})\1/gu, '$1'],
];
const LEAST_SIMILARITY = 0.55;
const SAME_BEGINNING = 2;

/** The same for tachy, taqui and taky. */
export const soundKey = memoised((word) =>
  SOUNDS.reduce((text, [letters, sound]) => text.replace(letters, sound), searchKey(word)),
);

/** From 0 to 1. They must begin alike, so that a word with a prefix is no cognate of the word without it. */
export function cognateness(word: string, other: string): number {
  const [a, b] = [soundKey(word), soundKey(other)];
  return commonPrefixLength(a, b) < SAME_BEGINNING ? 0 : spellingSimilarity(letterPairs(a), letterPairs(b));
}

export function areCognates(word: string, other: string): boolean {
  return cognateness(word, other) >= LEAST_SIMILARITY;
}
