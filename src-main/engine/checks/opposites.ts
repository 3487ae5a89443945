/** Finds where a translation has the word for the opposite of one in its source. */
import type { Span } from '../proposal.ts';
import { type Bearing, breaks, wordsWith } from './contrasts.ts';
import type { Lexicon } from '../statistical/tables/lexicon.ts';
import { letterPairs, spellingSimilarity } from '../text/similarity.ts';
import type { Token } from '../text/tokens.ts';
import type { Discrepancy, Side } from './discrepancies.ts';
import { lettersOf, OPEN, plainTokens } from './markers.ts';
import { areTied, type Tie } from './ties.ts';

const SHORT_PREFIX = 3;
/** Among more words than this, a wrong one may stand by chance. */
const LONG = 12;
/** It must then stand in the right place, unless the contrast is this firm: "with" often goes untranslated. */
const FIRM = { strength: 0.85, rendered: 0.95 };
/** So many words on either side are a word's neighbours. */
const NEAR = 2;
/** No sentence has a word more often than this. */
const MOST_COMPARED = 10;
const COGNATE = 0.5;
const SHORTEST_NEIGHBOUR = 4;

/** More than once, since one entry may be the very error. */
const isUsual = ({ links, forward }: Tie): boolean => links > 1 && forward >= 0.2;

export function isFirmContrast({ strength, rendered }: Bearing): boolean {
  return strength >= FIRM.strength && rendered >= FIRM.rendered;
}

function neighboursOf({ words }: Side, { start }: Token): string[] {
  const at = words.findIndex((word) => word.start === start);
  return words.slice(Math.max(0, at - NEAR), at + NEAR + 1).map(({ text }) => text);
}

/** How alike the surroundings of two words are: how many neighbours of one translate a neighbour of the other. */
function likeness(
  source: Side,
  own: Token,
  target: Side,
  other: Token,
  lexicons: readonly Lexicon[],
): number {
  const others = neighboursOf(target, other);
  return neighboursOf(source, own).filter((word) =>
    others.some(
      (each) =>
        areTied(lexicons, word, each, (tie) => isUsual(tie) && tie.backward >= 0.2) ||
        (word.length >= SHORTEST_NEIGHBOUR &&
          spellingSimilarity(letterPairs(word), letterPairs(each)) >= COGNATE),
    ),
  ).length;
}

function oppositeOf(
  bearing: Bearing,
  source: Side,
  target: Side,
  lexicons: readonly Lexicon[],
): Discrepancy | undefined {
  const { own, wrong, opposed, strength, name, usual } = bearing;
  const strays = wordsWith(plainTokens(target.folded), wrong);
  // "Droit" is also right for "rectus", and "sans" for "no".
  const callers = source.words.filter(
    (word) =>
      !own.some(({ start }) => start === word.start) &&
      strays.some(({ start, end }) => areTied(lexicons, word.text, target.folded.slice(start, end), isUsual)),
  );
  if (strays.length <= Math.max(opposed, callers.length)) return undefined;
  const [best] = own
    .slice(0, MOST_COMPARED)
    .flatMap((word) =>
      strays
        .slice(0, MOST_COMPARED)
        .map((stray) => ({ word, stray, fit: likeness(source, word, target, stray, lexicons) })),
    )
    .sort((a, b) => b.fit - a.fit);
  const isShortPrefix = name.endsWith(OPEN) && lettersOf(name).length <= SHORT_PREFIX;
  if (best.fit === 0 && source.words.length > LONG && !isFirmContrast(bearing)) return undefined;
  // Most words that begin like a short prefix have none, so the rest of the two must be alike: external, interne.
  const rests = [best.word, best.stray].map(({ text }) => letterPairs(text.slice(SHORT_PREFIX)));
  if (isShortPrefix && spellingSimilarity(rests[0], rests[1]) < COGNATE) return undefined;

  const [here, there] = [best.word, best.stray].map(({ start, end }): Span => [start, end]);
  const [text, found] = [source.written.slice(...here), target.written.slice(...there)];
  const prefix = usual.endsWith(OPEN)
    ? wrong.find((marker) => best.stray.text.startsWith(lettersOf(marker)))
    : undefined;
  const replacement = lettersOf(usual) + (prefix ? found.slice(lettersOf(prefix).length) : '');
  const cased =
    found === found.toLowerCase() ? replacement : replacement[0].toUpperCase() + replacement.slice(1);
  return {
    kind: 'opposite',
    text,
    message: `The source says “${text}”, but “${found}” stands for “${name}”.`,
    expected: usual,
    sourceMarks: [here],
    targetMarks: [there],
    certainty: strength,
    mend: { span: there, text: cased },
  };
}

/** The clearest first, and one for each word. */
export function oppositesIn(
  bearings: readonly Bearing[],
  source: Side,
  target: Side,
  lexicons: readonly Lexicon[],
): Discrepancy[] {
  const found = bearings
    .filter((bearing) => breaks(bearing, target.folded))
    .flatMap((bearing) => oppositeOf(bearing, source, target, lexicons) ?? [])
    .sort((a, b) => b.certainty - a.certainty);
  const clash = (a: Discrepancy, b: Discrepancy): boolean =>
    a.sourceMarks[0][0] === b.sourceMarks[0][0] || a.targetMarks[0][0] === b.targetMarks[0][0];
  return found.filter((each, at) => found.findIndex((other) => clash(each, other)) === at);
}
