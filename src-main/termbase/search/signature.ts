/**
 * A text's signature has one of 128 bits set for each pair of neighbouring characters. A pair and its reverse
 * share a bit, so one typo, a swap included, costs a word at most two of its bits.
 */
export const SIGNATURE_WORDS = 4;
export const BITS_LOST_PER_TYPO = 2;

export function writeSignature(text: string, into: Int32Array, at: number): void {
  for (let i = 1; i < text.length; i++) {
    const a = text.charCodeAt(i - 1);
    const b = text.charCodeAt(i);
    const bit = Math.imul(a < b ? a * 8191 + b : b * 8191 + a, 0x9e3779b1) >>> 25;
    into[at + (bit >> 5)] |= 1 << (bit & 31);
  }
}

export function signatureOf(text: string): Int32Array {
  const signature = new Int32Array(SIGNATURE_WORDS);
  writeSignature(text, signature, 0);
  return signature;
}

function countBits(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Whether the signature at `at` lacks a bit of `wanted`. Written out, since search asks it of every term. */
export function lacksAny(wanted: Int32Array, signatures: Int32Array, at: number): boolean {
  const low = (wanted[0] & ~signatures[at]) | (wanted[1] & ~signatures[at + 1]);
  return (low | (wanted[2] & ~signatures[at + 2]) | (wanted[3] & ~signatures[at + 3])) !== 0;
}

/** Whether it lacks more than `allowed` of them. */
export function lacksBits(wanted: Int32Array, signatures: Int32Array, at: number, allowed: number): boolean {
  const low = countBits(wanted[0] & ~signatures[at]) + countBits(wanted[1] & ~signatures[at + 1]);
  return (
    low + countBits(wanted[2] & ~signatures[at + 2]) + countBits(wanted[3] & ~signatures[at + 3]) > allowed
  );
}

/** The share of the bits of either that both have. */
export function overlap(wanted: Int32Array, signatures: Int32Array, at: number): number {
  let both = 0;
  let either = 0;
  for (let i = 0; i < SIGNATURE_WORDS; i++) {
    both += countBits(wanted[i] & signatures[at + i]);
    either += countBits(wanted[i] | signatures[at + i]);
  }
  return both / (either || 1);
}
