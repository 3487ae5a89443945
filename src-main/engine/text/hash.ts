/** Scrambles two integers into one. It stays within 30 bits, which V8 keeps unboxed everywhere. */
export function mix(first: number, second: number): number {
  let hash = Math.imul(first, 0x9e3779b1) + Math.imul(second + 1, 0x85ebca77);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return (hash ^ (hash >>> 14)) & 0x3fffffff;
}

export function hashText(text: string, start = 0, end = text.length): number {
  let hash = 17;
  for (let at = Math.max(0, start), stop = Math.min(end, text.length); at < stop; at++)
    hash = mix(hash, text.charCodeAt(at));
  return hash;
}

/** The hash of a word's last letters. */
export function hashEnding(word: string, letters: number): number {
  return hashText(word, word.length - letters);
}

/** 0 to `length` - 1 in an order that looks random and depends only on the seed, so that training repeats. */
export function shuffledRange(length: number, seed: number): Int32Array {
  const order = new Int32Array(length);
  for (let at = 0; at < length; at++) {
    const other = mix(seed, at) % (at + 1);
    order[at] = order[other];
    order[other] = at;
  }
  return order;
}

/** Makes features of values, in place: the same value in two slots gives two features. */
export function slotted(values: number[], seed = 0): number[] {
  for (let slot = 0; slot < values.length; slot++) values[slot] = mix(values[slot], seed + slot);
  return values;
}
