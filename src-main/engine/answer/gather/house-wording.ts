/** The term base sets the wording, also of the parts of a longer term: what it prescribes, and what it forbids. */
import { basesOf, type EndingChange } from '../../matching/endings.ts';
import type { Pair, Span } from '../../proposal.ts';
import { type Loan, loansFrom } from '../../statistical/decoding/attested-options.ts';
import { F, noFeatures } from '../../statistical/decoding/features.ts';
import type { Query } from '../../statistical/query.ts';
import { joinPieces, wordsOf } from '../../statistical/segmenting/pieces.ts';
import { fold } from '../../text/fold.ts';
import { commonPrefixLength } from '../../text/similarity.ts';
import { type Token, tokenise } from '../../text/tokens.ts';
import { foldPair } from '../knowledge.ts';
import type { Library } from '../library.ts';

const LONGEST_PART = 6;
/** So many last letters of a word may differ by inflection. */
const ENDING = 2;
const SHORTEST_STEM = 3;
/** A shorter word stands inside another by chance. */
const SHORTEST_HIDDEN = 7;
/** A wording is the references' own too where it is among so many of their first for that part. */
const USUAL = 2;

/** A part of the term whose wording the term base sets. */
export interface Prescription {
  start: number;
  end: number;
  /** Folded. */
  entries: Pair[];
}

/** Deprecated translations, folded, each with the folded source terms of its concepts. */
export type Forbidden = ReadonlyMap<string, readonly string[]>;

export function isFormOf(word: string, other: string): boolean {
  const stem = commonPrefixLength(word, other);
  return word === other || (stem >= SHORTEST_STEM && Math.max(word.length, other.length) - stem <= ENDING);
}

/** Whether the words of `wording` all stand in a text, in order and in any form. Both are folded. */
export function holdsWording(text: string, wording: string): boolean {
  const words = tokenise(text);
  let next = 0;
  return tokenise(wording).every((wanted) => {
    next = words.findIndex((word, at) => at >= next && isFormOf(word.text, wanted.text)) + 1;
    return next > 0;
  });
}

function spansOf(words: readonly Token[]): { start: number; end: number }[] {
  return words.flatMap(({ start }, at) =>
    words.slice(at, at + LONGEST_PART).map(({ end }) => ({ start, end })),
  );
}

/**
 * The parts of a term that are entries. `known` gives the term base's for a folded source. Of two parts, one inside
 * the other, the longer counts.
 */
export function entriesInside(
  { term, words }: Query,
  known: (source: string) => Pair[],
  inflections: readonly EndingChange[] = [],
): Prescription[] {
  const parts = spansOf(words).flatMap(({ start, end }) => {
    const text = term.slice(start, end);
    const entries =
      text === term
        ? []
        : [text, ...basesOf(inflections.slice(0, 2), text).map(({ base }) => base)].flatMap(known);
    return entries.length > 0 ? { start, end, entries: entries.map(foldPair) } : [];
  });
  return parts.filter(
    (part) => !parts.some((other) => other !== part && other.start <= part.start && other.end >= part.end),
  );
}

/** Those of the parts that the references would word otherwise. */
export function prescriptionsFor(
  { term, words }: Query,
  parts: readonly Prescription[],
  { generator, referenceIndex }: Library,
): Prescription[] {
  if (parts.length === 0) return [];
  const phrases = loansFrom(generator.words, words, 'reference');
  return parts.filter(({ start, end, entries }) => {
    const theirs = [
      ...phrases
        .filter((loan) => loan.start === start && loan.end === end)
        .slice(0, USUAL)
        .map((loan) => joinPieces(loan.words)),
      ...referenceIndex
        .holding(term.slice(start, end))
        .slice(0, 1)
        .map(({ target }) => fold(target)),
    ];
    return !theirs.some((wording) => entries.some(({ target }) => holdsWording(wording, target)));
  });
}

export function loansOf(prescriptions: readonly Prescription[]): Loan[] {
  return prescriptions.flatMap(({ start, end, entries }) =>
    entries.map(({ target, concept }): Loan => {
      const features = noFeatures();
      features[F.prescribed] = 1;
      return { start, end, words: wordsOf(target), features, basis: 'attested', concepts: [concept] };
    }),
  );
}

/** Whether each word of `wording` stands in a text with any ending, or inside a compound. */
function holdsStems(text: string, wording: string): boolean {
  return tokenise(wording).every(
    (word) => word.text.length >= SHORTEST_HIDDEN && text.includes(word.text.slice(0, -1)),
  );
}

/** Those whose wording a folded translation lacks. */
export function ignoredIn(prescriptions: readonly Prescription[], text: string): Prescription[] {
  return prescriptions.filter(
    ({ entries }) => !entries.some(({ target }) => holdsWording(text, target) || holdsStems(text, target)),
  );
}

/**
 * The deprecated wording inside a folded translation, as it stands there. A single word has other senses, so it
 * counts only where the term holds its concept's source term.
 */
export function forbiddenIn(forbidden: Forbidden, term: string, text: string): Span | undefined {
  if (forbidden.size === 0) return undefined;
  const words = tokenise(text);
  for (const { start, end } of spansOf(words)) {
    const sources = forbidden.get(text.slice(start, end));
    const isOneWord = words.some((word) => word.start === start && word.end === end);
    if (sources && (!isOneWord || sources.some((source) => holdsWording(term, source)))) return [start, end];
  }
  return undefined;
}
