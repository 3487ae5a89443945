import { searchKey } from './fold.ts';

/** A word's sorted letter pairs, its edges included and its accents left out. */
export function letterPairs(word: string): Int32Array {
  const key = searchKey(word);
  const pairs = new Int32Array(key.length + 1);
  let previous = 0;
  for (let at = 0; at <= key.length; at++) {
    const letter = at < key.length ? key.charCodeAt(at) : 0;
    pairs[at] = (previous << 16) | letter;
    previous = letter;
  }
  return pairs.sort();
}

export function sharedPairs(a: Int32Array, b: Int32Array): number {
  let shared = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const [left, right] = [a[i], b[j]];
    if (left === right) shared++;
    if (left <= right) i++;
    if (right <= left) j++;
  }
  return shared;
}

/** Dice's coefficient over letter pairs: 1 for the same spelling, 0 for nothing in common. */
export function spellingSimilarity(a: Int32Array, b: Int32Array): number {
  return (2 * sharedPairs(a, b)) / (a.length + b.length);
}

export function commonPrefixLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

export function commonSuffixLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[a.length - 1 - length] === b[b.length - 1 - length]) length++;
  return length;
}
