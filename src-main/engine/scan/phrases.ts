import { append } from '../text/tally.ts';
import { isUnspaced } from '../text/tokens.ts';
import type { Passage, Stretch } from './passage.ts';

/** A run of tokens, with every place where it starts. */
export interface Phrase {
  length: number;
  starts: number[];
}

/** In words, two characters of an unspaced script counting as one. Recurrence vouches for a longer phrase. */
const LONGEST_RECURRING = 16;
const LONGEST_SINGLE = 7;
/** A longer run of letters counts as several words, so that no phrase outgrows the limit on terms. */
const LONGEST_WORD = 60;
/** As a share of a long word. Less than this, like "was" or "of a", is grammar and no term. */
const LEAST_LETTERS = 0.45;

/**
 * Visits each distinct phrase that could be a new term: whole words in one sentence, more than a few letters, and
 * not inside a known term.
 */
export function forEachPhrase(
  passage: Passage,
  known: readonly Stretch[],
  visit: (phrase: Phrase) => void,
  onShare?: (done: number) => void,
): void {
  const { ids, opens, isWord, shortness, vocabulary } = passage;
  const widths = vocabulary.words.map((word) =>
    isUnspaced(word) ? 0.5 : Math.ceil(word.length / LONGEST_WORD),
  );
  const letters = vocabulary.words.map((word, id) => (/\p{L}/u.test(word) ? 1 - shortness[id] : 0));
  const brackets = vocabulary.words.map(
    (word) => Number(/\p{Ps}/u.test(word)) - Number(/\p{Pe}/u.test(word)),
  );
  const knownUntil = new Int32Array(ids.length);
  for (const { start, end } of known) knownUntil.fill(end, start, end);

  const grow = (
    starts: number[],
    length: number,
    before: { width: number; depth: number; letters: number },
  ): void => {
    const id = ids[starts[0] + length - 1];
    const state = {
      width: before.width + widths[id],
      depth: before.depth + brackets[id],
      letters: before.letters + letters[id],
    };
    if (state.depth < 0 || state.width > (starts.length > 1 ? LONGEST_RECURRING : LONGEST_SINGLE)) return;
    if (state.letters > LEAST_LETTERS && state.depth === 0 && (isWord[id] || brackets[id] < 0)) {
      const whole = starts.filter(
        (start) => start + length > knownUntil[start] && !passage.joins(start + length),
      );
      if (whole.length > 0) visit({ length, starts: whole });
    }
    const longer = new Map<number, number[]>();
    for (const start of starts) if (!opens[start + length]) append(longer, ids[start + length], start);
    for (const group of longer.values()) grow(group, length + 1, state);
  };

  const byFirstWord = new Map<number, number[]>();
  ids.forEach((id, at) => {
    if (isWord[id] && !passage.joins(at - 1)) append(byFirstWord, id, at);
  });
  let done = 0;
  for (const starts of byFirstWord.values()) {
    onShare?.(done / ids.length);
    grow(starts, 1, { width: 0, depth: 0, letters: 0 });
    done += starts.length;
  }
}
