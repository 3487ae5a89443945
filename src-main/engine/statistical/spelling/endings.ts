/**
 * How a learned word's ending is respelled where its stem stays: -ine, -in. The spelling model goes letter by letter,
 * and is less sure of this than the words themselves are.
 */
import { soundKey } from '../../text/cognates.ts';
import { commonPrefixLength } from '../../text/similarity.ts';
import { increment } from '../../text/tally.ts';

const SHORTEST_STEM = 4;
const LONGEST_CHANGE = 4;
/** So many last letters of a word tell how it changes. */
const LONGEST_ENDING = 4;
/** An ending counts for as much as the shorter one before it once it has been seen this often. */
const SMOOTHING = 20;
const UNSEEN = 0.002;

/** Counts by a source word's ending, and by that ending with a change. All are sound keys. */
export type EndingRespellings = Map<string, number>;

/** Undefined where the two differ in more than their endings. */
function changeOf(word: string, other: string): string | undefined {
  const stem = commonPrefixLength(word, other);
  const fits = stem >= SHORTEST_STEM && Math.max(word.length, other.length) - stem <= LONGEST_CHANGE;
  return fits ? `${word.slice(stem)}>${other.slice(stem)}` : undefined;
}

export function learnEndingRespellings(
  pairs: readonly [string, string][],
  weightOf: (pair: [string, string]) => number,
): EndingRespellings {
  const counts: EndingRespellings = new Map();
  for (const pair of pairs) {
    const [word, other] = pair.map(soundKey);
    const change = word.length > SHORTEST_STEM + 1 && changeOf(word, other);
    for (let letters = 1; change && letters <= LONGEST_ENDING; letters++) {
      increment(counts, word.slice(-letters), weightOf(pair));
      increment(counts, `${word.slice(-letters)} ${change}`, weightOf(pair));
    }
  }
  return counts;
}

/** The probability that a word's ending becomes another's. Undefined where their stems differ. */
export function endingShare(counts: EndingRespellings, source: string, target: string): number | undefined {
  const word = soundKey(source);
  const change = changeOf(word, soundKey(target));
  if (!change) return undefined;
  let share = change === '>' ? 0.5 : UNSEEN;
  for (let letters = 1; letters <= LONGEST_ENDING; letters++) {
    const ending = word.slice(-letters);
    share =
      ((counts.get(`${ending} ${change}`) ?? 0) + SMOOTHING * share) /
      ((counts.get(ending) ?? 0) + SMOOTHING);
  }
  return share;
}
