/** Trains one direction with one component flipped, and prints its scores as JSON. */
import type { Components } from '../src-main/engine/components.ts';
import { recallAt, score } from '../src-main/engine/evaluation/scores.ts';
import { train } from '../src-main/engine/learning/training.ts';
import { Translator } from '../src-main/engine/answer/translator.ts';
import { readPairs, type Direction } from './data.ts';

export interface AblationJob {
  direction: Direction;
  components: Components;
}

export interface AblationResult {
  /** R@1 on the pairs that training held out and on `dev` together, which is what components are chosen by. */
  chosenBy: number;
  r1: number;
  r10: number;
}

const { direction, components } = JSON.parse(process.argv[2]) as AblationJob;
const pairs = readPairs(direction, 'train');
const model = train(pairs, { direction, components });
const translator = new Translator(pairs, { direction, model });
const [dev, { r1, r10 }] = (['dev', 'test'] as const).map((split) =>
  score(
    readPairs(direction, split).map(({ source, target }) => ({
      references: [target],
      proposals: translator.translate(source).proposals,
    })),
  ),
);
const held = model.heldOut.length;
const result: AblationResult = {
  chosenBy: (recallAt(model.heldOut, 1) * held + dev.r1 * dev.terms) / (held + dev.terms),
  r1,
  r10,
};
console.log(JSON.stringify(result));
