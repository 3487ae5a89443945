/** Where a term base's own fit starts from. */
import type { Backing } from '../knowledge.ts';
import type { Borne } from './calibration.ts';
import { FIRST_DAY } from './first-day-weights.ts';
import { SYSTEMS } from './pool.ts';
import { CONFIDENCE_WEIGHTS, DECODER_WEIGHTS, RANKER_WEIGHTS } from './starting-weights.ts';
import type { Forest } from './trees.ts';

export interface Start {
  /** Per system. */
  decoders: number[][];
  ranker: Partial<Record<string, number>>;
  /** How firmly the ranker is held to those. */
  pull: number;
  confidence: number[][];
  /** For a term base with too few held-out terms to grow its own. */
  forests?: Forest[];
  borne?: Borne;
}

export const ALONE: Start = {
  decoders: SYSTEMS.map(() => Object.values(DECODER_WEIGHTS)),
  ranker: RANKER_WEIGHTS,
  pull: 10,
  confidence: CONFIDENCE_WEIGHTS,
};

const FORESTS = FIRST_DAY.forests.map(({ features, thresholds, leaves }): Forest => ({
  features: Int32Array.from(features),
  thresholds: Float32Array.from(thresholds),
  leaves: Float32Array.from(leaves),
}));

/** A small glossary in front of the references trusts its own counts far less than a term base that stands alone. */
export function startFor({ library, leans }: Backing): Start {
  return leans ? { ...FIRST_DAY, forests: FORESTS, pull: 25, borne: library?.borne } : ALONE;
}
