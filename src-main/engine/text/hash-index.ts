/**
 * Finds ids by a hash, with no object for each. Nearly every probe for an analogy misses, so a bit filter that fits the
 * cache answers first.
 */

/** 2⁵ bits of filter per slot let about one miss in forty through. */
const FILTER_BITS = 5;

export class HashIndex {
  /** By id. */
  hashes = new Int32Array(64);
  size = 0;
  private heads = new Int32Array(64).fill(-1);
  private links = new Int32Array(64);
  private filter = new Int32Array(64);

  /** Ids are given from 0 in the order of addition. */
  add(hash: number): void {
    if (this.size === this.hashes.length) this.grow();
    this.hashes[this.size] = hash;
    this.link(this.size++);
  }

  /** Tries the ids that have a hash, newest first, until one passes. */
  some(hash: number, passes: (id: number) => boolean): boolean {
    const { hashes, heads, links } = this;
    for (let id = heads[(hash >>> FILTER_BITS) & (heads.length - 1)]; id >= 0; id = links[id])
      if (hashes[id] === hash && passes(id)) return true;
    return false;
  }

  /** In the order of addition. */
  idsOf(hash: number): number[] {
    const ids: number[] = [];
    this.some(hash, (id) => (ids.push(id), false));
    return ids.reverse();
  }

  /**
   * Visits each id, among `starts` at least, together with every id whose hash is its own plus `shift`, until
   * `visit` returns false.
   */
  forEachShifted(starts: Int32Array, shift: number, visit: (start: number, found: number) => boolean): void {
    const { hashes, filter, heads, links, size } = this;
    const mask = filter.length - 1;
    // A list with repeats can be longer than the table itself.
    const all = starts.length > size;
    for (let entry = 0, end = all ? size : starts.length; entry < end; entry++) {
      const start = all ? entry : starts[entry];
      const hash = (hashes[start] + shift) | 0;
      const slot = (hash >>> FILTER_BITS) & mask;
      if (((filter[slot] >>> hash) & 1) === 0) continue;
      for (let id = heads[slot]; id >= 0; id = links[id]) {
        if (hashes[id] === hash && !visit(start, id)) return;
      }
    }
  }

  private link(id: number): void {
    const hash = this.hashes[id];
    const slot = (hash >>> FILTER_BITS) & (this.filter.length - 1);
    this.filter[slot] |= 1 << hash;
    this.links[id] = this.heads[slot];
    this.heads[slot] = id;
  }

  private grow(): void {
    const { hashes } = this;
    const capacity = 2 * hashes.length;
    this.hashes = new Int32Array(capacity);
    this.hashes.set(hashes);
    this.heads = new Int32Array(capacity).fill(-1);
    this.links = new Int32Array(capacity);
    this.filter = new Int32Array(capacity);
    for (let id = 0; id < this.size; id++) this.link(id);
  }
}
