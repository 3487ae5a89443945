/** The papers' voted perceptron and SVM against the softmax ranker and its trees, on the same candidates and features. */
import { rank } from '../../src-main/engine/answer/decide/ranker.ts';
import { RANKER_FEATURES } from '../../src-main/engine/answer/describe/features.ts';
import { SHIPPED } from '../../src-main/engine/components.ts';
import { fitRanker } from '../../src-main/engine/learning/fit-ranker.ts';
import { type Case, casesOf, heldTermsOf } from '../../src-main/engine/learning/held-out.ts';
import { learnKnowledge } from '../../src-main/engine/learning/knowledge.ts';
import { tune } from '../../src-main/engine/learning/tuning.ts';
import { type Direction, nameOf, readPairs } from '../data.ts';
import { mean, percent, printHeader, printRow } from '../report.ts';
import { fitSvm, fitVotedPerceptron, type Scorer } from '../rival-rankers.ts';

const DIRECTIONS: Direction[] = [
  { set: 'mesh.es', from: 'en', to: 'es' },
  { set: 'icd10.sv', from: 'sv', to: 'en' },
  { set: 'hpo.fr', from: 'en', to: 'fr' },
];
const idle = (): void => undefined;

/** Gives the place of a case's first candidate. */
type Chooser = (described: Case) => number;

function byScore(scorer: Scorer): Chooser {
  return ({ rows }) => {
    const scores = scorer(rows);
    return scores.indexOf(Math.max(...scores));
  };
}

function shipped(cases: Case[], trees: boolean): Chooser {
  const { ranker } = fitRanker(cases, { fitting: true, trees }, idle);
  return (described) => rank(ranker, described).order[0];
}

const RANKERS: Record<string, (cases: Case[]) => Chooser> = {
  'Voted perceptron': (cases) => byScore(fitVotedPerceptron(cases, RANKER_FEATURES.length)),
  SVM: (cases) => byScore(fitSvm(cases, RANKER_FEATURES.length)),
  Softmax: (cases) => shipped(cases, false),
  'Softmax and trees': (cases) => shipped(cases, true),
};

console.log('R@1 on dev / on test.');
printHeader(['Direction', ...Object.keys(RANKERS)]);
const rows = DIRECTIONS.map((direction) => {
  const pairs = readPairs(direction, 'train');
  const { cases, decoders } = tune(pairs, undefined, SHIPPED, idle, { direction });
  const knowledge = learnKnowledge(pairs, undefined, SHIPPED, idle);
  const learned = { direction, kept: pairs, knowledge };
  const splits = (['dev', 'test'] as const).map((split) =>
    casesOf({ fold: learned, decoders, terms: heldTermsOf(readPairs(direction, split), Infinity) }),
  );
  const row = Object.values(RANKERS).map((fit) => {
    const choose = fit(cases);
    return splits.map((unseen) =>
      mean(unseen.map((described) => Number(described.right[choose(described)]))),
    );
  });
  printRow([nameOf(direction), ...row.map((recalls) => recalls.map(percent).join(' / '))]);
  return row;
});
printRow([
  'Mean',
  ...rows[0].map((recalls, ranker) =>
    recalls.map((_, split) => percent(mean(rows.map((row) => row[ranker][split])))).join(' / '),
  ),
]);
