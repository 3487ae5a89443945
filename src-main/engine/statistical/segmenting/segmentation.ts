/** How the words of one language are cut: an inventory of parts with costs, and the cheapest cut under it. */
import { PairIndex } from '../../text/pair-index.ts';
import { memoisedFor } from '../../../core/memoise.ts';

export interface Segmentation {
  /** A trie over letters; a node is a part. */
  parts: PairIndex;
  /** Per node: what it costs before the end of a word, and at the end. */
  inner: number[];
  final: number[];
  /** What a part outside the inventory costs, once and per letter. */
  novelty: [once: number, perLetter: number];
  /** Words that are not cut the cheapest way. */
  exceptions: Map<string, string[]>;
}

/** The cost of a node that is no part, only on the way to one. Unlike Infinity, it survives JSON. */
export const ABSENT = 999;
/** Shorter words are never cut; longer ones are sequences or noise, and cutting is quadratic in the length. */
const SHORTEST_WORD = 5;
const CUTTABLE = new RegExp(`^[\\p{L}\\p{M}]{${SHORTEST_WORD},48}$`, 'u');
const CONTINUES_LETTER = /[\p{M}\udc00-\udfff]/u;
const SHORTEST_INNER_PART = 3;

export function emptySegmentation(novelty: [number, number] = [1, 0]): Segmentation {
  return { parts: new PairIndex(), inner: [], final: [], novelty, exceptions: new Map() };
}

/** The part's node, added where it is new. */
export function nodeOf({ parts, inner, final }: Segmentation, part: string): number {
  let node = -1;
  for (let at = 0; at < part.length; at++) node = parts.add(node, part.charCodeAt(at));
  while (inner.length < parts.size) {
    inner.push(ABSENT);
    final.push(ABSENT);
  }
  return node;
}

export function isCuttable(word: string): boolean {
  return CUTTABLE.test(word);
}

const [costs, starts] = [new Float64Array(100), new Int32Array(100)];

export function cheapestCut({ parts, inner, final, novelty }: Segmentation, word: string): string[] {
  const { length } = word;
  costs.fill(Infinity, 1, length + 1);
  for (let start = 0; start < length; start++) {
    if (costs[start] >= costs[length] && start > 0) continue;
    if (word.charCodeAt(start) >= 0x300 && start > 0 && CONTINUES_LETTER.test(word[start])) continue;
    for (let end = start + 1, node = -1; end <= length; end++) {
      if (node >= 0 || end === start + 1) node = parts.find(node, word.charCodeAt(end - 1));
      if (end < length && end - start < SHORTEST_INNER_PART) continue;
      const known = node < 0 ? ABSENT : end < length ? inner[node] : final[node];
      const cost = costs[start] + Math.min(known, novelty[0] + novelty[1] * (end - start));
      if (cost >= costs[end]) continue;
      costs[end] = cost;
      starts[end] = start;
    }
  }
  const cut: string[] = [];
  for (let end = length; end > 0; end = starts[end]) cut.push(word.slice(starts[end], end));
  return cut.reverse();
}

export function cutWord(segmentation: Segmentation, word: string): string[] {
  return segmentation.exceptions.get(word) ?? (isCuttable(word) ? cheapestCut(segmentation, word) : [word]);
}

const rememberedCut = memoisedFor(cutWord);

/** For a segmentation that no longer changes. */
export function splitWord(segmentation: Segmentation, word: string): readonly string[] {
  return segmentation.parts.size === 0 || word.length < SHORTEST_WORD
    ? [word]
    : rememberedCut(segmentation, word);
}
