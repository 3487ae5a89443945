/**
 * The errors that do harm: a changed number or code, and an opposite. A proposal's warnings, the consistency check
 * and the verification of a file all find them here.
 */
import type { Languages } from '../languages/index.ts';
import type { Span } from '../proposal.ts';
import type { Lexicon } from '../statistical/tables/lexicon.ts';
import { oppositeAffixesFor } from './affixes.ts';
import { type Contrasts, contrastsFor } from './contrasts.ts';
import { changedNegationsFor } from './negation.ts';
import { changedNumbers } from './numbers.ts';
import { oppositesIn } from './opposites.ts';
import { readingOf, type Side } from './reading.ts';
import { areTied } from './ties.ts';

export { type Side, sideOf } from './reading.ts';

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

/** What the entries, memories and references have shown of words and their opposites. */
export interface Learned {
  lexicons: readonly Lexicon[];
  contrasts: readonly Contrasts[];
}

export const NOTHING_LEARNED: Learned = { lexicons: [], contrasts: [] };
/** A word that is translated so less often than this is mostly misaligned. */
const LEAST_SHARE = 0.2;

export function wordNegationsFor(
  source: Side,
  languages: Languages,
  lexicons: readonly Lexicon[],
): (target: Side) => Discrepancy[] {
  const translates = (word: string, other: string): boolean =>
    areTied(lexicons, word, other, ({ forward, backward }) => Math.min(forward, backward) >= LEAST_SHARE);
  const [own, other] = [languages.source?.negation, languages.target?.negation];
  return own && other ? changedNegationsFor(source, [own, other], translates) : () => [];
}

/** Compares translations with one source, by what its languages' files say of denials and of opposite word parts. */
export function reversalsFor(
  source: Side,
  languages: Languages,
  { lexicons }: Learned = NOTHING_LEARNED,
): (target: Side) => Discrepancy[] {
  const oppositeAffixes = oppositeAffixesFor(source, languages);
  const negations = wordNegationsFor(source, languages, lexicons);
  return (target) => [...oppositeAffixes(target), ...negations(target)];
}

/** Compares translations with one source. All are tidy, and as written. Without a language's file, no reversal is sought. */
export function comparerFor(
  text: string,
  learned: Learned = NOTHING_LEARNED,
  languages?: Languages,
): (translation: string) => Discrepancy[] {
  const [source, { lexicons, contrasts }] = [readingOf(text, languages?.direction?.from), learned];
  const bearings = contrasts.flatMap((each) => contrastsFor(each, source));
  const reversals = (languages?.source ?? languages?.target) && reversalsFor(source, languages, learned);
  const startOf = ({ sourceMarks }: Discrepancy): number | undefined => sourceMarks.at(0)?.[0];
  return (translation) => {
    const target = readingOf(translation, languages?.direction?.to);
    const numbers = changedNumbers(source, target, lexicons);
    // Each word is told of once, though "II" and "III" take each other's place too.
    const opposites = [
      ...oppositesIn(bearings, source, target, lexicons),
      ...(reversals?.(target) ?? []),
    ].filter(
      (each, at, all) =>
        all.findIndex((other) => startOf(other) === startOf(each)) === at &&
        !numbers.some((number) => number.mend && startOf(number) === startOf(each)),
    );
    return [...opposites, ...numbers];
  };
}
