/** A source or a translation, read by the conventions of its language. */
import { type Notation, notationOf } from '../languages/notation.ts';
import type { Sense } from '../languages/senses.ts';
import type { Span } from '../proposal.ts';
import { fold } from '../text/fold.ts';
import { append } from '../text/tally.ts';
import { isWord, type Token, tokenise } from '../text/tokens.ts';
import { isUnit, type Mention, mentionsIn } from './mentions.ts';
import { quantitiesOf, type Quantity } from './quantities.ts';

export interface Side {
  written: string;
  folded: string;
  /** Folded, without punctuation. */
  words: Token[];
}

export interface Reading extends Side {
  notation: Notation;
  mentions: Mention[];
  quantities: Quantity[];
  /** The mentions that may have each sense. */
  uses: Map<Sense, Mention[]>;
}

export function sideOf(written: string): Side {
  const folded = fold(written);
  return { written, folded, words: tokenise(folded).filter(({ text }) => isWord(text)) };
}

/** The sign after a marker or a blood group: HER2+, Rh−. */
const STATUS =
  /[+\-−–](?<=(?:\b(?:[ABO]|[A-Z][A-Za-z\d]{1,7}))[+\-−–])(?![\p{L}\p{N}+/]| (?:und|oder|en|of|and|or)\b)/gu;

function usesIn(written: string, mentions: readonly Mention[]): Reading['uses'] {
  const uses: Reading['uses'] = new Map();
  mentions.forEach((mention, at) => {
    if (mention.senses.length === 0) return;
    // One letter is a unit only after a number or a slash.
    const isLetter =
      mention.text.length === 1 &&
      /^[a-zа-я]$/.test(mention.text) &&
      !/^[\p{N}/]/u.test(mentions[at - 1]?.text ?? '');
    for (const sense of mention.senses) if (!isLetter || !isUnit(sense)) append(uses, sense, mention);
  });
  for (const { 0: sign, index } of /[+\-−–]/.test(written) ? written.matchAll(STATUS) : []) {
    const start = index - /\w+$/.exec(written.slice(Math.max(0, index - 9), index))![0].length;
    const senses: Sense[] = [sign === '+' ? 'positive' : 'negative'];
    append(uses, senses[0], { text: sign, start, end: index + 1, senses, firm: senses });
  }
  return uses;
}

/** The text is tidy. Without its language, only digits and international symbols are read. */
export function readingOf(written: string, language = ''): Reading {
  const [folded, notation] = [fold(written), notationOf(language)];
  const tokens = tokenise(folded);
  const words = tokens.filter(({ text }) => isWord(text));
  const mentions = mentionsIn(folded, notation, tokens);
  const quantities = quantitiesOf(written, mentions, notation);
  return { written, folded, words, notation, mentions, quantities, uses: usesIn(written, mentions) };
}

export const usesOf = ({ uses }: Reading, sense: Sense): Mention[] => uses.get(sense) ?? [];

export function firmUsesOf(reading: Reading, sense: Sense): Mention[] {
  return usesOf(reading, sense).filter(({ firm }) => firm.includes(sense));
}

export const spanOf = ({ start, end }: Token): Span => [start, end];

/** As written, from the first of these to the last. */
export function stretchOf({ written }: Side, ...tokens: (Token | undefined)[]): Token {
  const present = tokens.filter((token) => token !== undefined);
  const [start, end] = [
    Math.min(...present.map((each) => each.start)),
    Math.max(...present.map((each) => each.end)),
  ];
  return { text: written.slice(start, end), start, end };
}
