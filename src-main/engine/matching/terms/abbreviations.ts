/** Finds where a text gives an abbreviation with its full form, after Schwartz and Hearst (2003). */
import { searchKey } from '../../text/fold.ts';
import type { Passage, Stretch } from './passage.ts';

export interface Abbreviation {
  short: Stretch;
  full: Stretch;
}

const SHORT = /^(?=.*\p{Lu}.*[\p{Lu}\d])\p{L}[\p{L}\d-]{1,9}$/u;
const LONGEST_BRACKET = 16;
const WITHIN_WORDS = /^[-'/]$/;

/** "mitral regurgitation (MR)" and "MR (mitral regurgitation)", in reading order. */
export function findAbbreviations(passage: Passage): Abbreviation[] {
  const found: Abbreviation[] = [];
  for (let open = 1; open < passage.ids.length; open++) {
    if (!/^[(（[]$/.test(passage.wordAt(open))) continue;
    const inside = { start: open + 1, end: open + 1 };
    while (inside.end - open <= LONGEST_BRACKET && continues(passage, inside.end)) inside.end++;
    if (inside.end === inside.start || inside.end === passage.ids.length) continue;
    if (!/^[)）\],;]$/.test(passage.wordAt(inside.end))) continue;
    if (SHORT.test(passage.textOf(inside))) {
      const full = spelledOut(passage, inside, open);
      if (full) found.push({ short: inside, full });
    } else {
      const short = { start: open - 1, end: open };
      while (passage.joins(short.start - 1)) short.start -= 2;
      if (SHORT.test(passage.textOf(short)) && spelledOut(passage, short, inside.end))
        found.push({ short, full: inside });
    }
  }
  return found;
}

function continues(passage: Passage, at: number): boolean {
  return (
    at < passage.ids.length && (passage.isWord[passage.ids[at]] || WITHIN_WORDS.test(passage.wordAt(at)))
  );
}

/** The words before `end` that have the letters of `short` in order, with as many of them as can be opening a word. */
function spelledOut(passage: Passage, short: Stretch, end: number): Stretch | undefined {
  const letters = [...searchKey(passage.textOf(short).replace(/(?<=\p{Lu})s$|-/gu, ''))];
  let best: (Stretch & { initials: number }) | undefined;
  for (let start = end - 1, words = 0; start >= 0 && continues(passage, start); start--) {
    words += Number(passage.isWord[passage.ids[start]]);
    if (words > Math.min(letters.length + 5, 2 * letters.length)) break;
    const text = searchKey(passage.textOf({ start, end }));
    const initials = text.startsWith(letters[0]) && !passage.joins(start - 1) ? initialsIn(text, letters) : 0;
    const opensWell =
      passage.wordAt(start).length > 2 || /^\p{Lu}|\P{L}/u.test(passage.textOf({ start, end: start + 1 }));
    if (opensWell && initials > (best?.initials ?? 0) && text.length > 2 * letters.length)
      best = { start, end, initials };
    if (passage.opens[start]) break;
  }
  if (!best) return undefined;
  // The last word must give a letter too, or the bracket is about something else.
  return letters.includes(searchKey(passage.wordAt(end - 1))[0]) ? { start: best.start, end } : undefined;
}

/** The most letters that open a word when all are found in order, the first at the start. 0 where they are not. */
function initialsIn(text: string, letters: readonly string[]): number {
  const most = letters.map((_, at) => Number(at === 0));
  for (let place = 1; place < text.length; place++) {
    for (let at = letters.length - 1; at > 0; at--) {
      if (most[at - 1] > 0 && text[place] === letters[at])
        most[at] = Math.max(most[at], most[at - 1] + Number(!/\p{L}/u.test(text[place - 1])));
    }
  }
  return most[letters.length - 1];
}
