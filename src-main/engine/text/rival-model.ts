/** Logistic regression between rivals that each have features of their own: which of them is the real one? */
import { softmax, tableSize, type Schedule } from './choice-model.ts';
import { shuffledRange } from './hash.ts';
import { withRoom } from './pair-index.ts';

export function rivalScore(
  weights: Float32Array,
  features: ArrayLike<number>,
  start = 0,
  end = features.length,
): number {
  const mask = weights.length - 1;
  let score = 0;
  for (let at = start; at < end; at++) score += weights[features[at] & mask];
  return score;
}

export class RivalExamples {
  private data: Int32Array = new Int32Array(1024);
  private readonly starts = [0];
  private width = 1;

  /** The real one comes first. Every rival of every example has the same number of features. */
  add(rivals: readonly (readonly number[])[]): void {
    let at = this.starts[this.starts.length - 1];
    this.width = rivals[0].length;
    const data = (this.data = withRoom(this.data, at + rivals.length * this.width));
    for (const features of rivals) for (const feature of features) data[at++] = feature;
    this.starts.push(at);
  }

  fit(schedule: Schedule): Float32Array {
    const { epochs, rate } = schedule;
    const { data, starts, width } = this;
    const examples = starts.length - 1;
    const weights = new Float32Array(tableSize(schedule, starts[examples]));
    const [mask, shares] = [weights.length - 1, new Float64Array(64)];
    for (let epoch = 0; epoch < epochs; epoch++) {
      for (const example of shuffledRange(examples, epoch)) {
        const first = starts[example];
        const rivals = (starts[example + 1] - first) / width;
        for (let rival = 0; rival < rivals; rival++)
          shares[rival] = rivalScore(weights, data, first + rival * width, first + (rival + 1) * width);
        softmax(shares, rivals)[0] -= 1;
        for (let rival = 0; rival < rivals; rival++) {
          const change = (rate / (1 + epoch)) * shares[rival];
          for (let at = first + rival * width; at < first + (rival + 1) * width; at++)
            weights[data[at] & mask] -= change;
        }
      }
    }
    return weights;
  }
}
