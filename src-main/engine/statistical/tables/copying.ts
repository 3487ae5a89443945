/** Whether a source word stands unchanged in the translation, as names and Latin do, by its letters and neighbours. */
import type { Segment } from '../../proposal.ts';
import { ChoiceExamples, type ChoiceModel } from '../../text/choice-model.ts';
import { hashEnding, hashText, mix, slotted } from '../../text/hash.ts';
import { evenly, increment } from '../../text/tally.ts';
import { isWord, tokenise } from '../../text/tokens.ts';
import { wordsOf } from '../segmenting/pieces.ts';

/** A commoner word's own translations say all there is to say. */
const MOST_COUNT = 100;
const MOST_PAIRS = 30_000;
const LETTERS = /^\p{L}{2,40}$/u;

function featuresOf(words: readonly string[], at: number, countOf: (word: string) => number): number[] {
  const idOf = (word?: string): number =>
    word === undefined ? 0 : countOf(word) > 3 || !isWord(word) ? hashText(word) : 1;
  const word = words[at];
  const count = Math.round(Math.log2(Math.max(1, countOf(word))));
  let [first, last] = [at, at];
  while (words[first - 1] === '-' && first > 1) first -= 2;
  while (words[last + 1] === '-' && last + 2 < words.length) last += 2;
  const rareInChain = words
    .slice(first, last + 1)
    .filter((other, place) => place + first !== at && idOf(other) === 1).length;
  const features = slotted([
    count,
    idOf(word),
    idOf(words[at - 1]),
    idOf(words[at + 1]),
    idOf(words[at + 2]),
    mix(idOf(words[at + 1]), count),
    mix(last - first, rareInChain),
    mix(rareInChain, count),
    mix(idOf(words[last + 1]), rareInChain),
    mix(words.length, hashEnding(word, 2)),
    Math.min(word.length, 12),
  ]);
  // A common word's letters are those of one word, and would count as many examples.
  if (count > 1) return features;
  const padded = `^${word}$`;
  for (let length = 2; length <= 4; length++)
    for (let start = 0; start + length <= padded.length; start++)
      features.push(hashText(padded.slice(start, start + length), length));
  features.push(mix(hashEnding(word, 5), 5), mix(hashEnding(word, 6), 6));
  for (const other of words)
    if (other !== word && idOf(other) === 1) features.push(mix(hashEnding(other, 2), 7));
  return features;
}

/** The pairs are folded. */
export function learnCopying(pairs: readonly Segment[]): ChoiceModel {
  const counts = new Map<string, number>();
  for (const { source } of pairs) for (const { text } of wordsOf(source)) increment(counts, text);
  const examples = new ChoiceExamples();
  evenly(pairs, MOST_PAIRS).forEach((pair) => {
    const [words, others] = [pair.source, pair.target].map((text) => wordsOf(text).map((word) => word.text));
    // A term that is looked up is not among the counts, so this one is taken out of them.
    const countOf = (word: string): number => (counts.get(word) ?? 1) - 1;
    words.forEach((word, at) => {
      if (LETTERS.test(word) && countOf(word) <= MOST_COUNT)
        examples.add(featuresOf(words, at, countOf), Number(others.includes(word)), 2);
    });
  });
  return examples.fit({ epochs: 4, rate: 0.04, bits: 19 });
}

/** Per ending of the rare words, the empty one included: how many were changed, and how many copied. */
export type CopiedEndings = Map<string, [changed: number, copied: number]>;

const LONGEST_ENDING = 5;
const RARE_WORD = /^\p{L}{4,}$/u;
/** An ending counts for as much as the shorter one before it once it has been seen this often. */
const SMOOTHING = 2;

/** The pairs are folded. */
export function countCopiedEndings(
  pairs: readonly Segment[],
  isRare: (word: string) => boolean,
): CopiedEndings {
  const endings: CopiedEndings = new Map();
  for (const { source, target } of pairs) {
    for (const { text: word } of tokenise(source)) {
      if (!RARE_WORD.test(word) || !isRare(word)) continue;
      const copied = target.includes(word) && tokenise(target).some(({ text }) => text === word);
      for (let letters = 0; letters <= Math.min(LONGEST_ENDING, word.length); letters++) {
        const ending = word.slice(word.length - letters);
        const counts = endings.get(ending) ?? [0, 0];
        counts[Number(copied)]++;
        endings.set(ending, counts);
      }
    }
  }
  return endings;
}

function oddsByEnding(endings: CopiedEndings | undefined, word: string): number {
  let share = 0.5;
  for (let letters = 0; letters <= Math.min(LONGEST_ENDING, word.length); letters++) {
    const [changed, copied] = endings?.get(word.slice(word.length - letters)) ?? [0, 0];
    share = (copied + SMOOTHING * share) / (changed + copied + SMOOTHING);
  }
  return Math.log((share + 0.01) / (1.01 - share));
}

/** Log odds that a word is copied. */
export interface CopyOdds {
  /** By the classifier, which a small term base takes from the references. */
  classifier: number;
  /** For a rare word: by the endings of the term base's rare words, and by those of the references'. */
  own: number;
  library: number;
  /** By the other rare words of the term, since Latin goes with Latin. */
  others: number;
}

export interface Copier {
  classifier?: ChoiceModel;
  counts: ReadonlyMap<string, number>;
  own: CopiedEndings;
  library?: CopiedEndings;
  isRare: (word: string) => boolean;
}

export function copyOddsOf(
  { classifier, counts, own, library, isRare }: Copier,
  words: readonly string[],
): CopyOdds[] {
  const countOf = (word: string): number => counts.get(word) ?? 0;
  const rare = words.map((word) => RARE_WORD.test(word) && isRare(word));
  const byEnding = words.map((word, at) => (rare[at] ? oddsByEnding(own, word) : 0));
  const allRare = words.length > 1 && rare.every(Boolean);
  return words.map((word, at) => {
    const asked = classifier && LETTERS.test(word) && countOf(word) <= MOST_COUNT;
    const [changed, copied] = asked ? classifier.probabilities(featuresOf(words, at, countOf), 2) : [1, 1];
    return {
      classifier: Math.log((copied + 0.005) / (changed + 0.005)),
      own: byEnding[at],
      library: rare[at] ? oddsByEnding(library, word) : 0,
      others: allRare ? 1 + byEnding.reduce((sum, odds) => sum + odds, -byEnding[at]) / words.length : 0,
    };
  });
}
