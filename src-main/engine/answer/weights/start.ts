/** Where a term base's own fit starts from. The weights are kept by their features' names, and a new feature has none. */
import { F } from '../../statistical/decoding/features.ts';
import { DECODER_WEIGHTS } from '../../statistical/decoding/starting-weights.ts';
import type { Forest } from '../../text/trees.ts';
import { type ConfidenceBounds, OUTCOME_FEATURES } from '../decide/calibration.ts';
import { TREE_COLUMNS } from '../decide/ranker.ts';
import { byKind, type TermKind } from '../describe/context.ts';
import { RANKER_FEATURES } from '../describe/features.ts';
import { SYSTEMS } from '../gather/pool.ts';
import type { Backing } from '../knowledge.ts';
import { FIRST_DAY_WEIGHTS } from './first-day-weights.ts';
import { MEMORY_WEIGHTS } from './memory-weights.ts';
import { STARTING_WEIGHTS } from './starting-weights.ts';

type Named = Partial<Record<string, number>>;

/** As the fitting scripts write them. */
export interface StoredWeights {
  /** By system, where they differ from DECODER_WEIGHTS. */
  decoders?: Record<string, Named>;
  ranker: Named;
  /** For "the first is right", and for "another is". */
  calibration: Record<TermKind, { first: Named; other: Named }>;
  /** The features of their nodes are places among `columns`. */
  forests?: { columns: string[]; all: Record<keyof Forest, number[]>[] };
}

export interface Start {
  /** Per system. */
  decoders: number[][];
  ranker: number[];
  /** How firmly the ranker is held to those. */
  pull: number;
  calibration: Record<TermKind, number[]>;
  /** For a term base with too few held-out terms to grow its own. */
  forests?: Forest[];
  /** The trees of each forest, and the candidates that they see. */
  growth: { trees: number; shortlist: number };
  bounds?: ConfidenceBounds;
}

function inOrder(names: readonly string[], weights: Named): number[] {
  return names.map((name) => weights[name] ?? 0);
}

function startOf(
  { decoders, ranker, calibration, forests }: StoredWeights,
  fit: Pick<Start, 'pull' | 'growth'>,
): Start {
  const places = forests?.columns.map((name) => TREE_COLUMNS.indexOf(name)) ?? [];
  return {
    decoders: SYSTEMS.map((system) => inOrder(Object.keys(F), decoders?.[system] ?? DECODER_WEIGHTS)),
    ranker: inOrder(RANKER_FEATURES, ranker),
    ...fit,
    calibration: byKind((kind) => {
      const { first, other } = calibration[kind];
      return [first, other].flatMap((weights) => inOrder(OUTCOME_FEATURES, weights));
    }),
    forests: forests?.all.map(({ features, thresholds, leaves }) => ({
      features: Int32Array.from(features, (column) => places[column]),
      thresholds: Float32Array.from(thresholds),
      leaves: Float32Array.from(leaves),
    })),
  };
}

export const ALONE = startOf(STARTING_WEIGHTS, { pull: 10, growth: { trees: 50, shortlist: 10 } });
/**
 * A small glossary in front of the references trusts its own counts far less than a term base that stands alone. Its
 * trees are grown beforehand, on many more terms than a term base holds out, so there can be more of them.
 */
export const LEANING = startOf(FIRST_DAY_WEIGHTS, { pull: 200, growth: { trees: 300, shortlist: 20 } });

/** The first day's weights were fitted with no memory, and would make little of one. */
const WITH_MEMORY = {
  ...startOf(MEMORY_WEIGHTS, { pull: LEANING.pull, growth: LEANING.growth }),
  forests: LEANING.forests,
};

export function startFor({ library, leans, memory }: Backing & { memory?: unknown }): Start {
  return leans ? { ...(memory ? WITH_MEMORY : LEANING), bounds: library?.bounds } : ALONE;
}
