/** Candidates that come whole, from outside the decoders. The ranker weighs them like any other. */
import type { SegmentTranslator } from './memory/segment-translator.ts';
import type { Morphology } from './morphology/morphology.ts';
import type { Evidence } from './proposal.ts';
import { isWord, tokenise } from './text/tokens.ts';

export interface Suggestion {
  /** As written. */
  text: string;
  /**
   * `base`: the translation of an entry that the term is an inflected form of. `segment`: the memory holds the
   * very term. `edited`: worked out from close segments of the memory.
   */
  kind: 'base' | 'segment' | 'edited';
  /** Its place among those of its kind, from 0. */
  rank: number;
  evidence: Evidence[];
}

export interface Suggesters {
  morphology?: Morphology;
  segments?: SegmentTranslator;
  checkpoint?: () => void;
}

/** A form seldom has more readings than this, and the memory's later thoughts are noise. */
const MOST_OF_A_KIND = 3;

export function isPhrase(term: string): boolean {
  return tokenise(term).filter((token) => isWord(token.text)).length > 1;
}

export function suggestionsFor(term: string, { morphology, segments, checkpoint }: Suggesters): Suggestion[] {
  const bases = morphology?.baseEntries(term).slice(0, MOST_OF_A_KIND) ?? [];
  const fromMemory = (isPhrase(term) && segments?.translate(term, { top: MOST_OF_A_KIND, checkpoint })) || [];
  return [
    ...bases.map((base, rank): Suggestion => ({
      text: base.entry.target,
      kind: 'base',
      rank,
      evidence: [base],
    })),
    ...fromMemory.map(({ text, evidence, exact }, rank): Suggestion => ({
      text,
      kind: exact ? 'segment' : 'edited',
      rank,
      evidence,
    })),
  ];
}
