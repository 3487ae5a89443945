/** Multinomial logistic regression over hashed features: picks one of a few numbered labels from a context. */
import { shuffledRange } from './hash.ts';
import { withRoom } from './pair-index.ts';

export const MOST_LABELS = 256;
/** Nearly all labels of an example have a smaller gradient than this, and skipping them saves most of the time. */
const LEAST_GRADIENT = 0.01;
/** An example that was this sure of its label has nothing to teach in the next epoch either. */
const LEARNED = 0.98;

const SHARES = new Float64Array(MOST_LABELS);

export interface Schedule {
  epochs: number;
  rate: number;
  /** The table has at most 2 to this power weights. A larger one collides less, but misses the processor's cache. */
  bits: number;
}

function tableSize({ bits }: Schedule, features: number): number {
  return 2 ** Math.min(bits, Math.ceil(Math.log2(features + 4096)));
}

export class ChoiceModel {
  /** A feature's weights for labels 0, 1, 2… lie side by side, starting at its hash. */
  readonly weights: Float32Array;
  readonly mask: number;

  constructor(weights: Float32Array) {
    this.weights = weights;
    this.mask = weights.length - MOST_LABELS - 1;
  }

  probabilities(features: ArrayLike<number>, labels: number): number[] {
    this.predict(features, 0, features.length, labels, SHARES);
    const shares: number[] = [];
    for (let label = 0; label < labels; label++) shares.push(SHARES[label]);
    return shares;
  }

  predict(features: ArrayLike<number>, start: number, end: number, labels: number, into: Float64Array): void {
    const { weights, mask } = this;
    for (let label = 0; label < labels; label++) into[label] = 0;
    let at = start;
    // Four features at a time, so that the sums are read and written a quarter as often.
    for (; at + 3 < end; at += 4) {
      const a = features[at] & mask;
      const b = features[at + 1] & mask;
      const c = features[at + 2] & mask;
      const d = features[at + 3] & mask;
      for (let label = 0; label < labels; label++) {
        into[label] += weights[a + label] + weights[b + label] + weights[c + label] + weights[d + label];
      }
    }
    for (; at < end; at++) {
      const first = features[at] & mask;
      for (let label = 0; label < labels; label++) into[label] += weights[first + label];
    }
    softmax(into, labels);
  }
}

/** Turns the first `length` scores into shares of 1, in place. */
export function softmax(scores: Float64Array, length = scores.length): Float64Array {
  let most = -Infinity;
  for (let at = 0; at < length; at++) if (scores[at] > most) most = scores[at];
  let total = 0;
  for (let at = 0; at < length; at++) total += scores[at] = Math.exp(scores[at] - most);
  for (let at = 0; at < length; at++) scores[at] /= total;
  return scores;
}

export class ChoiceExamples {
  /** Each example is its label, its number of labels, and its features. */
  private data: Int32Array = new Int32Array(1024);
  private readonly starts = [0];

  add(features: readonly number[], label: number, labels: number): void {
    if (labels < 2) return;
    let at = this.starts[this.starts.length - 1];
    const data = (this.data = withRoom(this.data, at + features.length + 2));
    data[at++] = label;
    data[at++] = labels;
    for (const feature of features) data[at++] = feature;
    this.starts.push(at);
  }

  /** Stochastic gradient descent with a falling rate. Stopping after a few epochs is what regularises it. */
  fit(schedule: Schedule): ChoiceModel {
    const { epochs, rate } = schedule;
    const { data, starts } = this;
    const examples = starts.length - 1;
    const model = new ChoiceModel(new Float32Array(tableSize(schedule, 2 * starts[examples]) + MOST_LABELS));
    const { weights, mask } = model;
    const [shares, learned] = [new Float64Array(MOST_LABELS), new Uint8Array(examples)];
    for (let epoch = 0; epoch < epochs; epoch++) {
      const step = rate / (1 + epoch);
      const order = shuffledRange(examples, epoch);
      for (let turn = 0; turn < examples; turn++) {
        const example = order[turn];
        if (learned[example]) continue;
        const start = starts[example];
        const end = starts[example + 1];
        const labels = data[start + 1];
        model.predict(data, start + 2, end, labels, shares);
        if (shares[data[start]] > LEARNED) {
          learned[example] = 1;
          continue;
        }
        shares[data[start]] -= 1;
        for (let label = 0; label < labels; label++) {
          if (Math.abs(shares[label]) < LEAST_GRADIENT) continue;
          const change = step * shares[label];
          for (let at = start + 2; at < end; at++) weights[(data[at] & mask) + label] -= change;
        }
      }
    }
    return model;
  }
}
