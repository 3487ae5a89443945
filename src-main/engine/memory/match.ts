import type { DerivedEvidence, Segment, Span } from '../proposal.ts';

/** The segment of the memory that is most like a text. */
export interface ClosestMatch extends Segment {
  /** From 0 to 1: one less the share of words that must be edited. */
  similarity: number;
  /** The words of `source` that the text does not have there. */
  sourceMarks: Span[];
}

export interface SegmentTranslation {
  text: string;
  /** Whether the memory holds the very segment. */
  exact: boolean;
  /** The last step first. */
  evidence: DerivedEvidence[];
}
