import { mix } from './hash.ts';

/** Past this share of full slots, probes get long. */
const MOST_LOAD = 0.72;
/** A slot is the pair and its id plus one, side by side, so that a probe touches one cache line. */
const STRIDE = 3;

function slotsFor(pairs: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(pairs, 16) / MOST_LOAD));
}

/** Numbers pairs of integers 0, 1, 2… in the order they are added. Tries and sparse tables are built on it. */
export class PairIndex {
  size = 0;
  firsts: Int32Array;
  seconds: Int32Array;
  private slots: Int32Array;
  private mask: number;

  constructor(expected = 16) {
    const slots = slotsFor(expected);
    this.mask = slots - 1;
    this.slots = new Int32Array(slots * STRIDE);
    this.firsts = new Int32Array(Math.max(expected, 16));
    this.seconds = new Int32Array(this.firsts.length);
  }

  /** Takes the arrays as its own. */
  static of(firsts: Int32Array, seconds: Int32Array): PairIndex {
    const index = new PairIndex();
    Object.assign(index, { firsts, seconds, size: firsts.length });
    index.rehash(slotsFor(firsts.length));
    return index;
  }

  /** The pair's id, or -1. */
  find(first: number, second: number): number {
    return this.slots[this.slotOf(first, second) + 2] - 1;
  }

  add(first: number, second: number): number {
    const at = this.slotOf(first, second);
    if (this.slots[at + 2] !== 0) return this.slots[at + 2] - 1;
    const id = this.size++;
    this.firsts = withRoom(this.firsts, id);
    this.seconds = withRoom(this.seconds, id);
    this.firsts[id] = first;
    this.seconds[id] = second;
    this.fill(at, id);
    if (this.size > (this.mask + 1) * MOST_LOAD) this.rehash(2 * (this.mask + 1));
    return id;
  }

  private slotOf(first: number, second: number): number {
    const { slots, mask } = this;
    for (let slot = mix(first, second) & mask; ; slot = (slot + 1) & mask) {
      const at = slot * STRIDE;
      if ((slots[at] === first && slots[at + 1] === second) || slots[at + 2] === 0) return at;
    }
  }

  private fill(at: number, id: number): void {
    this.slots[at] = this.firsts[id];
    this.slots[at + 1] = this.seconds[id];
    this.slots[at + 2] = id + 1;
  }

  private rehash(slots: number): void {
    this.mask = slots - 1;
    this.slots = new Int32Array((this.mask + 1) * STRIDE);
    for (let id = 0; id < this.size; id++) this.fill(this.slotOf(this.firsts[id], this.seconds[id]), id);
  }
}

/** The array itself where `index` lies inside it, else a longer copy. */
export function withRoom(array: Int32Array, index: number): Int32Array {
  if (index < array.length) return array;
  const longer = new Int32Array(Math.max(index + 1, array.length * 2));
  longer.set(array);
  return longer;
}
