/**
 * Rewrites the engine's starting weights from pairs held out of several training sets, small and large. Run it
 * after changing a feature, and raise MODEL_VERSION. No development or test set is read.
 */
import { foldPair } from '../src-main/engine/answer/knowledge.ts';
import { SHIPPED } from '../src-main/engine/components.ts';
import { fitRanker } from '../src-main/engine/learning/fit-ranker.ts';
import type { Case } from '../src-main/engine/learning/held-out.ts';
import { tune } from '../src-main/engine/learning/tuning.ts';
import { F } from '../src-main/engine/statistical/decoding/features.ts';
import { learnMemory } from '../src-main/engine/statistical/generator.ts';
import { bothWays, readPairs, TEN_DIRECTIONS } from './data.ts';
import { mean, weightsAsCode } from './report.ts';
import { storedAsCode, storedWeightsOf, writeSource } from './stored-weights.ts';

/** Starting weights matter most to small term bases, which have little to fit their own on. */
const SIZES = [60, 250];
const LARGE = 2000;
const MEMORY_SEGMENTS = 6000;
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
  for (const base of bases) cases.push(...tune(base, memory, SHIPPED, idle, { direction }).cases);
  if (at % 4 === 1 || at % 4 === 2) {
    const large = tune(sample(pairs, LARGE), memory, SHIPPED, idle, { direction });
    cases.push(...large.cases);
    decoders.push(...large.decoders.slice(0, memory ? 3 : 2));
  }
});

// A feature that these cases never show, such as a reference's entry, keeps the weight that it has.
const { ranker } = fitRanker(cases, { fitting: true, trees: false }, idle);
writeSource(
  'answer/weights/starting-weights.ts',
  "Where each term base's own fit starts from, and what a very small one keeps.",
  'fit-starting-weights',
  storedAsCode('STARTING_WEIGHTS', storedWeightsOf(ranker)),
);
const means = Object.keys(F).map((name, at) => [name, mean(decoders.map((weights) => weights[at]))]);
writeSource(
  'statistical/decoding/starting-weights.ts',
  "Where the fit of each term base's decoders starts from.",
  'fit-starting-weights',
  `\n/** This list also names the decoder's features and gives their order. */
export const DECODER_WEIGHTS = ${weightsAsCode(Object.fromEntries(means))};`,
);
