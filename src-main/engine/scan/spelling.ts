/** Tells words spelled like the term base's ("myoglobinuria") from words spelled like the rest of the text. */
import { increment } from '../text/tally.ts';

const GRAM_LENGTHS = [3, 4, 5];
/** Added to both counts of a gram, so that one sighting does not decide. */
const SMOOTHING = 1;

/**
 * For each word of the text, the mean log ratio between how often its letter sequences occur in the words of the
 * terms and in the text's other words. A word is left out of both counts, so it is never its own evidence.
 */
export function spellingScores(textWords: readonly string[], termWords: readonly string[]): Float64Array {
  const inTerms = new Set(termWords);
  const terms = countGrams(termWords);
  const prose = countGrams(textWords.filter((word) => !inTerms.has(word)));
  // Both sides are scaled to the mean of their sizes, so that a gram that neither has seen scores 0.
  const scale = Math.sqrt((terms.total + 1) / (prose.total + 1));
  return Float64Array.from(textWords, (word) => {
    const own = Number(inTerms.has(word));
    const grams = gramsOf(word);
    let sum = 0;
    for (const gram of grams) {
      const asTerm = (terms.counts.get(gram) ?? 0) - own;
      const asProse = (prose.counts.get(gram) ?? 0) - (1 - own);
      sum += Math.log((asTerm / scale + SMOOTHING) / (asProse * scale + SMOOTHING));
    }
    return sum / grams.length;
  });
}

function gramsOf(word: string): string[] {
  const padded = ` ${word} `;
  const grams: string[] = [];
  for (const length of GRAM_LENGTHS) {
    for (let at = 0; at + length <= padded.length; at++) grams.push(padded.slice(at, at + length));
  }
  return grams;
}

function countGrams(words: readonly string[]): { counts: Map<string, number>; total: number } {
  const counts = new Map<string, number>();
  let total = 0;
  for (const word of words) {
    const grams = gramsOf(word);
    total += grams.length;
    for (const gram of grams) increment(counts, gram);
  }
  return { counts, total };
}
