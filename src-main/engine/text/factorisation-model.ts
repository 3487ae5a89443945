/**
 * Tells which of a few rivals belongs in a context. Each feature of the context and of a rival has a short vector, and
 * a rival's score is the product of the two sums. What one noun shows of one kind of adjective thus holds for the others.
 */
import { type Schedule, softmax } from './choice-model.ts';
import { mix, shuffledRange } from './hash.ts';
import { withRoom } from './pair-index.ts';
import { zeros } from './tally.ts';

const SIZE = 16;
/** One feature of a context in so many is left out of each step, or the model would learn its examples by heart. */
const DROPPED = 4;
/** Vectors start this far from zero, where none would ever move. */
const SPREAD = 0.08;
const DAMPING = 0.005;
const LEAST_GRADIENT = 0.005;
const ZEROS = zeros(SIZE);

export interface FactorisationModel {
  contexts: Float32Array;
  rivals: Float32Array;
}

/** Eight sums at a time stay in the processor's registers. */
function addUp(table: Float32Array, features: Int32Array, start: number, end: number, into: Vector): Vector {
  const mask = table.length / SIZE - 1;
  for (let part = 0; part < SIZE; part += 8) {
    // prettier-ignore
    let a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0;
    for (let at = start; at < end; at++) {
      const row = (features[at] & mask) * SIZE + part;
      a += table[row];
      b += table[row + 1];
      c += table[row + 2];
      d += table[row + 3];
      e += table[row + 4];
      f += table[row + 5];
      g += table[row + 6];
      h += table[row + 7];
    }
    into[part] = a;
    into[part + 1] = b;
    into[part + 2] = c;
    into[part + 3] = d;
    into[part + 4] = e;
    into[part + 5] = f;
    into[part + 6] = g;
    into[part + 7] = h;
  }
  return into;
}

function shift(
  table: Float32Array,
  features: Int32Array,
  start: number,
  end: number,
  by: Vector,
  step: number,
): void {
  const mask = table.length / SIZE - 1;
  for (let part = 0; part < SIZE; part += 4) {
    const a = step * by[part];
    const b = step * by[part + 1];
    const c = step * by[part + 2];
    const d = step * by[part + 3];
    for (let at = start; at < end; at++) {
      const row = (features[at] & mask) * SIZE + part;
      table[row] -= a;
      table[row + 1] -= b;
      table[row + 2] -= c;
      table[row + 3] -= d;
    }
  }
}

/** A plain array: a typed one is slower to make. */
export type Vector = number[];

export function newVector(): Vector {
  return ZEROS.slice();
}

/** The sum of the features' vectors in one of a model's tables. */
export function vectorOf(table: Float32Array, features: Int32Array, into = newVector()): Vector {
  return addUp(table, features, 0, features.length, into);
}

export function product(a: Vector, b: Vector): number {
  let sum = 0;
  for (let part = 0; part < SIZE; part++) sum += a[part] * b[part];
  return sum;
}

/** Each example is the features of its context and then of each rival. The real one comes first. */
export interface FactorisationExamples {
  data: Int32Array;
  starts: number[];
  /** How many features every context has, and every rival. */
  contextWidth: number;
  width: number;
}

export function noExamples(contextWidth: number, width: number): FactorisationExamples {
  return { data: new Int32Array(1024), starts: [0], contextWidth, width };
}

export function addExample(examples: FactorisationExamples, features: readonly Int32Array[]): void {
  let at = examples.starts[examples.starts.length - 1];
  for (const some of features) {
    examples.data = withRoom(examples.data, at + some.length);
    for (let place = 0; place < some.length; place++) examples.data[at++] = some[place];
  }
  examples.starts.push(at);
}

export function fitFactorisation(
  { data, starts, contextWidth, width }: FactorisationExamples,
  { epochs, rate, bits }: Schedule,
): FactorisationModel {
  const examples = starts.length - 1;
  const rows = 2 ** Math.min(bits, Math.ceil(Math.log2(4 * examples + 64)));
  // A context's vectors start at zero, so that a feature that was never seen says nothing.
  const contexts = new Float32Array(rows * SIZE);
  const rivals = new Float32Array((rows / 2) * SIZE);
  for (let at = 0; at < rivals.length; at++) rivals[at] = SPREAD * ((mix(at, 1) % 2001) / 1000 - 1);
  const [context, pull, shares] = [newVector(), newVector(), new Float64Array(16)];
  const seen = new Int32Array(contextWidth);
  const vectors = Array.from(shares, newVector);

  const learn = (example: number, epoch: number): void => {
    const first = starts[example] + contextWidth;
    const count = (starts[example + 1] - first) / width;
    let kept = 0;
    for (let at = starts[example]; at < first; at++)
      if (mix(at, epoch) % DROPPED !== 0) seen[kept++] = data[at];
    addUp(contexts, seen, 0, kept, context);
    for (let rival = 0, at = first; rival < count; rival++, at += width)
      shares[rival] = product(context, addUp(rivals, data, at, at + width, vectors[rival]));
    softmax(shares, count)[0] -= 1;
    if (shares[0] > -LEAST_GRADIENT) return;
    pull.fill(0);
    // Each side's step grows with the other's vectors, and without this the two could run away together.
    const damping = 1 + DAMPING * (product(context, context) + product(vectors[0], vectors[0]));
    const step = (rate * (1 - epoch / epochs)) / damping;
    for (let rival = 0, at = first; rival < count; rival++, at += width) {
      for (let part = 0; part < SIZE; part++) pull[part] += shares[rival] * vectors[rival][part];
      if (Math.abs(shares[rival]) >= LEAST_GRADIENT)
        shift(rivals, data, at, at + width, context, step * shares[rival]);
    }
    shift(contexts, seen, 0, kept, pull, step);
  };
  for (let epoch = 0; epoch < epochs; epoch++)
    shuffledRange(examples, epoch).forEach((example) => learn(example, epoch));
  return { contexts, rivals };
}
