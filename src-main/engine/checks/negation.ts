/** Finds a denial that one side of a translation has and the other lacks: unstable angina, angor stable. */
import { memoised, memoisedFor } from '../../core/memoise.ts';
import type { LanguageFacts } from '../languages/facts.ts';
import type { Span } from '../proposal.ts';
import { areCognates, cognateness } from '../text/cognates.ts';
import { isUnspaced, type Token } from '../text/tokens.ts';
import type { Discrepancy, Side } from './discrepancies.ts';

type Negation = LanguageFacts['negation'];
/** Whether a word of the side that denies is translated by one of the other side. */
export type Translates = (word: string, other: string) => boolean;

/** Less than this of a word, beside its affix, is no word of its own. */
const SHORTEST_STEM = 4;
/** So many letters may follow a suffix. */
const LONGEST_ENDING = 2;
/** Plain where a sure denial is affirmed on the other side, or a possible one by the very same word. */
const CERTAINTY = { plain: 0.9, doubtful: 0.4 };
const SAME_WORD = 0.7;

/** One way to read a word as the denial of another. */
interface Reading {
  stem: string;
  isSure: boolean;
}

interface Denial extends Reading {
  word: Token;
  /** Whether the stem is a part of that word, and not a word beside it. */
  isAffix: boolean;
}

export const readingsOf = memoisedFor(
  ({ prefixes, possiblePrefixes, suffixes }: Negation, word): Reading[] => {
    const after = (list: readonly string[], isSure: boolean): Reading[] =>
      list
        .filter((prefix) => word.startsWith(prefix))
        .map(({ length }) => ({ stem: word.slice(length), isSure }));
    const before = suffixes.flatMap((suffix) => {
      const at = word.lastIndexOf(suffix);
      return at > 0 && word.length - at - suffix.length <= LONGEST_ENDING
        ? { stem: word.slice(0, at), isSure: false }
        : [];
    });
    return [...after(prefixes, true), ...after(possiblePrefixes, false), ...before].filter(
      ({ stem }) => stem.length >= SHORTEST_STEM,
    );
  },
);

/** One character of a script without spaces says too little to go against a reading that is in doubt itself. */
function mayAffirm({ text }: Token, isSure: boolean): boolean {
  return isUnspaced(text) ? isSure : text.length >= SHORTEST_STEM;
}

/** How a word may deny: as a word of its own, as a suffix that a hyphen sets off, or by an affix. Most do not. */
const roleOf = memoisedFor((negation: Negation, word) => {
  // One character of a script without spaces is as often a part of another word.
  if (isUnspaced(word)) return undefined;
  const [isWord, isSuffix] = [negation.words.includes(word), negation.suffixes.includes(word)];
  const readings = negation.lookAlikes?.some((prefix) => word.startsWith(prefix))
    ? []
    : readingsOf(negation, word);
  return isWord || isSuffix || readings.length > 0 ? { isWord, isSuffix, readings } : undefined;
});

function denialsIn({ words, folded }: Side, negation: Negation): Denial[] {
  const denials: Denial[] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    const role = roleOf(negation, word.text);
    if (!role) continue;
    if (role.isWord) {
      const stem = words.slice(at + 1).find(({ text }) => text.length >= SHORTEST_STEM)?.text;
      if (stem) denials.push({ word, stem, isSure: true, isAffix: false });
    } else if (role.isSuffix && at > 0 && folded[word.start - 1] === '-')
      denials.push({ word, stem: words[at - 1].text, isSure: true, isAffix: false });
    else for (const { stem, isSure } of role.readings) denials.push({ word, stem, isSure, isAffix: true });
  }
  return denials;
}

/** How many words of their own say that something is not so, or not there. */
function countDenying({ words, folded }: Side, negation: Negation): number {
  const unspaced = [...negation.words, ...negation.absence]
    .filter(isUnspaced)
    .reduce((sum, mark) => sum + folded.split(mark).length - 1, 0);
  const denies = ({ text }: Token): boolean =>
    negation.words.includes(text) ||
    negation.suffixes.includes(text) ||
    negation.absence.some((start) => text.startsWith(start) || (start.length > 4 && text.includes(start)));
  return unspaced + words.filter((word) => !isUnspaced(word.text) && denies(word)).length;
}

/** What is needed to look for one side's denials on the other. */
interface Comparison {
  otherNegation: Negation;
  translates: Translates;
  /** The same, or they are cognates. */
  corresponds: Translates;
}

