/**
 * Tells which of a few rivals belongs in a context. Each feature of the context and of a rival has a short vector, and
 * a rival's score is the product of the two sums. What one noun shows of one kind of adjective thus holds for the others.
 */
import { type Schedule, softmax } from './choice-model.ts';
import { mix, shuffledRange } from './hash.ts';
import { withRoom } from './pair-index.ts';

const SIZE = 16;
/** One feature of a context in so many is left out of each step, or the model would learn its examples by heart. */
const DROPPED = 4;
/** Vectors start this far from zero, where none would ever move. */
const SPREAD = 0.08;
const DAMPING = 0.005;

export interface RivalModel {
  contexts: Float32Array;
  rivals: Float32Array;
}

function addUp(
  table: Float32Array,
  features: ArrayLike<number>,
  start: number,
  end: number,
  into: Float32Array,
): Float32Array {
  const mask = table.length / SIZE - 1;
  into.fill(0);
  for (let at = start; at < end; at++) {
    const row = (features[at] & mask) * SIZE;
    for (let part = 0; part < SIZE; part++) into[part] += table[row + part];
  }
  return into;
}

function shift(
  table: Float32Array,
  features: Int32Array,
  start: number,
  end: number,
  by: Float32Array,
  step: number,
): void {
  const mask = table.length / SIZE - 1;
  for (let at = start; at < end; at++) {
    const row = (features[at] & mask) * SIZE;
    for (let part = 0; part < SIZE; part++) table[row + part] -= step * by[part];
  }
}

export function contextVector({ contexts }: RivalModel, features: readonly number[]): Float32Array {
  return addUp(contexts, features, 0, features.length, new Float32Array(SIZE));
}

export function rivalVector({ rivals }: RivalModel, features: readonly number[]): Float32Array {
  return addUp(rivals, features, 0, features.length, new Float32Array(SIZE));
}

export function product(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let part = 0; part < SIZE; part++) sum += a[part] * b[part];
  return sum;
}

export class RivalExamples {
  private data: Int32Array = new Int32Array(1024);
  private readonly starts = [0];
  private contextWidth = 0;
  private width = 1;

  /** The real one comes first. All contexts have the same number of features, and so have all rivals. */
  add(context: readonly number[], rivals: readonly (readonly number[])[]): void {
    let at = this.starts[this.starts.length - 1];
    [this.contextWidth, this.width] = [context.length, rivals[0].length];
    const data = (this.data = withRoom(this.data, at + context.length + rivals.length * this.width));
    for (const features of [context, ...rivals]) for (const feature of features) data[at++] = feature;
    this.starts.push(at);
  }

  fit({ epochs, rate, bits }: Schedule): RivalModel {
    const { data, starts, contextWidth, width } = this;
    const examples = starts.length - 1;
    const rows = 2 ** Math.min(bits, Math.ceil(Math.log2(4 * examples + 64)));
    // A context's vectors start at zero, so that a feature that was never seen says nothing.
    const contexts = new Float32Array(rows * SIZE);
    const rivals = Float32Array.from(
      { length: (rows / 2) * SIZE },
      (_, at) => SPREAD * ((mix(at, 1) % 2001) / 1000 - 1),
    );
    const [context, pull, shares] = [new Float32Array(SIZE), new Float32Array(SIZE), new Float64Array(16)];
    const seen = new Int32Array(contextWidth);
    const vectors = Array.from(shares, () => new Float32Array(SIZE));
    for (let epoch = 0; epoch < epochs; epoch++) {
      const step = rate * (1 - epoch / epochs);
      for (const example of shuffledRange(examples, epoch)) {
        const first = starts[example] + contextWidth;
        const count = (starts[example + 1] - first) / width;
        let kept = 0;
        for (let at = starts[example]; at < first; at++)
          if (mix(at, epoch) % DROPPED !== 0) seen[kept++] = data[at];
        addUp(contexts, seen, 0, kept, context);
        for (let rival = 0, at = first; rival < count; rival++, at += width)
          shares[rival] = product(context, addUp(rivals, data, at, at + width, vectors[rival]));
        softmax(shares, count)[0] -= 1;
        if (shares[0] > -0.005) continue;
        pull.fill(0);
        // Each side's step grows with the other's vectors, and without this the two could run away together.
        const damped = step / (1 + DAMPING * (product(context, context) + product(vectors[0], vectors[0])));
        for (let rival = 0, at = first; rival < count; rival++, at += width) {
          for (let part = 0; part < SIZE; part++) pull[part] += shares[rival] * vectors[rival][part];
          shift(rivals, data, at, at + width, context, damped * shares[rival]);
        }
        shift(contexts, seen, 0, kept, pull, damped);
      }
    }
    return { contexts, rivals };
  }
}
