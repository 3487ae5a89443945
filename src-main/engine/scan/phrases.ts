import { append } from '../text/tally.ts';
import { isUnspaced } from '../text/tokens.ts';
import type { Passage } from '../matching/terms/passage.ts';

/** A run of tokens, with every place where it starts. */
export interface Phrase {
  length: number;
  starts: number[];
}

/** In words. Recurrence vouches for a longer phrase. */
const LONGEST_RECURRING = 8;
const LONGEST_SINGLE = 5;
/** No term has a longer word, and so no phrase outgrows the limit on terms. */
const LONGEST_WORD = 60;
const SHORTEST_TERM = 2;

/** Visits each distinct phrase that could be a term: whole words, with no punctuation between them. */
export function forEachPhrase(
  passage: Passage,
  visit: (phrase: Phrase) => void,
  onShare?: (done: number) => void,
): void {
  const { ids, opens, isWord, vocabulary } = passage;
  const letters = vocabulary.words.map((word) => word.match(/\p{L}/gu)?.length ?? 0);
  const widths = vocabulary.words.map((word, id) =>
    word.length > LONGEST_WORD ? Infinity : isUnspaced(word) ? word.length / 2 : Number(isWord[id]),
  );
  const goesOn = (at: number): boolean =>
    !opens[at] &&
    (isWord[ids[at]] || passage.joins(at) || (passage.wordAt(at) === "'" && isWord[ids[at - 1]]));

  const grow = (starts: number[], length: number, widthBefore: number, lettersBefore: number): void => {
    const id = ids[starts[0] + length - 1];
    const [width, spelled] = [widthBefore + widths[id], lettersBefore + letters[id]];
    if (width > (starts.length > 1 ? LONGEST_RECURRING : LONGEST_SINGLE)) return;
    if (spelled >= SHORTEST_TERM && isWord[id]) {
      const whole = starts.filter((start) => !passage.joins(start + length));
      if (whole.length > 0) visit({ length, starts: whole });
    }
    const longer = new Map<number, number[]>();
    for (const start of starts) if (goesOn(start + length)) append(longer, ids[start + length], start);
    for (const group of longer.values()) grow(group, length + 1, width, spelled);
  };

  const byFirstWord = new Map<number, number[]>();
  ids.forEach((id, at) => {
    if (letters[id] > 0 && !passage.joins(at - 1)) append(byFirstWord, id, at);
  });
  let done = 0;
  for (const starts of byFirstWord.values()) {
    onShare?.(done / ids.length);
    grow(starts, 1, 0, 0);
    done += starts.length;
  }
}
