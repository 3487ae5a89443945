/** How the words of one language are cut: an inventory of parts with costs, and the cheapest cut under it. */
export interface Segmentation {
  /** The parts of the words that were seen in training. */
  seen: Map<string, string[]>;
  /** For other words: what a part costs before the end of a word, and at the end. */
  inner: Map<string, number>;
  final: Map<string, number>;
  /** What a part outside the inventory costs, once and per letter. */
  novelty: [once: number, perLetter: number];
}

export const NO_SEGMENTATION: Segmentation = {
  seen: new Map(),
  inner: new Map(),
  final: new Map(),
  novelty: [1, 0],
};

/** Shorter words are never cut; longer ones are sequences or noise, and cutting is quadratic in the length. */
const CUTTABLE = /^[\p{L}\p{M}]{5,48}$/u;
const CONTINUES_LETTER = /[\p{M}\udc00-\udfff]/u;
const SHORTEST_INNER_PART = 3;

export function isCuttable(word: string): boolean {
  return word.length >= 5 && CUTTABLE.test(word);
}

export function cheapestCut(word: string, costOf: (part: string, final: boolean) => number): string[] {
  const costs = new Array<number>(word.length + 1).fill(Infinity);
  const starts = new Array<number>(word.length + 1).fill(0);
  costs[0] = 0;
  for (let end = SHORTEST_INNER_PART; end <= word.length; end++) {
    const final = end === word.length;
    if (!final && word.charCodeAt(end) >= 0x300 && CONTINUES_LETTER.test(word[end])) continue;
    for (let start = 0; start <= end - (final ? 1 : SHORTEST_INNER_PART); start++) {
      if (costs[start] >= costs[end]) continue;
      const cost = costs[start] + costOf(word.slice(start, end), final);
      if (cost >= costs[end]) continue;
      costs[end] = cost;
      starts[end] = start;
    }
  }
  const parts: string[] = [];
  for (let end = word.length; end > 0; end = starts[end]) parts.unshift(word.slice(starts[end], end));
  return parts;
}

export function splitWord({ seen, inner, final, novelty }: Segmentation, word: string): string[] {
  if (inner.size === 0) return [word];
  const known = seen.get(word);
  if (known) return known;
  if (!isCuttable(word)) return [word];
  return cheapestCut(
    word,
    (part, last) => (last ? final : inner).get(part) ?? novelty[0] + novelty[1] * part.length,
  );
}
