/** Texts end to end in one array. A search reads thousands of them, and as strings they lie all over the heap. */
import { withRoom } from '../text/pair-index.ts';

export function unitsOf(text: string): Uint16Array {
  const units = new Uint16Array(text.length);
  for (let at = 0; at < text.length; at++) units[at] = text.charCodeAt(at);
  return units;
}

export class PackedTexts {
  size = 0;
  /** UTF-16 units. A text runs from its own start to the next one's. */
  units = new Uint16Array(1024);
  starts: Int32Array = new Int32Array(64);

  /** Ids are given from 0 in the order of addition. */
  add(text: string): void {
    const start = this.starts[this.size];
    if (start + text.length > this.units.length) {
      const longer = new Uint16Array(2 * (start + text.length));
      longer.set(this.units);
      this.units = longer;
    }
    const { units } = this;
    for (let at = 0; at < text.length; at++) units[start + at] = text.charCodeAt(at);
    this.starts = withRoom(this.starts, ++this.size);
    this.starts[this.size] = start + text.length;
  }

  lengthOf(id: number): number {
    return this.starts[id + 1] - this.starts[id];
  }

  /** In units, so it may end inside a surrogate pair. */
  sharedStart(id: number, other: Uint16Array): number {
    const { units } = this;
    const start = this.starts[id];
    const most = Math.min(this.lengthOf(id), other.length);
    let length = 0;
    while (length < most && units[start + length] === other[length]) length++;
    return length;
  }

  sharedEnd(id: number, other: Uint16Array): number {
    const { units } = this;
    const last = this.starts[id + 1] - 1;
    const most = Math.min(this.lengthOf(id), other.length);
    let length = 0;
    while (length < most && units[last - length] === other[other.length - 1 - length]) length++;
    return length;
  }

  /** `part` is not empty. */
  holds(id: number, part: string): boolean {
    const { units } = this;
    const first = part.charCodeAt(0);
    for (let at = this.starts[id], last = this.starts[id + 1] - part.length; at <= last; at++) {
      if (units[at] !== first) continue;
      let length = 1;
      while (length < part.length && units[at + length] === part.charCodeAt(length)) length++;
      if (length === part.length) return true;
    }
    return false;
  }
}
