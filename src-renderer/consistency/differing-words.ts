import type { Span } from '../../src-main/engine/proposal.ts';

const WORDS = new Intl.Segmenter(undefined, { granularity: 'word' });

/** The words of `text` that `other` lacks, case aside. In two long terms, they are what the eye is looking for. */
export function differingWords(text: string, other: string): Span[] {
  const shared = new Set([...WORDS.segment(other)].map(({ segment }) => segment.toLowerCase()));
  return [...WORDS.segment(text)]
    .filter(({ segment, isWordLike }) => isWordLike && !shared.has(segment.toLowerCase()))
    .map(({ segment, index }) => [index, index + segment.length]);
}
