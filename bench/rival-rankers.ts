/** The papers' two selectors, fitted on the same lists as the shipped ranker so that they can be compared with it. */
import { scoresOf, type List } from '../src-main/engine/text/softmax.ts';
import { dot } from '../src-main/engine/statistical/decoding/features.ts';
import { shuffledRange } from '../src-main/engine/text/hash.ts';

/** As in Langlais, Yvon and Zweigenbaum (2009). */
const EPOCHS = 20;
/** Voting over every perceptron is slow, so the longest-lived vote for all. */
const VOTERS = 300;
const SVM_REGULARISATION = 0.003;

export type Scorer = (rows: Float32Array) => Float64Array;

function placeOfBest(scores: Float64Array, among: (at: number) => boolean): number {
  return scores.reduce(
    (best, score, at) => (among(at) && (best < 0 || score > scores[best]) ? at : best),
    -1,
  );
}

/** The best right candidate's features less the best wrong one's. */
function contrastOf({ rows, right }: List, weights: readonly number[]): number[] {
  const scores = scoresOf(rows, weights);
  const [good, bad] = [true, false].map(
    (wanted) => placeOfBest(scores, (at) => right[at] === wanted) * weights.length,
  );
  return weights.map((_, at) => rows[good + at] - rows[bad + at]);
}

function* passesOver(all: readonly List[]): Iterable<List> {
  const lists = all.filter(({ right }) => right.includes(true) && right.includes(false));
  for (let epoch = 0; epoch < EPOCHS; epoch++)
    for (const at of shuffledRange(lists.length, epoch)) yield lists[at];
}

/** Freund and Schapire's: each perceptron votes for its first candidate, by how long it went without a mistake. */
export function fitVotedPerceptron(lists: readonly List[], width: number): Scorer {
  const perceptrons = [{ weights: new Array<number>(width).fill(0), life: 0 }];
  for (const list of passesOver(lists)) {
    const last = perceptrons[perceptrons.length - 1];
    const contrast = contrastOf(list, last.weights);
    if (dot(last.weights, contrast) > 0) last.life++;
    else perceptrons.push({ weights: last.weights.map((weight, at) => weight + contrast[at]), life: 1 });
  }
  const voters = perceptrons.sort((a, b) => b.life - a.life).slice(0, VOTERS);
  return (rows) => {
    const votes = new Float64Array(rows.length / width);
    for (const { weights, life } of voters) votes[placeOfBest(scoresOf(rows, weights), () => true)] += life;
    return votes;
  };
}

/** A linear ranking SVM, by Pegasos with averaging. */
export function fitSvm(lists: readonly List[], width: number): Scorer {
  let [weights, average] = [new Array<number>(width).fill(0), new Array<number>(width).fill(0)];
  let step = 1000;
  for (const list of passesOver(lists)) {
    const [contrast, time] = [contrastOf(list, weights), ++step];
    const rate = dot(weights, contrast) < 1 ? 1 / (SVM_REGULARISATION * time) : 0;
    weights = weights.map((weight, at) => (1 - 1 / time) * weight + rate * contrast[at]);
    average = average.map((value, at) => value + (3 / time) * (weights[at] - value));
  }
  return (rows) => scoresOf(rows, average);
}
