/** Reversible tokenisation: a text becomes pieces that remember where no space stood. */
import { isUnspaced, isWord, tokenise, type Token } from '../../text/tokens.ts';
import { splitWord, type Segmentation } from './segmentation.ts';

export const JOINS_LEFT = 1;
export const JOINS_RIGHT = 2;
const JOINS_BOTH = JOINS_LEFT | JOINS_RIGHT;

export interface Piece extends Token {
  /** No space stands between two pieces where either joins the other. */
  joins: number;
}

/** Punctuation carries the joins, not the words beside it, so that a word is the same piece wherever it stands. */
export function wordsOf(text: string): Piece[] {
  const tokens = tokenise(text);
  const words: Piece[] = [];
  let afterUnspaced = false;
  tokens.forEach(({ text: word, start, end }, at) => {
    const unspaced = word.charCodeAt(0) > 0xdff && isUnspaced(word);
    const touchesLeft = at > 0 && tokens[at - 1].end === start;
    if (at > 0 && !touchesLeft && (unspaced || afterUnspaced)) {
      words.push({ text: ' ', start: start - 1, end: start, joins: JOINS_BOTH });
    }
    let joins = unspaced ? JOINS_BOTH : 0;
    if (!isWord(word)) {
      const next = tokens.at(at + 1);
      if (touchesLeft) joins |= JOINS_LEFT;
      if (next?.start === end && isWord(next.text)) joins |= JOINS_RIGHT;
    }
    words.push({ text: word, start, end, joins });
    afterUnspaced = unspaced;
  });
  return words;
}

/** Cuts words into compound parts or morphs. Every part but the last joins the next. */
export function piecesOf(words: readonly Piece[], segmentation: Segmentation): Piece[] {
  const pieces: Piece[] = [];
  for (const word of words) {
    const parts = splitWord(segmentation, word.text);
    if (parts.length === 1) {
      pieces.push(word);
      continue;
    }
    let start = word.start;
    for (const text of parts) {
      const end = start + text.length;
      pieces.push({ text, start, end, joins: end < word.end ? JOINS_RIGHT : 0 });
      start = end;
    }
  }
  return pieces;
}

export function joinPieces(pieces: readonly Pick<Piece, 'text' | 'joins'>[]): string {
  let text = '';
  let joined = true;
  for (const piece of pieces) {
    text += joined || piece.joins & JOINS_LEFT ? piece.text : ` ${piece.text}`;
    joined = (piece.joins & JOINS_RIGHT) !== 0;
  }
  return text;
}

/** A unit is a target word's id with its joins: what the decoder writes. */
export function unitOf(word: number, joins: number): number {
  return (word << 2) | joins;
}

export function wordOfUnit(unit: number): number {
  return unit >> 2;
}

export function joinsOfUnit(unit: number): number {
  return unit & JOINS_BOTH;
}
