/** Splits a compound where the other language's words support it: each part goes with a different one of them. */
import { memoised } from '../../../core/memoise.ts';
import { hashText, mix } from '../../text/hash.ts';
import { PairIndex, withRoom } from '../../text/pair-index.ts';
import { increment } from '../../text/tally.ts';
import { ABSENT, cutWord, emptySegmentation, isCuttable, nodeOf, type Segmentation } from './segmentation.ts';

const SHORTEST_PART = 3;
/** What is left of a part without its ending is a word by chance where it is shorter. */
const SHORTEST_STEM = 4;
/** How strongly, by Dice's coefficient, the weaker of two parts must go with its word. */
const LEAST_SUPPORT = 0.08;
/** In nats. An unsplit word costs less than two parts that were only ever seen as words, so one must be a proven part. */
const WHOLE_COST = 17;
const WORD_AS_PART_COST = 9;
const SHORTEST_WORD_AS_PART = 5;
/** A language in which fewer words than this divide is not one that forms compounds, and is left whole. */
const LEAST_SHARE_SPLIT = 0.02;
/** A word this frequent is learned well enough whole. */
const FREQUENT = 30;

/** Counts, over word types, how often a beginning or an end of a word goes with a word of the other language. */
class Association {
  private readonly pairs = new PairIndex();
  private counts: Int32Array = new Int32Array(16);

  note(part: number, other: number): void {
    const id = this.pairs.add(part, other);
    this.counts = withRoom(this.counts, id);
    this.counts[id]++;
  }

  /** Without the word under examination, which would support any cut of itself. */
  dice(part: number, other: number): number {
    return (2 * this.others(part, other)) / (this.others(part, -1) + this.others(-1, other) + 1);
  }

  private others(part: number, other: number): number {
    const id = this.pairs.find(part, other);
    return id < 0 ? 0 : this.counts[id] - 1;
  }
}

/** Per cut: the hashes of what stands before it and after it. */
function sidesOf(word: string): { before: number[]; after: number[] } {
  const before = [0];
  for (let at = 0; at < word.length; at++) before.push(mix(before[at], word.charCodeAt(at)));
  // The head is known by its first letters, so that its inflected forms count together.
  return { before, after: before.map((_, cut) => hashText(word, cut, cut + 6)) };
}

/** Whether a part is a word, with or without an ending or a link, or is itself made of such. */
function attestedIn(isWord: (word: string) => boolean): (part: string) => boolean {
  const isForm = (part: string): boolean =>
    isWord(part) || [1, 2].some((cut) => part.length - cut >= SHORTEST_STEM && isWord(part.slice(0, -cut)));
  const isAttested: (part: string) => boolean = memoised((part) => {
    if (isForm(part)) return true;
    for (let cut = SHORTEST_STEM; cut <= part.length - SHORTEST_STEM; cut++)
      if (isForm(part.slice(0, cut)) && isAttested(part.slice(cut))) return true;
    return false;
  });
  return isAttested;
}

function bestCut(
  word: string,
  partners: readonly number[],
  association: Association,
  isAttested?: (part: string) => boolean,
): number {
  const { before, after } = sidesOf(word);
  let [best, bestSupport] = [0, 0];
  for (let cut = SHORTEST_PART; cut <= word.length - SHORTEST_PART; cut++) {
    if (isAttested && !(isAttested(word.slice(0, cut)) && isAttested(word.slice(cut)))) continue;
    for (const first of partners) {
      const left = association.dice(before[cut], first);
      if (left < LEAST_SUPPORT) continue;
      for (const second of partners) {
        const right = first === second ? 0 : association.dice(after[cut], second);
        if (right >= LEAST_SUPPORT && left * right >= bestSupport) [best, bestSupport] = [cut, left * right];
      }
    }
  }
  return best;
}

/** `partners` holds, per word, the stems of the other language that it is aligned with. */
export function learnCompounds(
  words: readonly string[],
  counts: ArrayLike<number>,
  partners: readonly number[][],
  dictionary?: ReadonlySet<string>,
): Segmentation {
  if (partners.filter(({ length }) => length > 1).length < 4 * LEAST_SHARE_SPLIT * words.length)
    return emptySegmentation();
  const association = new Association();
  words.forEach((word, id) => {
    if (word.length < SHORTEST_PART || word.length > 48) return;
    const { before, after } = sidesOf(word);
    const parts = new Set([...before.slice(SHORTEST_PART), ...after.slice(0, 1 - SHORTEST_PART)]);
    for (const other of [-1, ...partners[id]]) {
      for (const part of parts) association.note(part, other);
      association.note(-1, other);
    }
  });

  const own = new Set(words.filter(({ length }) => length >= SHORTEST_STEM));
  const isAttested = dictionary && attestedIn((word) => own.has(word) || dictionary.has(word));
  const seen = new Map<string, string[]>();
  const [modifiers, heads] = [new Map<string, number>(), new Map<string, number>()];
  words.forEach((word, id) => {
    const cut =
      partners[id].length > 1 && isCuttable(word) ? bestCut(word, partners[id], association, isAttested) : 0;
    if (cut === 0) return;
    increment(modifiers, word.slice(0, cut));
    increment(heads, word.slice(cut));
    seen.set(word, [word.slice(0, cut), word.slice(cut)]);
  });
  const compounds = emptySegmentation([WHOLE_COST, 0]);
  if (seen.size < LEAST_SHARE_SPLIT * words.length) return compounds;

  const { inner, final, exceptions } = compounds;
  for (const word of words) {
    if (word.length < SHORTEST_WORD_AS_PART) continue;
    const node = nodeOf(compounds, word);
    inner[node] = final[node] = WORD_AS_PART_COST;
  }
  for (const [costs, parts] of [
    [inner, modifiers],
    [final, heads],
  ] as const) {
    for (const [part, used] of parts)
      costs[nodeOf(compounds, part)] = WORD_AS_PART_COST - 0.5 - Math.log(used);
  }

  const partsOf = (word: string): string[] => seen.get(word)?.flatMap(partsOf) ?? [word];
  words.forEach((word, id) => {
    if (counts[id] >= FREQUENT) exceptions.set(word, [word]);
    else if (seen.has(word)) exceptions.set(word, partsOf(word));
    else if (partners[id].length > 1) {
      // Aligned with several words, but too rare to show where it divides: the other compounds may know.
      const node = nodeOf(compounds, word);
      const cost = final[node];
      final[node] = ABSENT;
      exceptions.set(word, cutWord(compounds, word));
      final[node] = cost;
    }
  });
  return compounds;
}
