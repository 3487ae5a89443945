import { z } from 'zod';
import type { ConfidenceCurves } from '../../engine/evaluation/confidence.ts';
import type { Disagreement } from '../../engine/evaluation/consistency.ts';
import type { Scores } from '../../engine/evaluation/scores.ts';
import type { ActivityDay } from '../../termbase/activity.ts';
import { calls, canonical, direction, directionAlone, fileToken, steps } from '../call.ts';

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

export interface QualityReport {
  pairs: number;
  /** Null while the term base is too small to hold pairs out. */
  heldOut: HeldOutQuality | null;
  activity: ActivityDay[];
}

export interface ConsistencyReport {
  checked: number;
  /** Those that would do most harm first. */
  disagreements: Disagreement[];
}

export const qualityCalls = calls('main', () => import('./quality.ts'), {
  /** Without a test file, pairs are held out from the term base and a model is trained on the rest. */
  evaluate: z
    .strictObject({ ...direction, test: fileToken.optional(), only: z.literal('analogy').optional() })
    .transform(canonical),
  /** Trains first where there is no usable model. */
  quality: directionAlone,
  /** Takes minutes on a large term base. */
  checkConsistency: directionAlone,
});

export const qualitySteps = {
  ...steps('training', () => import('./evaluate.ts'), 'evaluateHeldOut', 'evaluateTests'),
  ...steps('training', () => import('./test-file.ts'), 'readTestFile'),
  ...steps('training', () => import('./consistency.ts'), 'findInconsistencies'),
  ...steps('look-up', () => import('./overview.ts'), 'heldOutQuality'),
  ...steps('storage', () => import('./overview.ts'), 'activity'),
};
