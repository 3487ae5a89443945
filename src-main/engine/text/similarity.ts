import { searchKey } from './fold.ts';

/** A word's sorted letter pairs, its edges included and its accents left out. */
export function letterPairs(word: string): number[] {
  const key = searchKey(word);
  const pairs = new Array<number>(key.length + 1);
  let previous = 0;
  for (let at = 0; at <= key.length; at++) {
    const letter = at < key.length ? key.charCodeAt(at) : 0;
    // Words are short, so sorting by insertion is fastest.
    const pair = ((previous << 14) ^ letter) & 0x3fffffff;
    let place = at;
    for (; place > 0 && pairs[place - 1] > pair; place--) pairs[place] = pairs[place - 1];
    pairs[place] = pair;
    previous = letter;
  }
  return pairs;
}

function sharedPairs(a: readonly number[], b: readonly number[]): number {
  let shared = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const left = a[i];
    const right = b[j];
    if (left === right) shared++;
    if (left <= right) i++;
    if (right <= left) j++;
  }
  return shared;
}

/** Dice's coefficient over letter pairs: 1 for the same spelling, 0 for nothing in common. */
export function spellingSimilarity(a: readonly number[], b: readonly number[]): number {
  return (2 * sharedPairs(a, b)) / (a.length + b.length);
}

export function commonPrefixLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && length < b.length && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return length;
}

export function commonSuffixLength(a: string, b: string): number {
  let length = 0;
  const most = Math.min(a.length, b.length);
  while (length < most && a.charCodeAt(a.length - 1 - length) === b.charCodeAt(b.length - 1 - length))
    length++;
  return length;
}
