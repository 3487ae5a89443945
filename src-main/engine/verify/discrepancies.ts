/**
 * The errors that do harm: a changed number or code, and an opposite. A proposal's warnings, the consistency check
 * and the verification of a file all find them here.
 */
import { type Knowledge, oppositesFor } from '../knowledge.ts';
import type { Span } from '../proposal.ts';
import { fold } from '../text/fold.ts';
import { isWord, type Token, tokenise } from '../text/tokens.ts';
import { type Figure, figuresOf } from './figures.ts';
import { changedNumbers } from './numbers.ts';
import { oppositesIn } from './opposites.ts';
import { lexiconsOf } from './ties.ts';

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

/** Compares translations with one source. All are tidy, and as written. Without knowledge, no opposite is known. */
export function comparerFor(text: string, knowledge?: Knowledge): (translation: string) => Discrepancy[] {
  const [source, lexicons] = [sideOf(text), lexiconsOf(knowledge)];
  const bearings = knowledge ? oppositesFor(knowledge, source.folded).map(([, bearing]) => bearing) : [];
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
