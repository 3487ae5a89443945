/** Counts the phrase pairs that an alignment allows (Koehn, Och and Marcu), with where they stand in the target. */
import { PairIndex, withRoom } from '../../text/pair-index.ts';
import { sourceOfLink, targetOfLink } from '../aligning/alignment.ts';
import type { Corpus } from '../aligning/corpus.ts';

export const LONGEST_PHRASE = 6;
const LONGEST_TRANSLATION = LONGEST_PHRASE + 2;
/** How many unaligned target words a phrase may take in at each edge. */
const LOOSE_EDGE = 2;

/** How a phrase stands to the one translated before it. */
export const IN_ORDER = 0;
export const SWAPPED = 1;
export const APART = 2;

/** The columns of a phrase pair's row: the counts of the three orientations, then where it was seen. */
export const COLUMN = { sentence: 3, lastSentence: 4, place: 5, width: 6 } as const;

export interface Extracted {
  /** Tries over words and over units: a node is a phrase. */
  sources: PairIndex;
  targets: PairIndex;
  pairs: PairIndex;
  rows: Int32Array;
}

export interface Place {
  start: number;
  end: number;
  first: number;
  last: number;
}

/** The source words from `start` to `end` and the target words from `first` to `last`, all inclusive. */
export function placeOf(packed: number): Place {
  return {
    start: packed >> 24,
    end: (packed >> 16) & 0xff,
    first: (packed >> 8) & 0xff,
    last: packed & 0xff,
  };
}

/** Per word: the lowest and the highest position it is linked with; the highest is -1 where it has no link. */
function reachOf(
  length: number,
  links: readonly number[],
  own: (link: number) => number,
  other: (link: number) => number,
): [number[], number[]] {
  const [lowest, highest] = [new Array<number>(length).fill(255), new Array<number>(length).fill(-1)];
  for (const link of links) {
    lowest[own(link)] = Math.min(lowest[own(link)], other(link));
    highest[own(link)] = Math.max(highest[own(link)], other(link));
  }
  return [lowest, highest];
}

export function extractPhrases(corpus: Corpus, alignment: readonly number[][], longest: number): Extracted {
  const [sources, targets, pairs] = [new PairIndex(1024), new PairIndex(1024), new PairIndex(1024)];
  let rows: Int32Array = new Int32Array(1024);

  alignment.forEach((links, sentence) => {
    const [words, units] = [corpus.source.sentences[sentence], corpus.units[sentence]];
    const [lowTarget, highTarget] = reachOf(words.length, links, sourceOfLink, targetOfLink);
    const [lowSource, highSource] = reachOf(units.length, links, targetOfLink, sourceOfLink);
    const nothingBetween = (from: number, to: number): boolean => {
      for (let at = from + 1; at < to; at++) if (highTarget[at] >= 0) return false;
      return from < to;
    };

    for (let start = 0; start < words.length; start++) {
      let [source, low, high] = [-1, 255, -1];
      for (let end = start; end < Math.min(words.length, start + longest); end++) {
        source = sources.add(source, words[end]);
        low = Math.min(low, lowTarget[end]);
        high = Math.max(high, highTarget[end]);
        let closed = high >= 0 && high - low < LONGEST_TRANSLATION;
        for (let at = low; closed && at <= high; at++)
          closed = highSource[at] < 0 || (lowSource[at] >= start && highSource[at] <= end);
        if (!closed) continue;

        let before = low - 1;
        while (before >= 0 && highSource[before] < 0) before--;
        let orientation = APART;
        if (nothingBetween(before < 0 ? -1 : highSource[before], start)) orientation = IN_ORDER;
        else if (before >= 0 && nothingBetween(end, lowSource[before])) orientation = SWAPPED;

        for (let first = low; first > before && first >= low - LOOSE_EDGE; first--) {
          let target = -1;
          for (let last = first; last < Math.min(units.length, high + LOOSE_EDGE + 1); last++) {
            if (last > high && highSource[last] >= 0) break;
            target = targets.add(target, units[last]);
            if (last < high) continue;
            const known = pairs.size;
            const row = pairs.add(source, target) * COLUMN.width;
            if (pairs.size > known) {
              rows = withRoom(rows, row + COLUMN.width);
              rows[row + COLUMN.sentence] = sentence;
              rows[row + COLUMN.place] = (start << 24) | (end << 16) | (first << 8) | last;
            }
            rows[row + orientation]++;
            rows[row + COLUMN.lastSentence] = sentence;
          }
        }
      }
    }
  });
  return { sources, targets, pairs, rows };
}
