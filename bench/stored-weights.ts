/** Writes fitted weights into the engine's source, by the names of their features. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { OUTCOME_FEATURES } from '../src-main/engine/answer/decide/calibration.ts';
import { type Ranker, TREE_COLUMNS } from '../src-main/engine/answer/decide/ranker.ts';
import { byKind } from '../src-main/engine/answer/describe/context.ts';
import { RANKER_FEATURES } from '../src-main/engine/answer/describe/features.ts';
import { SYSTEMS } from '../src-main/engine/answer/gather/pool.ts';
import type { StoredWeights } from '../src-main/engine/answer/weights/start.ts';
import { F } from '../src-main/engine/statistical/decoding/features.ts';
import { fitSoftmax, type List, rowsOf, scoresOf } from '../src-main/engine/text/softmax.ts';
import { correctionOf, fitForest } from '../src-main/engine/text/trees.ts';
import { weightsAsCode } from './report.ts';

export function named(names: readonly string[], values: readonly number[]): Record<string, number> {
  return Object.fromEntries(
    names.flatMap((name, at) => (Math.abs(values[at]) < 0.005 ? [] : [[name, values[at]]])),
  );
}

export function storedWeightsOf(
  { linear, forests, calibration }: Ranker,
  decoders?: number[][],
): StoredWeights {
  return {
    decoders:
      decoders &&
      Object.fromEntries(SYSTEMS.map((system, at) => [system, named(Object.keys(F), decoders[at])])),
    ranker: named(RANKER_FEATURES, linear),
    calibration: byKind((kind) => ({
      first: named(OUTCOME_FEATURES, calibration.weights[kind]),
      other: named(OUTCOME_FEATURES, calibration.weights[kind].slice(OUTCOME_FEATURES.length)),
    })),
    forests:
      forests.length === 0
        ? undefined
        : {
            columns: TREE_COLUMNS,
            all: forests.map(({ features, thresholds, leaves }) => ({
              features: [...features],
              thresholds: [...thresholds],
              leaves: [...leaves],
            })),
          },
  };
}

/** A StoredScorer, as code. With `odds`, the first feature is constant, and a score is the log odds against the row `base`. */
export function fittedScorer(
  lists: readonly List[],
  columns: readonly string[],
  trees: number,
  odds?: { base: number[]; shift: number },
): string {
  const linear = fitSoftmax(
    lists,
    columns.map(() => 0),
    2,
  );
  const scored = lists.map((list) => ({ ...list, scores: scoresOf(list.rows, linear) }));
  const forest = fitForest(scored, columns.length, trees, 1);
  if (odds) linear[0] += odds.shift - correctionOf(forest, rowsOf([odds.base]), 0);
  return weightsAsCode({ linear: named(columns, linear), columns, forest });
}

/** `path` is under the engine. */
export function writeSource(path: string, purpose: string, script: string, code: string): void {
  const head = `/**\n * ${purpose} They are the same for every language.\n * Written by bench/${script}.ts.\n */\n`;
  writeFileSync(join(import.meta.dirname, '../src-main/engine', path), `${head}${code}\n`);
}

export function storedAsCode(name: string, weights: StoredWeights): string {
  const fields = Object.entries(weights).flatMap(([key, value]) =>
    value ? `  ${key}: ${weightsAsCode(value)},\n` : [],
  );
  return `import type { StoredWeights } from './start.ts';\n\nexport const ${name}: StoredWeights = {\n${fields.join('')}};`;
}
