/** A marker is a word, or the beginning of one with `OPEN` after it, without accents: "sans", "droit-", "hyper-". */
import { searchKey } from '../text/fold.ts';
import { isWord, type Token, tokenise } from '../text/tokens.ts';

export const OPEN = '-';
export const BEGINNING = { least: 3, most: 9 };

/** The words of a folded text, each without its accents and at its place in that text. */
export function plainTokens(folded: string): Token[] {
  const words = tokenise(folded).filter(({ text }) => isWord(text));
  for (const word of words) word.text = searchKey(word.text);
  return words;
}

export function lettersOf(marker: string): string {
  return marker.endsWith(OPEN) ? marker.slice(0, -1) : marker;
}

export function hasMarker(word: string, marker: string): boolean {
  if (word[0] !== marker[0]) return false;
  return marker.endsWith(OPEN) ? word.startsWith(marker.slice(0, -1)) : word === marker;
}

/** Whether some word has both. */
export function overlap(first: string, second: string): boolean {
  return hasMarker(lettersOf(first), second) || hasMarker(lettersOf(second), first);
}

export function markersOf(word: string): string[] {
  const markers = [word];
  for (let letters = Math.min(word.length, BEGINNING.most); letters >= BEGINNING.least; letters--)
    markers.push(word.slice(0, letters) + OPEN);
  return markers;
}