/** The candidates for one term repeat a few words, so the answers are kept. */
function comparisonWith(otherNegation: Negation, translates: Translates): Comparison {
  const answersFor = memoised((word) =>
    memoised((text) => areCognates(word, text) || translates(word, text)),
  );
  return { otherNegation, translates, corresponds: (word, text) => answersFor(word)(text) };
}

/** The denials of one side that the other lacks, each with the word that says outright what it denies. */
function lostFrom(
  denials: readonly Denial[],
  own: Side,
  other: Side,
  { otherNegation, translates, corresponds }: Comparison,
): { denial: Denial; affirmed?: Token }[] {
  if (denials.length === 0) return [];
  const affixed = ({ text }: Token): Reading[] => readingsOf(otherNegation, text);
  const lost = denials.flatMap((denial) => {
    const { word, stem, isSure, isAffix } = denial;
    if (isAffix && !other.words.some(({ text }) => corresponds(stem, text))) return [];
    // "Active" and "actif" both begin like a denial, and are none.
    const denies = (each: Token): boolean => affixed(each).length > 0 && !areCognates(stem, each.text);
    const outright = other.words.filter(
      (each) => mayAffirm(each, isSure) && corresponds(stem, each.text) && !denies(each),
    );
    // "Irradiation" is the whole of "radiation" where the entries say so, but "alcoolique" never is "nonalcoholic".
    const isWhole = ({ text }: Token): boolean =>
      corresponds(word.text, text) &&
      (cognateness(word.text, text) >= cognateness(stem, text) || (!isSure && translates(word.text, text)));
    const isKept = other.words.some(
      (each) =>
        affixed(each).some((reading) => corresponds(stem, reading.stem)) || (isAffix && isWhole(each)),
    );
    if (isKept) return [];
    const explained = own.words.filter(
      (each) =>
        each !== word &&
        (isAffix || each.text !== stem) &&
        outright.some(({ text }) => corresponds(each.text, text)),
    );
    if (outright.length > explained.length) return { denial, affirmed: outright[0] };
    return isSure && !isAffix && !other.words.some(denies) ? { denial } : [];
  });
  if (lost.length === 0) return [];
  const distinct = lost.filter(
    ({ denial }, at) => lost.findIndex((each) => each.denial.word === denial.word) === at,
  );
  const surelyAffixed = other.words.filter((each) => affixed(each).some(({ isSure }) => isSure));
  const freeStanding = distinct.filter(({ denial }) => !denial.isAffix).length;
  // One word of denial may serve for several: "neither fever nor cough", "sans fièvre ou toux".
  const wanted = distinct.length - Math.max(0, freeStanding - 1);
  return wanted > countDenying(other, otherNegation) + surelyAffixed.length ? distinct : [];
}

function certaintyOf({ stem, isSure }: Denial, affirmed?: Token): number {
  const isPlain = affirmed && (isSure || cognateness(stem, affirmed.text) >= SAME_WORD);
  return CERTAINTY[isPlain ? 'plain' : 'doubtful'];
}

const spanOf = ({ start, end }: Token): Span => [start, end];
const quote = ({ written }: Side, word: Token): string => written.slice(word.start, word.end);

/** Compares translations with one source. A denial that a translation drops comes before one that it adds. */
export function changedNegationsFor(
  source: Side,
  [negation, targetNegation]: [source: Negation, target: Negation],
  translates: Translates,
): (target: Side) => Discrepancy[] {
  const denials = denialsIn(source, negation);
  const forward = comparisonWith(targetNegation, translates);
  const backward = comparisonWith(negation, (word, other) => translates(other, word));
  return (target) => {
    const found = lostFrom(denials, source, target, forward).map(
      ({ denial, denial: { word }, affirmed }): Discrepancy => ({
        kind: 'opposite',
        text: quote(source, word),
        message: affirmed
          ? `The source denies with “${quote(source, word)}” what “${quote(target, affirmed)}” affirms.`
          : `The source says “${quote(source, word)}”, but nothing in the translation seems to deny.`,
        expected: '',
        sourceMarks: [spanOf(word)],
        targetMarks: affirmed ? [spanOf(affirmed)] : [],
        certainty: certaintyOf(denial, affirmed),
      }),
    );
    for (const { denial, affirmed } of lostFrom(
      denialsIn(target, targetNegation),
      target,
      source,
      backward,
    )) {
      if (!affirmed) continue;
      found.push({
        kind: 'opposite',
        text: quote(source, affirmed),
        message: `The translation denies with “${quote(target, denial.word)}” what “${quote(source, affirmed)}” affirms.`,
        expected: '',
        sourceMarks: [spanOf(affirmed)],
        targetMarks: [spanOf(denial.word)],
        certainty: certaintyOf(denial, affirmed),
      });
    }
    return found;
  };
}
