/** A linear ranker fitted by maximum likelihood: the right candidates should take each list's probability. */
import { softmax } from './choice-model.ts';

/** The candidates for one held-out term. */
export interface List {
  /** One row of features per candidate, end to end. */
  rows: Float32Array;
  right: boolean[];
}

const MOST_ROUNDS = 12;
/** Newton's method stops when a step gains less than this many nats in all. */
const LEAST_GAIN = 0.5;
/** Candidates with less of their list's probability than this add nothing to the curvature. */
const LEAST_SHARE = 0.002;

export function scoresOf(rows: Float32Array, weights: ArrayLike<number>): Float64Array {
  const width = weights.length;
  const scores = new Float64Array(rows.length / width);
  for (let row = 0; row < scores.length; row++) {
    let score = 0;
    for (let at = 0; at < width; at++) score += weights[at] * rows[row * width + at];
    scores[row] = score;
  }
  return scores;
}

export function rowsOf(features: readonly (readonly number[])[]): Float32Array {
  const width = features.at(0)?.length ?? 0;
  const rows = new Float32Array(features.length * width);
  features.forEach((row, at) => rows.set(row, at * width));
  return rows;
}

export function shareOfRight(shares: Float64Array, right: readonly boolean[]): number {
  return right.reduce((sum, isRight, at) => (isRight ? sum + shares[at] : sum), 1e-300);
}

/** Solves a symmetric positive definite system, given by its lower triangle, by Cholesky's method. */
function solve(matrix: Float64Array, vector: Float64Array): Float64Array {
  const size = vector.length;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let value = matrix[i * size + j];
      for (let k = 0; k < j; k++) value -= matrix[i * size + k] * matrix[j * size + k];
      matrix[i * size + j] = i === j ? Math.sqrt(Math.max(value, 1e-9)) : value / matrix[j * size + j];
    }
  }
  const solution = vector.slice();
  for (let i = 0; i < size; i++) {
    for (let k = 0; k < i; k++) solution[i] -= matrix[i * size + k] * solution[k];
    solution[i] /= matrix[i * size + i];
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let k = i + 1; k < size; k++) solution[i] -= matrix[k * size + i] * solution[k];
    solution[i] /= matrix[i * size + i];
  }
  return solution;
}

function addList(
  { rows, right }: List,
  weights: readonly number[],
  gradient: Float64Array,
  curvature: Float64Array,
): void {
  const width = weights.length;
  const shares = softmax(scoresOf(rows, weights));
  const rightShare = shareOfRight(shares, right);
  const [mean, centred] = [new Float64Array(width), new Float64Array(width)];
  shares.forEach((share, row) => {
    const pull = (right[row] ? share / rightShare : 0) - share;
    for (let at = 0; at < width; at++) {
      mean[at] += share * rows[row * width + at];
      gradient[at] += pull * rows[row * width + at];
    }
  });
  shares.forEach((share, row) => {
    if (share < LEAST_SHARE) return;
    for (let i = 0; i < width; i++) {
      const value = share * (centred[i] = rows[row * width + i] - mean[i]);
      if (Math.abs(value) > 1e-7) for (let j = 0; j <= i; j++) curvature[i * width + j] += value * centred[j];
    }
  });
}

/**
 * A pull draws each weight towards its prior (the precision of a Gaussian), so that a few lists move the weights
 * a little and many move them freely.
 */
export function fitSoftmax(
  all: readonly List[],
  prior: readonly number[],
  pulls: number | readonly number[],
): number[] {
  const pullAt = (at: number): number => (typeof pulls === 'number' ? pulls : pulls[at]);
  const lists = all.filter(({ right }) => right.includes(true));
  const width = prior.length;
  const lossOf = (weights: readonly number[]): number =>
    lists.reduce(
      (sum, { rows, right }) => sum - Math.log(shareOfRight(softmax(scoresOf(rows, weights)), right)),
      0,
    ) + weights.reduce((sum, weight, at) => sum + (pullAt(at) / 2) * (weight - prior[at]) ** 2, 0);

  let weights = [...prior];
  let loss = lossOf(weights);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const gradient = Float64Array.from(weights, (weight, at) => pullAt(at) * (prior[at] - weight));
    const curvature = new Float64Array(width * width);
    for (let at = 0; at < width; at++) curvature[at * width + at] = pullAt(at);
    for (const list of lists) addList(list, weights, gradient, curvature);
    const step = solve(curvature, gradient);
    const before = loss;
    for (let length = 1; length > 0.001 && loss === before; length /= 3) {
      const tried = weights.map((weight, at) => weight + length * step[at]);
      const triedLoss = lossOf(tried);
      if (triedLoss < loss) [weights, loss] = [tried, triedLoss];
    }
    if (before - loss < LEAST_GAIN) break;
  }
  return weights;
}
