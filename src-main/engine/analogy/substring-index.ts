/**
 * Finds the texts that hold a substring. All texts lie in one pool, with EDGE between them, and the pool's
 * positions are bucketed by their next three symbols, so that one or two symbols name a range of buckets.
 * Texts added since the last bucketing are scanned instead.
 */
import type { Budget } from './budget.ts';

/** Stands before and after every text: EDGE + "a" finds the texts that start with "a". */
export const EDGE = '\0';

const CLASS_BITS = 6;
const BUCKETS = 1 << (3 * CLASS_BITS);
/** The unbucketed end of the pool may grow to this many symbols plus this share before it is worth a rebuild. */
const LOOSE_SYMBOLS = 1024;
const LOOSE_SHARE = 1 / 256;

/** EDGE has a class to itself; other symbols share theirs, since every match is verified. */
function classOf(unit: number): number {
  return unit === 0 ? 0 : 1 + (unit % ((1 << CLASS_BITS) - 1));
}

export class SubstringIndex {
  private pool = new Uint16Array(1024);
  /** The text at each position. An EDGE belongs to the text that follows it. */
  private owners = new Int32Array(1024);
  private readonly starts: number[] = [];
  private length = 1;
  private bucketed = 0;
  private readonly bucketStarts = new Int32Array(BUCKETS + 1);
  private positions = new Int32Array(0);

  /** Texts are numbered from 0 in the order they are added. */
  add(text: string): void {
    const end = this.length + text.length;
    if (end + 3 > this.pool.length) this.grow(2 * (end + 3));
    const { pool, owners } = this;
    const id = this.starts.push(this.length) - 1;
    owners[this.length - 1] = id;
    for (let at = 0, position = this.length; at < text.length; at++, position++) {
      pool[position] = text.charCodeAt(at);
      owners[position] = id;
    }
    this.length = end + 1;
  }

  ownerOf(position: number): number {
    return this.owners[position];
  }

  /** How far into its text a position lies. */
  offsetOf(position: number): number {
    return position - this.starts[this.owners[position]];
  }

  /** Buckets the pool anew if enough has been added. */
  refresh(): void {
    if (this.length - this.bucketed <= LOOSE_SYMBOLS + this.bucketed * LOOSE_SHARE) return;
    const { pool, bucketStarts } = this;
    // The last EDGE stays loose: what follows it is yet to come.
    const count = Math.max(0, this.length - 2);
    const positions = new Int32Array(count);
    const keys = new Int32Array(count);
    bucketStarts.fill(0);
    let key = (classOf(pool[0]) << CLASS_BITS) | classOf(pool[1]);
    for (let position = 0; position < count; position++) {
      key = ((key << CLASS_BITS) | classOf(pool[position + 2])) & (BUCKETS - 1);
      keys[position] = key;
      bucketStarts[key]++;
    }
    for (let bucket = 1; bucket <= BUCKETS; bucket++) bucketStarts[bucket] += bucketStarts[bucket - 1];
    for (let position = count - 1; position >= 0; position--)
      positions[--bucketStarts[keys[position]]] = position;
    this.positions = positions;
    this.bucketed = count;
  }

  /** No fewer than the occurrences among the bucketed texts: the cost of finding them. */
  estimate(part: string): number {
    const { from, to } = this.rarestRange(part);
    return to - from;
  }

  /** The positions at which a non-empty string occurs; only some of them once the budget is spent. */
  find(part: string, budget: Budget): number[] {
    const { pool, positions, bucketed } = this;
    const { from, to, offset } = this.rarestRange(part);
    const found: number[] = [];
    const last = this.length - part.length;
    const entries = to + this.length - bucketed;
    for (let entry = from; entry < entries; entry++) {
      const start = (entry < to ? positions[entry] : bucketed + entry - to) - offset;
      if (start < 0 || start > last) continue;
      let matched = 0;
      while (matched < part.length && pool[start + matched] === part.charCodeAt(matched)) matched++;
      if (matched === part.length) found.push(start);
      if (!budget.spend(1 + (matched >> 1))) break;
    }
    return found;
  }

  private rarestRange(part: string): { from: number; to: number; offset: number } {
    const { bucketStarts } = this;
    const spare = CLASS_BITS * Math.max(0, 3 - part.length);
    const rarest = { from: 0, to: this.bucketed + 1, offset: 0 };
    let key = 0;
    for (let at = 0; at < part.length; at++) {
      key = ((key << CLASS_BITS) | classOf(part.charCodeAt(at))) & (BUCKETS - 1);
      if (at < Math.min(2, part.length - 1)) continue;
      const from = bucketStarts[key << spare];
      const to = bucketStarts[(key + 1) << spare];
      if (to - from >= rarest.to - rarest.from) continue;
      rarest.from = from;
      rarest.to = to;
      rarest.offset = Math.max(0, at - 2);
    }
    return rarest;
  }

  private grow(size: number): void {
    const { pool, owners } = this;
    this.pool = new Uint16Array(size);
    this.pool.set(pool);
    this.owners = new Int32Array(size);
    this.owners.set(owners);
  }
}
