/** Finds ids by their count hash. Nearly every probe misses, so a bit filter that fits the cache answers first. */

/** 2⁵ bits of filter per slot let about one miss in forty through. */
const FILTER_BITS = 5;

export class CountTable {
  /** By id. */
  hashes = new Int32Array(64);
  private size = 0;
  private heads = new Int32Array(64).fill(-1);
  private links = new Int32Array(64);
  private filter = new Int32Array(64);

  /** Ids are given from 0 in the order of addition. */
  add(hash: number): void {
    if (this.size === this.hashes.length) this.grow();
    this.hashes[this.size] = hash;
    this.link(this.size++);
  }

  /** The first id with this hash, or -1. */
  first(hash: number): number {
    const slot = (hash >>> FILTER_BITS) & (this.filter.length - 1);
    return (this.filter[slot] >>> hash) & 1 ? this.from(this.heads[slot], hash) : -1;
  }

  /** The next id with the same hash as this one, or -1. Anagrams share a hash. */
  next(id: number): number {
    return this.from(this.links[id], this.hashes[id]);
  }

  private from(start: number, hash: number): number {
    let id = start;
    while (id >= 0 && this.hashes[id] !== hash) id = this.links[id];
    return id;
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
