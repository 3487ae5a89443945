/**
 * Rewrites the engine's starting weights from pairs held out of several training sets, small and large. Run it
 * after changing a feature, and raise MODEL_VERSION. No development or test set is read.
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fitCalibration } from '../src-main/engine/answer/decide/calibration.ts';
import { rank } from '../src-main/engine/answer/decide/ranker.ts';
import { RANKER_FEATURES } from '../src-main/engine/answer/describe/features.ts';
import { foldPair } from '../src-main/engine/answer/knowledge.ts';
import { ALONE } from '../src-main/engine/answer/weights/start.ts';
import { SHIPPED } from '../src-main/engine/components.ts';
import type { Case } from '../src-main/engine/learning/fit-ranker.ts';
import { tune } from '../src-main/engine/learning/tuning.ts';
import { DECODER_WEIGHTS } from '../src-main/engine/statistical/decoding/starting-weights.ts';
import { learnMemory } from '../src-main/engine/statistical/generator.ts';
import { fitSoftmax } from '../src-main/engine/text/softmax.ts';
import { bothWays, readPairs, TEN_DIRECTIONS } from './data.ts';
import { mean, weightsAsCode } from './report.ts';

/** Starting weights matter most to small term bases, which have little to fit their own on. */
const SIZES = [60, 250];
const LARGE = 2000;
const MEMORY_SEGMENTS = 6000;
const PULL = 10;
const idle = (): void => undefined;

function sample<Item>(items: readonly Item[], size: number): Item[] {
  return items.filter((_, at) => at % Math.floor(items.length / size) === 0);
}

const cases: Case[] = [];
const decoders: number[][] = [];
[...TEN_DIRECTIONS, ...bothWays('hpo.zh'), ...bothWays('hpo.fr')].forEach((direction, at) => {
  const pairs = readPairs(direction, 'train');
  const segments =
    direction.set === 'hpo.fr'
      ? sample(readPairs({ ...direction, set: 'icd10be.fr' }, 'train'), MEMORY_SEGMENTS)
      : undefined;
  const memory = segments && learnMemory(segments.map(foldPair), SHIPPED, idle);
  // A run of neighbouring rows is a glossary of one field; a sample is a thin one of many.
  const bases = SIZES.flatMap((size) => [sample(pairs, size), pairs.slice(300 * at, 300 * at + size)]);
  for (const base of bases) cases.push(...tune(base, memory, SHIPPED, idle).cases);
  if (at % 4 === 1 || at % 4 === 2) {
    const large = tune(sample(pairs, LARGE), memory, SHIPPED, idle);
    cases.push(...large.cases);
    decoders.push(...large.decoders.slice(0, memory ? 3 : 2));
  }
});

// A feature that these cases never show, such as a reference's entry, keeps the weight that it has.
const linear = fitSoftmax(cases, ALONE.ranker, PULL);
const outcomes = cases.map((described) => ({
  described,
  ranked: rank({ linear, forests: [] }, described),
  right: described.right,
}));
const calibration = fitCalibration(outcomes);

const named = (names: readonly string[], valueAt: (at: number) => number): string =>
  weightsAsCode(Object.fromEntries(names.map((name, at) => [name, valueAt(at)])));
writeFileSync(
  join(import.meta.dirname, '../src-main/engine/answer/weights/starting-weights.ts'),
  `/**
 * Where each term base's own fit starts from, and what a very small one keeps. They are the same for every
 * language. Written by bench/fit-starting-weights.ts.
 */

/** This list also names the decoder's features and gives their order. */
export const DECODER_WEIGHTS = ${named(Object.keys(DECODER_WEIGHTS), (at) => mean(decoders.map((weights) => weights[at])))};

export const RANKER_WEIGHTS: Partial<Record<string, number>> = ${named(RANKER_FEATURES, (at) => linear[at])};

/** Per degree of novelty: the weights for "the first is right", then those for "another is". */
export const CONFIDENCE_WEIGHTS: number[][] = ${weightsAsCode(calibration.weights)};
`,
);
