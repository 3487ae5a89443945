import type { Pair, Proposal } from '../proposal.ts';

/** An entry whose translation is not what the rest of the term base predicts. */
export interface Disagreement extends Pair {
  /** What the rest predicts, with the evidence for it. None of the evidence is the entry itself. */
  expected: Proposal;
}
