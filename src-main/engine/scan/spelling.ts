/** Tells words spelled like terms ("myoglobinuria") from words spelled like everyday ones. */
import { increment } from '../text/tally.ts';

const GRAM_LENGTHS = [3, 4, 5];
/** Added to both counts of a gram, so that one sighting does not decide. */
const SMOOTHING = 1;

/** The letter sequences of a set of words. */
export class Grams {
  readonly words: Set<string>;
  readonly counts = new Map<string, number>();
  readonly total: number = 0;

  constructor(words: Iterable<string>) {
    this.words = new Set(words);
    for (const word of this.words) {
      const grams = gramsOf(word);
      this.total += grams.length;
      for (const gram of grams) increment(this.counts, gram);
    }
  }
}

/**
 * The mean log ratio between how often a word's letter sequences occur in the words of terms and in other words.
 * A word is left out of both counts, so it is never its own evidence.
 */
export function likeness(word: string, terms: readonly Grams[], others: Grams): number {
  const grams = gramsOf(word);
  if (grams.length === 0) return 0;
  // Both sides are scaled to the mean of their sizes, so that a gram that neither has seen scores 0.
  const scale = Math.sqrt(terms.reduce((sum, { total }) => sum + total, 1) / (others.total + 1));
  const countIn = ({ counts, words }: Grams, gram: string): number =>
    (counts.get(gram) ?? 0) - Number(words.has(word));
  let sum = 0;
  for (const gram of grams) {
    const asTerm = terms.reduce((count, each) => count + countIn(each, gram), 0);
    sum += Math.log((asTerm / scale + SMOOTHING) / (countIn(others, gram) * scale + SMOOTHING));
  }
  return sum / grams.length;
}

function gramsOf(word: string): string[] {
  const padded = ` ${word} `;
  const grams: string[] = [];
  for (const length of GRAM_LENGTHS) {
    for (let at = 0; at + length <= padded.length; at++) grams.push(padded.slice(at, at + length));
  }
  return grams;
}
