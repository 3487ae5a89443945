/**
 * The errors that do harm: a changed number or code, and an opposite. A proposal's warnings, the consistency check
 * and the verification of a file all find them here.
 */
import type { Span } from '../proposal.ts';
import type { Lexicon } from '../statistical/tables/lexicon.ts';
import { fold } from '../text/fold.ts';
import { isWord, type Token, tokenise } from '../text/tokens.ts';
import { type Contrasts, contrastsFor } from './contrasts.ts';
import { type Figure, figuresOf } from './figures.ts';
import { changedNumbers } from './numbers.ts';
import { oppositesIn } from './opposites.ts';

export interface Discrepancy {
  kind: 'number' | 'opposite';
  /** The number, code or word at issue: the source's, unless only the translation has one. */
  text: string;
  message: string;
  /** What should stand for it; empty where nothing should. */
  expected: string;
  sourceMarks: Span[];
  targetMarks: Span[];
  /** From 0 to 1: how sure it is that this is an error. It orders findings, and is no probability. */
  certainty: number;
  /** What to put where in the translation. A word comes in its commonest form, which may not agree. */
  mend?: { span: Span; text: string };
}

/** A source or a translation, with what the checks read of it. */
export interface Side {
  written: string;
  folded: string;
  /** Folded, without punctuation. */
  words: Token[];
  figures: Figure[];
}

export function sideOf(written: string): Side {
  const folded = fold(written);
  return {
    written,
    folded,
    words: tokenise(folded).filter(({ text }) => isWord(text)),
    figures: figuresOf(written),
  };
}

/** What the entries, memories and references have shown of words and their opposites. */
export interface Learned {
  lexicons: readonly Lexicon[];
  contrasts: readonly Contrasts[];
}

/** Compares translations with one source. All are tidy, and as written. */
export function comparerFor(
  text: string,
  { lexicons, contrasts }: Learned = { lexicons: [], contrasts: [] },
): (translation: string) => Discrepancy[] {
  const source = sideOf(text);
  const bearings = contrasts.flatMap((each) => contrastsFor(each, source.folded));
  return (translation) => {
    const target = sideOf(translation);
    const numbers = changedNumbers(source, target, lexicons);
    // "II" and "III" take each other's place too, and are told once.
    const opposites = oppositesIn(bearings, source, target, lexicons).filter(
      ({ sourceMarks: [[start]] }) =>
        !numbers.some(({ sourceMarks, mend }) => mend && sourceMarks[0][0] === start),
    );
    return [...opposites, ...numbers];
  };
}
