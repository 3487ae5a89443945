import { z } from 'zod';
import type { Disagreement } from '../../engine/evaluation/consistency.ts';
import type { ConfidenceCurves } from '../../engine/evaluation/confidence.ts';
import type { Scores } from '../../engine/evaluation/scores.ts';
import { direction, fileToken, returns } from './call.ts';

export type { Disagreement };

export interface Evaluation extends Scores {
  /** Whether the terms were held out from the term base, as against read from a test file. */
  heldOut: boolean;
  /** Test terms that the term base already holds, and so answers from its entries. */
  known: number;
  /** Milliseconds for one term. */
  medianMs: number;
  p95Ms: number;
}

/** How proposals fared on pairs of this term base that the model had not seen. */
export interface HeldOutQuality extends ConfidenceCurves {
  terms: number;
  /** The share of terms that got any proposal. */
  coverage: number;
  /** The share whose own translation is among the first 1, 2, … 10 proposals. */
  recallByRank: number[];
}

export interface ActivityDay {
  /** YYYY-MM-DD, in local time. Days on which nothing happened are left out. */
  day: string;
  /** Concepts with both languages by the end of the day. */
  concepts: number;
  /** Proposals accepted as they were. */
  accepted: number;
  /** Accepted in the reviewer's own wording. */
  edited: number;
  rejected: number;
}

export interface QualityReport {
  pairs: number;
  /** Null while the term base is too small to hold pairs out. */
  heldOut: HeldOutQuality | null;
  activity: ActivityDay[];
}

export interface ConsistencyReport {
  checked: number;
  /** Most suspect first. */
  disagreements: Disagreement[];
}

export const qualityCalls = {
  /** Without a test file, pairs are held out from the term base and a model is trained on the rest. */
  evaluate: returns<Evaluation>().from(
    z.strictObject({ ...direction, test: fileToken.optional(), only: z.literal('analogy').optional() }),
  ),
  /** Trains first where there is no usable model. */
  quality: returns<QualityReport>().from(z.strictObject(direction)),
  /** Takes minutes on a large term base. */
  checkConsistency: returns<ConsistencyReport>().from(z.strictObject(direction)),
};
