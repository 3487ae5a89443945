/** Boosted trees that correct the linear ranker where features interact, under the same softmax loss. */
import { softmax } from './choice-model.ts';
import { mix } from './hash.ts';
import { type List, scoresOf, shareOfRight } from './softmax.ts';

/** A few thousand lists bear only a small forest of shallow trees. */
const DEPTH = 4;
const SHRINKAGE = 0.12;
/** Added to every leaf's curvature, which keeps small leaves near zero. */
const SMOOTHING = 15;
const BINS = 24;
/** Each tree sees one feature in this many, which is faster and fits less noise. */
const FEATURE_SAMPLING = 4;
/** The threshold of a node that does not split. */
const NEVER = 1e9;
const LEAVES = 2 ** DEPTH;

/** Complete binary trees, end to end. Node n has children 2n and 2n + 1; the root is 1. */
export interface Forest {
  features: Int32Array;
  thresholds: Float32Array;
  leaves: Float32Array;
}

export interface ScoredList extends List {
  /** What the trees add to. */
  scores: Float64Array;
}

export function correctionOf(
  { features, thresholds, leaves }: Forest,
  rows: Float32Array,
  start: number,
): number {
  let total = 0;
  for (let tree = 0; tree < leaves.length; tree += LEAVES) {
    let node = 1;
    // Without a branch, which the processor could not predict.
    for (let level = 0; level < DEPTH; level++)
      node = 2 * node + Number(rows[start + features[tree + node]] > thresholds[tree + node]);
    total += leaves[tree + node - LEAVES];
  }
  return total;
}

/** A linear model with trees on top, as a fitting script writes it. The features of the nodes are places among `columns`. */
export interface StoredScorer {
  linear: Partial<Record<string, number>>;
  columns: string[];
  forest: Record<keyof Forest, number[]>;
}

/** Returns what scores rows of these features. */
export function scorerOf(
  { linear, columns, forest }: StoredScorer,
  features: readonly string[],
): (rows: Float32Array) => Float64Array {
  const weights = features.map((name) => linear[name] ?? 0);
  const trees: Forest = {
    features: Int32Array.from(forest.features, (at) => features.indexOf(columns[at])),
    thresholds: Float32Array.from(forest.thresholds),
    leaves: Float32Array.from(forest.leaves),
  };
  return (rows) =>
    scoresOf(rows, weights).map((score, row) => score + correctionOf(trees, rows, row * weights.length));
}

interface Column {
  feature: number;
  edges: number[];
  /** Per row: how many edges lie below its value. */
  bins: Uint8Array;
}

function columnsOf(lists: readonly ScoredList[], width: number, size: number): Column[] {
  const values = new Float32Array(size);
  const columns: Column[] = [];
  for (let feature = 0; feature < width; feature++) {
    let row = 0;
    for (const { rows } of lists)
      for (let at = feature; at < rows.length; at += width) values[row++] = rows[at];
    const sample = Float32Array.from({ length: 1000 }, (_, at) => values[mix(at, 0) % size]).sort();
    const edges = [
      ...new Set(
        Array.from(
          { length: BINS - 1 },
          (_, at) => sample[Math.floor(((at + 0.3) * sample.length) / (BINS - 1.3)) - 1],
        ),
      ),
    ];
    if (sample[0] === sample[sample.length - 1]) continue;
    const bins = new Uint8Array(size);
    for (row = 0; row < size; row++)
      while (bins[row] < edges.length && values[row] > edges[bins[row]]) bins[row]++;
    columns.push({ feature, edges, bins });
  }
  return columns;
}

/** Splits every node of one level, and moves each row down to its child. */
function growLevel(
  level: number,
  columns: readonly Column[],
  nodes: Uint8Array,
  slopes: Float64Array,
  forest: Forest,
  tree: number,
): void {
  const splits = Array.from({ length: level }, (): { gain: number; column?: Column; bin: number } => ({
    gain: 0.2,
    bin: 0,
  }));
  const sums = new Float64Array(2 * level * BINS);
  for (const column of columns) {
    const { bins, edges } = column;
    sums.fill(0);
    for (let row = 0; row < nodes.length; row++) {
      const at = 2 * ((nodes[row] - level) * BINS + bins[row]);
      sums[at] += slopes[2 * row];
      sums[at + 1] += slopes[2 * row + 1];
    }
    splits.forEach((split, node) => {
      const first = 2 * node * BINS;
      for (let at = first + 2; at < first + 2 * BINS; at++) sums[at] += sums[at - 2];
      const [slope, curvature] = [sums[first + 2 * BINS - 2], sums[first + 2 * BINS - 1]];
      for (let bin = 0; bin < edges.length; bin++) {
        const [left, leftCurvature] = [sums[first + 2 * bin], sums[first + 2 * bin + 1]];
        const gain =
          left ** 2 / (leftCurvature + SMOOTHING) +
          (slope - left) ** 2 / (curvature - leftCurvature + SMOOTHING) -
          slope ** 2 / (curvature + SMOOTHING);
        if (gain > split.gain) Object.assign(split, { gain, column, bin });
      }
    });
  }
  splits.forEach(({ column, bin }, node) => {
    forest.features[tree + level + node] = column?.feature ?? 0;
    forest.thresholds[tree + level + node] = column?.edges[bin] ?? NEVER;
  });
  for (let row = 0; row < nodes.length; row++) {
    const { column, bin } = splits[nodes[row] - level];
    nodes[row] = 2 * nodes[row] + (column && column.bins[row] > bin ? 1 : 0);
  }
}

export function fitForest(all: readonly ScoredList[], width: number, trees: number, seed: number): Forest {
  const lists = all.filter(({ right }) => right.includes(true));
  const scores = Float64Array.from(lists.flatMap((list) => [...list.scores]));
  const columns = columnsOf(lists, width, scores.length);
  const forest: Forest = {
    features: new Int32Array(trees * LEAVES),
    thresholds: new Float32Array(trees * LEAVES),
    leaves: new Float32Array(trees * LEAVES),
  };
  const [slopes, nodes] = [new Float64Array(2 * scores.length), new Uint8Array(scores.length)];
  for (let tree = 0; tree < trees * LEAVES; tree += LEAVES) {
    let row = 0;
    for (const { right } of lists) {
      const shares = softmax(scores.slice(row, row + right.length));
      const rightShare = shareOfRight(shares, right);
      for (let at = 0; at < right.length; at++, row++) {
        slopes[2 * row] = (right[at] ? shares[at] / rightShare : 0) - shares[at];
        slopes[2 * row + 1] = shares[at] * (1 - shares[at]);
      }
    }
    const sampled = columns.filter(({ feature }) => mix(tree + seed, feature) % FEATURE_SAMPLING === 0);
    nodes.fill(1);
    for (let level = 1; level < LEAVES; level *= 2) growLevel(level, sampled, nodes, slopes, forest, tree);

    const sums = new Float64Array(2 * LEAVES);
    for (row = 0; row < nodes.length; row++)
      for (let part = 0; part < 2; part++) sums[2 * (nodes[row] - LEAVES) + part] += slopes[2 * row + part];
    for (let leaf = 0; leaf < LEAVES; leaf++)
      forest.leaves[tree + leaf] = (SHRINKAGE * sums[2 * leaf]) / (sums[2 * leaf + 1] + SMOOTHING);
    for (row = 0; row < nodes.length; row++) scores[row] += forest.leaves[tree + nodes[row] - LEAVES];
  }
  return forest;
}
