/** Keys under which the spellings of one term meet: hyphens and spaces, vowel marks, regions, number and inversion. */
import { append, increment } from '../../engine/text/tally.ts';
import { isInverted, plainWords, soundOf } from '../../engine/matching/spelling.ts';

/** An ending that fewer words take is chance. */
const LEAST_WORDS = 8;
const SHORTEST_STEM = 3;

/** The ending that most often makes one word of these from another. In most languages that is the plural. */
function commonestEnding(words: ReadonlySet<string>): string | undefined {
  const counts = new Map<string, number>();
  for (const word of words)
    for (const length of [1, 2, 3])
      if (word.length - length >= SHORTEST_STEM && !/\d/.test(word) && words.has(word.slice(0, -length)))
        increment(counts, word.slice(-length));
  const [ending, count = 0] = [...counts].sort((a, b) => b[1] - a[1]).at(0) ?? [];
  return count >= LEAST_WORDS ? ending : undefined;
}

/** One key for each term, in order. */
export function spellingKeys(terms: readonly string[]): string[] {
  const written = terms.map(plainWords);
  const vocabulary = new Set(written.flat());
  const ending = commonestEnding(vocabulary);
  const bases = new Map<string, string>();
  for (const word of vocabulary) {
    const stem = ending && word.endsWith(ending) ? word.slice(0, -ending.length) : '';
    bases.set(word, soundOf(stem.length >= SHORTEST_STEM && vocabulary.has(stem) ? stem : word));
  }
  const baseOf = (word: string): string => bases.get(word) ?? word;
  const read = written.map((words) => words.map(baseOf));
  // Type 1 2 is not type 12.
  const keys = read.map((words, at) => words.join(' ').replace(/(?<!\d) | (?!\d)/g, '') || terms[at]);

  const withWords = new Map<string, number[]>();
  read.forEach((words, at) => append(withWords, words.toSorted().join(' '), at));
  for (const places of withWords.values()) {
    for (const at of places.length > 1 ? places.filter((place) => terms[place].includes(', ')) : []) {
      const parts = terms[at].split(', ').map((part) => plainWords(part).map(baseOf).join(' '));
      const upright = places.find(
        (other) => !terms[other].includes(', ') && isInverted(parts.join(', '), read[other]),
      );
      if (upright !== undefined) keys[at] = keys[upright];
    }
  }
  return keys;
}
