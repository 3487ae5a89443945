/** What the classifiers know of a source word. */
import { hashEnding, hashText, mix } from '../../text/hash.ts';

export interface Traits {
  /** The word itself. Words seen only once stand for the unknown ones, by their shape. */
  word: number;
  /** The word where it is frequent, else its last letters: a rough part of speech. */
  kind: number;
  shortEnding: number;
  longEnding: number;
}

export const EDGE: Traits = { word: 0, kind: 0, shortEnding: 0, longEnding: 0 };
const FREQUENT = 30;

export function traitsOf(text: string, count: number): Traits {
  const shape = /\d/.test(text) ? 1 : Math.min(text.length, 5) + 1;
  const word = count > 1 ? hashText(text) : shape;
  const kind = count >= FREQUENT ? word : shape < 5 ? shape : hashEnding(text, 2);
  return {
    word,
    kind,
    shortEnding: mix(hashEnding(text, 1), Math.min(shape, 4)),
    longEnding: hashEnding(text, 3),
  };
}

export function traitsAt(sentence: readonly Traits[], at: number): Traits {
  return at >= 0 && at < sentence.length ? sentence[at] : EDGE;
}
