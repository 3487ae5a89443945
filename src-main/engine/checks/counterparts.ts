/** Tells whether a word of a translation stands for one of its source, by their spelling or by the lexicons. */
import { memoised } from '../../core/memoise.ts';
import type { Lexicon } from '../statistical/tables/lexicon.ts';
import { areCognates } from '../text/cognates.ts';
import { areTied, type Tie } from './ties.ts';

/** Both are folded. */
export type Corresponds = (word: string, other: string) => boolean;

/** A word that is translated so less often than this is mostly misaligned. */
const LEAST_SHARE = 0.1;
const CYRILLIC = 'абвгдеёжзийклмнопрстуфхцчшщыэюя';
const LATIN = 'abvgdeezziiklmnoprstufccccsieua';

const inLatin = memoised((word) =>
  word.replace(/[а-яё]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? ''),
);
const isUsual = ({ forward, backward }: Tie): boolean => Math.max(forward, backward) >= LEAST_SHARE;

export function correspondenceIn(lexicons: readonly Lexicon[]): Corresponds {
  return (word, other) =>
    word === other || areCognates(inLatin(word), inLatin(other)) || areTied(lexicons, word, other, isUsual);
}
