/** Where a term base's own fit starts from. */
import { DECODER_WEIGHTS } from '../../statistical/decoding/starting-weights.ts';
import type { Forest } from '../../text/trees.ts';
import type { ConfidenceBounds } from '../decide/calibration.ts';
import { RANKER_FEATURES } from '../describe/features.ts';
import { SYSTEMS } from '../gather/pool.ts';
import type { Backing } from '../knowledge.ts';
import { FIRST_DAY } from './first-day-weights.ts';
import { CONFIDENCE_WEIGHTS, RANKER_WEIGHTS } from './starting-weights.ts';

export interface Start {
  /** Per system. */
  decoders: number[][];
  ranker: number[];
  /** How firmly the ranker is held to those. */
  pull: number;
  confidence: number[][];
  /** For a term base with too few held-out terms to grow its own. */
  forests?: Forest[];
  bounds?: ConfidenceBounds;
}

function inOrder(weights: Partial<Record<string, number>>): number[] {
  return RANKER_FEATURES.map((name) => weights[name] ?? 0);
}

export const ALONE: Start = {
  decoders: SYSTEMS.map(() => Object.values(DECODER_WEIGHTS)),
  ranker: inOrder(RANKER_WEIGHTS),
  pull: 10,
  confidence: CONFIDENCE_WEIGHTS,
};

/** A small glossary in front of the references trusts its own counts far less than a term base that stands alone. */
const LEANING: Start = {
  ...FIRST_DAY,
  ranker: inOrder(FIRST_DAY.ranker),
  pull: 200,
  forests: FIRST_DAY.forests.map(({ features, thresholds, leaves }) => ({
    features: Int32Array.from(features),
    thresholds: Float32Array.from(thresholds),
    leaves: Float32Array.from(leaves),
  })),
};

export function startFor({ library, leans }: Backing): Start {
  return leans ? { ...LEANING, bounds: library?.bounds } : ALONE;
}
