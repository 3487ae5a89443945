/** An n-gram model over integer symbols, with interpolated modified Kneser-Ney smoothing (Chen and Goodman). */
import { mix } from './hash.ts';
import { PairIndex, withRoom } from './pair-index.ts';

const START = -1;
export const END = -2;

/** A slot is a context, a symbol, the state that they lead to plus one, and their log probability. */
const SLOT = 4;
/** Most probes are for an n-gram that is not there, and those get long in a fuller table. */
const LOAD = 0.6;
/** A term takes the same steps many times, and so many fit the processor's nearest caches. */
const RECENT = 1024;

/** A state is the n-gram that is the context of the next symbol, and 0 the empty one. Both tables are used as stored. */
export interface NgramData {
  /** Open addressing, so that a step that finds its n-gram reads one cache line. */
  slots: Int32Array;
  /** Per state: the state without its oldest symbol, and its log back-off weight. */
  states: Int32Array;
  unknown: number;
}

/** The same memory, for the columns that hold floats. */
function asFloats({ buffer, byteOffset, length }: Int32Array): Float32Array {
  return new Float32Array(buffer, byteOffset, length);
}

/** Where an n-gram is, or the empty slot where it would be. */
function slotOf(slots: Int32Array, context: number, symbol: number): number {
  let at = (((mix(context, symbol) / 2 ** 30) * (slots.length / SLOT)) | 0) * SLOT;
  while (slots[at + 2] !== 0 && (slots[at] !== context || slots[at + 1] !== symbol))
    at = at + SLOT === slots.length ? 0 : at + SLOT;
  return at;
}

export class Ngrams {
  readonly data: NgramData;
  readonly start: number;
  /** The state that the last `step` led to. */
  state = 0;
  private readonly scores: Float32Array;
  private readonly backOffs: Float32Array;
  /** The latest steps, each as its state, its symbol and the state that it led to. */
  private readonly recent = new Int32Array(3 * RECENT).fill(-1);
  private readonly recentScores = new Float64Array(RECENT);

  constructor(data: NgramData) {
    this.data = data;
    this.scores = asFloats(data.slots);
    this.backOffs = asFloats(data.states);
    this.step(0, START);
    this.start = this.state;
  }

  /** The natural log of the probability of `symbol` in `state`. */
  step(state: number, symbol: number): number {
    const { recent, recentScores } = this;
    const place = mix(state, symbol) & (RECENT - 1);
    if (recent[3 * place] === state && recent[3 * place + 1] === symbol) {
      this.state = recent[3 * place + 2];
      return recentScores[place];
    }
    const score = (recentScores[place] = this.backOff(state, symbol));
    recent[3 * place] = state;
    recent[3 * place + 1] = symbol;
    recent[3 * place + 2] = this.state;
    return score;
  }

  private backOff(state: number, symbol: number): number {
    const { slots, states } = this.data;
    let cost = 0;
    for (let context = state; ; context = states[2 * context]) {
      const at = slotOf(slots, context, symbol);
      if (slots[at + 2] !== 0) {
        this.state = slots[at + 2] - 1;
        return cost + this.scores[at + 3];
      }
      cost += this.backOffs[2 * context + 1];
      if (context === 0) break;
    }
    this.state = 0;
    return cost + this.data.unknown;
  }

  /** The score of symbols that follow `state`. */
  extend(state: number, symbols: readonly number[]): number {
    let total = 0;
    this.state = state;
    for (let at = 0; at < symbols.length; at++) total += this.step(this.state, symbols[at]);
    return total;
  }

  /** The score of a whole sequence, its end included. */
  score(symbols: readonly number[]): number {
    return this.extend(this.start, symbols) + this.step(this.state, END);
  }
}

/** Node 0 is the empty context; node `id + 1` is the n-gram that `index` numbers by (context node, symbol). */
interface Counted {
  index: PairIndex;
  /** Per node: the n-gram without its oldest symbol. */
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
  return { index, shorter, counts };
}

/** The discounts for counts of 0, 1, 2, and 3 or more, from how many n-grams have the counts 1 to 4. */
function discountsOf(having: Int32Array): number[] {
  const [, n1, n2, n3, n4] = Array.from(having, (n) => n + 1);
  const y = n1 / (n1 + 2 * n2);
  const raw = [1 - (2 * y * n2) / n1, 2 - (3 * y * n3) / n2, 3 - (4 * y * n4) / n3];
  return [0, ...raw.map((discount, at) => Math.min(at + 0.95, Math.max(0.4, discount)))];
}

/** `scores` has each node's log probability and log back-off weight. Only a node that something extends is a state. */
function tablesOf(index: PairIndex, shorter: Int32Array, scores: Float32Array): Omit<NgramData, 'unknown'> {
  const stateOf = new Int32Array(index.size + 1);
  let count = 1;
  for (let id = 0; id < index.size; id++) if (index.firsts[id] > 0) stateOf[index.firsts[id]] ||= count++;
  const slots = new Int32Array(SLOT * Math.ceil(index.size / LOAD));
  const states = new Int32Array(2 * count);
  const [slotScores, backOffs] = [asFloats(slots), asFloats(states)];
  backOffs[1] = scores[1];
  for (let node = 1; node <= index.size; node++) {
    const context = stateOf[index.firsts[node - 1]];
    const at = slotOf(slots, context, index.seconds[node - 1]);
    slots[at] = context;
    slots[at + 1] = index.seconds[node - 1];
    slots[at + 2] = (stateOf[node] || stateOf[shorter[node]]) + 1;
    slotScores[at + 3] = scores[2 * node];
    if (stateOf[node] === 0) continue;
    states[2 * stateOf[node]] = stateOf[shorter[node]];
    backOffs[2 * stateOf[node] + 1] = scores[2 * node + 1];
  }
  return { slots, states };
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
  return new Ngrams({ ...tablesOf(index, shorter, scores), unknown: -Math.log(symbols) });
}
