/** Rewrites the weights that a language model starts with, from the recorded answers for the development sets. */
import { OPINION_FEATURES, opinionRows } from '../src-main/engine/answer/decide/second-opinion.ts';
import { fitSoftmax } from '../src-main/engine/text/softmax.ts';
import { startMirror } from './library.ts';
import { developmentComparisons } from './opinion-comparisons.ts';
import { weightsAsCode } from './report.ts';
import { named, writeSource } from './stored-weights.ts';

const PULL = 2;

await startMirror();
const lists = (await developmentComparisons()).map((comparison) => {
  const { texts, rows } = opinionRows(comparison);
  const right = texts.map((text) => comparison.references.includes(text));
  return { rows, right: [...right, !right.includes(true)] };
});
// Termwright's own probability keeps the weight 1, so that a model that is not trusted changes nothing.
const weights = fitSoftmax(
  lists,
  OPINION_FEATURES.map((name) => Number(name === 'own')),
  OPINION_FEATURES.map((name) => (name === 'own' ? 1e9 : PULL)),
);
writeSource(
  'answer/weights/opinion-weights.ts',
  "What a language model's answers are worth until its trial says otherwise.",
  'fit-opinion-weights',
  `export const OPINION_WEIGHTS: Partial<Record<string, number>> = ${weightsAsCode(named(OPINION_FEATURES, weights))};`,
);
