/**
 * Where strings may be cut. Offsets count UTF-16 units, which keeps the runtime's own string routines usable,
 * but a symbol is a code point: no cut falls inside a surrogate pair.
 */
import { isUnspaced } from './tokens.ts';

export function splitsSymbol(text: string, at: number): boolean {
  return at < text.length && (text.charCodeAt(at) & 0xfc00) === 0xdc00;
}

/** The length of the longest run that `a` has from `i` on and `b` has from `j` on. */
export function sharedRun(a: string, i: number, b: string, j: number): number {
  const most = Math.min(a.length - i, b.length - j);
  let length = 0;
  while (length < most && a.charCodeAt(i + length) === b.charCodeAt(j + length)) length++;
  return length > 0 && splitsSymbol(a, i + length) ? length - 1 : length;
}

export function sharedPrefix(a: string, b: string): number {
  return sharedRun(a, 0, b, 0);
}

export function sharedSuffix(a: string, b: string): number {
  const most = Math.min(a.length, b.length);
  let length = 0;
  while (length < most && a.charCodeAt(a.length - 1 - length) === b.charCodeAt(b.length - 1 - length))
    length++;
  return length > 0 && splitsSymbol(a, a.length - length) ? length - 1 : length;
}

const UNKNOWN = 0;
const JOINS = 1;
const STANDS_ALONE = 2;
const kinds = new Uint8Array(0x10000);

/** Whether the unit at an offset is one that runs on with its neighbours to make a word. */
export function joins(text: string, at: number): boolean {
  if (at < 0 || at >= text.length) return false;
  const unit = text.charCodeAt(at);
  if (kinds[unit] === UNKNOWN) {
    kinds[unit] = /[\p{L}\p{N}\p{M}\p{Cs}]/u.test(text[at]) && !isUnspaced(text[at]) ? JOINS : STANDS_ALONE;
  }
  return kinds[unit] === JOINS;
}

export function isWordEdge(text: string, at: number): boolean {
  return !joins(text, at - 1) || !joins(text, at);
}
