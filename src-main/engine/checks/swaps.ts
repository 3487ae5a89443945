/** Finds two doses, or the two sides, that are both in the translation but have changed places. */
import { isUnspaced, isWord, type Token } from '../text/tokens.ts';
import type { Corresponds } from './counterparts.ts';
import type { Reading } from './reading.ts';

/** Something of the source, and the same in the translation. */
export type Kept = readonly [own: Token, other: Token];

/** So many words on either side, within its clause, tell what something belongs to. */
const REACH = 6;
const COORDINATED = 3;
const SHORTEST_WORD = 3;

/** Undefined where `rival` is in the same clause. */
function wordsAround({ mentions }: Reading, token: Token, rival: Token): string[] | undefined {
  const at = mentions.findIndex(({ end }) => end > token.start);
  const words: string[] = [];
  for (const step of [-1, 1])
    for (let place = at + step; Math.abs(place - at) <= REACH && mentions[place]; place += step) {
      const { text, start, end, firm } = mentions[place];
      if (start < token.end && end > token.start) continue;
      if (start < rival.end && end > rival.start) return undefined;
      if (firm.includes('and') || /^[,;.()/+。、]$/.test(text)) break;
      if (isWord(text) && (text.length >= SHORTEST_WORD || isUnspaced(text) || /\d/.test(text)))
        words.push(text);
    }
  return words;
}

/**
 * For each of two things: whether the words around it in the source are around it in the translation (`straight`), or
 * around the other (`crossed`). Each counts from 0 to 2. Undefined where the two have no words of their own.
 */
export function placesOf(
  [first, second]: readonly [Kept, Kept],
  source: Reading,
  target: Reading,
  corresponds: Corresponds,
): { straight: number; crossed: number } | undefined {
  const [own, others] = [source, target].map((reading, side) => {
    const [a, b] = [
      wordsAround(reading, first[side], second[side]),
      wordsAround(reading, second[side], first[side]),
    ];
    return a && b ? [a.filter((word) => !b.includes(word)), b.filter((word) => !a.includes(word))] : [[], []];
  });
  if ([...own, ...others].some(({ length }) => length === 0)) return undefined;
  const meet = (a: number, b: number): number =>
    Number(own[a].some((word) => others[b].some((other) => corresponds(word, other))));
  return { straight: meet(0, 0) + meet(1, 1), crossed: meet(0, 1) + meet(1, 0) };
}

/** Whether their order is free: "right and left", "the right eye or the left". */
export function areCoordinated({ mentions }: Reading, a: Token, b: Token): boolean {
  const between = mentions.filter(
    ({ start, end }) => start >= Math.min(a.end, b.end) && end <= Math.max(a.start, b.start),
  );
  return (
    between.length === 0 ||
    (between.length <= COORDINATED && between.some(({ text, firm }) => text === '/' || firm.includes('and')))
  );
}
