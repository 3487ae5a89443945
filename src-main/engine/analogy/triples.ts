import type { FormIndex } from './form-index.ts';

/** Three forms with x : y :: z : t, for the term t that was searched for. */
export interface Triple {
  x: number;
  y: number;
  z: number;
  degree: number;
}

/** Collects the triples of one term. y and z can always change places, so only one of the two orders is kept. */
export class Triples {
  readonly found: Triple[] = [];
  private readonly seen = new Set<number>();
  private readonly index: FormIndex;
  private readonly own: number;
  private readonly most: number;

  constructor(index: FormIndex, term: string, most: number) {
    this.index = index;
    this.own = index.idOf(term);
    this.most = most;
  }

  get full(): boolean {
    return this.found.length >= this.most;
  }

  /** Whether a triple is new and may serve: the term is never its own evidence. */
  wants(x: number, y: number, z: number): boolean {
    const { own, index } = this;
    if (x === own || y === own || z === own || this.full || this.seen.has(this.keyOf(x, y, z))) return false;
    return index.has(x) && index.has(y) && index.has(z);
  }

  add(triple: Triple): void {
    this.seen.add(this.keyOf(triple.x, triple.y, triple.z));
    this.found.push(triple);
  }

  /** Three ids would overflow a double in a large term base; x, all but fixed by y and z, gives only a few bits. */
  private keyOf(x: number, y: number, z: number): number {
    return (Math.min(y, z) * this.index.forms.length + Math.max(y, z)) * 1024 + (x & 1023);
  }
}
