/** An n-gram model over integer symbols, with interpolated modified Kneser-Ney smoothing (Chen and Goodman). */
import { PairIndex, withRoom } from './pair-index.ts';

const START = -1;
export const END = -2;

/** Node 0 is the empty context; node `id + 1` is the n-gram that `index` numbers by (context node, symbol). */
export interface NgramData {
  index: PairIndex;
  /** Per node: its log probability, and its log back-off weight, which is 0 where nothing extends it. */
  scores: Float32Array;
  /** Per node: the n-gram without its oldest symbol. */
  shorter: Int32Array;
  unknown: number;
}

export class Ngrams {
  readonly data: NgramData;
  readonly start: number;
  /** The state that the last `step` led to. */
  state = 0;

  constructor(data: NgramData) {
    this.data = data;
    this.start = data.index.find(0, START) + 1;
  }

  /** The natural log of the probability of `symbol` in `state`. */
  step(state: number, symbol: number): number {
    const { index, scores, shorter } = this.data;
    let cost = 0;
    for (let context = state; ; context = shorter[context]) {
      const node = index.find(context, symbol) + 1;
      if (node > 0) {
        this.state = scores[2 * node + 1] === 0 ? shorter[node] : node;
        return cost + scores[2 * node];
      }
      cost += scores[2 * context + 1];
      if (context === 0) break;
    }
    this.state = 0;
    return cost + this.data.unknown;
  }

  /** The score of symbols that follow `state`. */
  extend(state: number, symbols: ArrayLike<number>): number {
    let total = 0;
    this.state = state;
    for (let at = 0; at < symbols.length; at++) total += this.step(this.state, symbols[at]);
    return total;
  }

  /** The score of a whole sequence, its end included. */
  score(symbols: ArrayLike<number>): number {
    return this.extend(this.start, symbols) + this.step(this.state, END);
  }

  knows(symbol: number): boolean {
    return this.data.index.find(0, symbol) >= 0;
  }
}

interface Counted {
  index: PairIndex;
  shorter: Int32Array;
  /** Occurrences for the longest n-grams and those that open a sequence; distinct left neighbours for others. */
  counts: Int32Array;
}

function count(sequences: Iterable<ArrayLike<number>>, order: number): Counted {
  const index = new PairIndex(1024);
  let shorter: Int32Array = new Int32Array(1024);
  let counts: Int32Array = new Int32Array(1024);

  // A known n-gram's shorter forms are all known, so the usual cost is one probe a symbol.
  const nodeOf = (context: number, symbol: number): number => {
    const known = index.size;
    const node = index.add(context, symbol) + 1;
    if (node <= known) return node;
    shorter = withRoom(shorter, node);
    counts = withRoom(counts, node);
    if (context !== 0) {
      const suffix = nodeOf(shorter[context], symbol);
      shorter[node] = suffix;
      counts[suffix]++;
    }
    return node;
  };

  const start = nodeOf(0, START);
  for (const sequence of sequences) {
    let context = start;
    for (let at = 0; at <= sequence.length; at++) {
      const node = nodeOf(context, at < sequence.length ? sequence[at] : END);
      counts[node]++;
      context = at + 2 >= order ? shorter[node] : node;
    }
  }
  return { index, shorter: shorter.slice(0, index.size + 1), counts };
}

/** The discounts for counts of 0, 1, 2, and 3 or more, from how many n-grams have the counts 1 to 4. */
function discountsOf(having: Int32Array): number[] {
  const [, n1, n2, n3, n4] = Array.from(having, (n) => n + 1);
  const y = n1 / (n1 + 2 * n2);
  const raw = [1 - (2 * y * n2) / n1, 2 - (3 * y * n3) / n2, 3 - (4 * y * n4) / n3];
  return [0, ...raw.map((discount, at) => Math.min(at + 0.95, Math.max(0.4, discount)))];
}

/** `order` is 2 or more, and symbols are not negative. */
export function buildNgrams(sequences: Iterable<ArrayLike<number>>, order: number): Ngrams {
  const { index, shorter, counts } = count(sequences, order);
  const contexts = index.firsts;
  const nodes = index.size + 1;
  const lengths = new Uint8Array(nodes);
  const having = Array.from({ length: order + 1 }, () => new Int32Array(5));
  let symbols = 1;
  for (let node = 1; node < nodes; node++) {
    lengths[node] = lengths[contexts[node - 1]] + 1;
    if (lengths[node] === 1) symbols++;
    if (counts[node] <= 4) having[lengths[node]][counts[node]]++;
  }

  const discounts = having.map(discountsOf);
  const totals = new Float32Array(nodes);
  const scores = new Float32Array(2 * nodes);
  for (let node = 1; node < nodes; node++) {
    totals[contexts[node - 1]] += counts[node];
    scores[2 * contexts[node - 1] + 1] += discounts[lengths[node]][Math.min(counts[node], 3)];
  }

  scores[0] = 1 / symbols;
  for (let length = 1; length <= order; length++) {
    for (let node = 1; node < nodes; node++) {
      if (lengths[node] !== length) continue;
      const context = contexts[node - 1];
      const kept = counts[node] - discounts[length][Math.min(counts[node], 3)];
      scores[2 * node] =
        (kept + scores[2 * context + 1] * scores[2 * shorter[node]]) / (totals[context] || 1);
    }
  }
  for (let node = 0; node < nodes; node++) {
    scores[2 * node] = Math.log(scores[2 * node] || 1);
    if (totals[node] > 0) scores[2 * node + 1] = Math.log(scores[2 * node + 1] / totals[node]);
  }
  return new Ngrams({ index, scores, shorter, unknown: -Math.log(symbols) });
}
