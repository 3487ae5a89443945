/**
 * Narrows down which texts may hold a substring. Each text is listed in one bucket for every three symbols it
 * has in a row, and the buckets are ordered so that one or two symbols name a range of them. Texts added since
 * the last bucketing are suspects for everything.
 */

/** Stands before and after every text: EDGE + "a" asks for the texts that start with "a". */
export const EDGE = '\0';

const CLASS_BITS = 6;
const BUCKETS = 1 << (3 * CLASS_BITS);
/** This many texts, plus this share of all, may be added before bucketing anew is worth its cost. */
const LOOSE_TEXTS = 32;
const LOOSE_SHARE = 1 / 512;

/** Adds a symbol to the key of a bucket. EDGE has a class to itself; other symbols may share theirs. */
function shift(key: number, unit: number): number {
  return ((key << CLASS_BITS) | (unit === 0 ? 0 : 1 + (unit % ((1 << CLASS_BITS) - 1)))) & (BUCKETS - 1);
}

export class SubstringIndex {
  private readonly texts: readonly string[];
  private bucketed = 0;
  private readonly bucketStarts = new Int32Array(BUCKETS + 1);
  private listed = new Int32Array(0);

  /** `texts` may grow later, at its end. */
  constructor(texts: readonly string[]) {
    this.texts = texts;
  }

  /** Buckets the texts anew if enough have been added. */
  refresh(): void {
    const { texts, bucketStarts } = this;
    if (texts.length - this.bucketed <= LOOSE_TEXTS + this.bucketed * LOOSE_SHARE) return;
    const keys = new Int32Array(texts.reduce((sum, text) => sum + text.length + 1, 0));
    const ends = new Int32Array(texts.length + 1);
    const lastListed = new Int32Array(BUCKETS).fill(-1);
    bucketStarts.fill(0);
    let count = 0;
    for (let id = 0; id < texts.length; id++) {
      const text = texts[id];
      let key = shift(0, text.charCodeAt(0));
      for (let at = 1; at < text.length + 2; at++) {
        key = shift(key, at < text.length ? text.charCodeAt(at) : 0);
        if (lastListed[key] === id) continue;
        lastListed[key] = id;
        keys[count++] = key;
        bucketStarts[key]++;
      }
      ends[id + 1] = count;
    }
    for (let bucket = 1; bucket <= BUCKETS; bucket++) bucketStarts[bucket] += bucketStarts[bucket - 1];
    const listed = new Int32Array(count);
    for (let id = texts.length - 1; id >= 0; id--) {
      for (let at = ends[id]; at < ends[id + 1]; at++) listed[--bucketStarts[keys[at]]] = id;
    }
    this.listed = listed;
    this.bucketed = texts.length;
  }

  /** About how many suspects a string has. */
  estimate(part: string): number {
    const [from, to] = this.rarestRange(part);
    return to - from;
  }

  /** Every text that holds a non-empty string, among others that do not, and possibly more than once. */
  suspects(part: string): Int32Array {
    const bucketed = this.listed.subarray(...this.rarestRange(part));
    const loose = this.texts.length - this.bucketed;
    if (loose === 0) return bucketed;
    const all = new Int32Array(bucketed.length + loose);
    all.set(bucketed);
    for (let at = 0; at < loose; at++) all[bucketed.length + at] = this.bucketed + at;
    return all;
  }

  private rarestRange(part: string): [from: number, to: number] {
    const { bucketStarts } = this;
    const spare = CLASS_BITS * Math.max(0, 3 - part.length);
    let from = 0;
    let to = this.listed.length;
    for (let at = 0, key = 0; at < part.length; at++) {
      key = shift(key, part.charCodeAt(at));
      if (at < Math.min(2, part.length - 1)) continue;
      const start = bucketStarts[key << spare];
      const end = bucketStarts[(key + 1) << spare];
      if (end - start >= to - from) continue;
      from = start;
      to = end;
    }
    return [from, to];
  }
}
