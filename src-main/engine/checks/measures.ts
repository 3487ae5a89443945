/** Compares what stands around a number that was kept: its unit and denominators, its sign and its bound. */
import { COUNTS, TIMES, type Unit } from '../languages/senses.ts';
import type { Token } from '../text/tokens.ts';
import type { Discrepancy } from './discrepancies.ts';
import { isUnit, type Mention } from './mentions.ts';
import { isSameAmount, isSameNumber, isSameUnit, type Pair } from './pairing.ts';
import { isStated, type Quantity, unitsOf } from './quantities.ts';
import { firmUsesOf, type Reading, spanOf, stretchOf, usesOf } from './reading.ts';

/** These may go without saying, or be said in many ways. */
const SAID_FREELY = new Set<Unit>([...COUNTS, ...TIMES, 'percent', 'unit', 'pound', 'inch']);

export function wholeOf(reading: Reading, quantity: Quantity): Token {
  const { minus, bound, unit, per, upTo } = quantity;
  return stretchOf(reading, quantity, minus, bound, unit, per.at(-1), upTo);
}

/** Digits, symbols and codes can be put in the translation as they are. Words of the source's language cannot. */
export function expectedFor({ text }: Token): string {
  return /(?:^|[ /-])\p{L}?[\p{Ll}\p{Lo}]{3}/u.test(text.replace(/[mµμn]?mol|min|mcg/g, '')) ? '' : text;
}

export function becameAnother(own: Token, other: Token, why = ''): Discrepancy {
  return {
    kind: 'number',
    text: own.text,
    message: `“${own.text}” has become “${other.text}” in the translation.${why && ` ${why}`}`,
    expected: expectedFor(own),
    sourceMarks: [spanOf(own)],
    targetMarks: [spanOf(other)],
    certainty: 1,
  };
}

/** Whether the other side has a unit less often, wherever it stands: "5 mg/day" may be "a daily dose of 5 mg". */
function isLost(unit: Mention, own: Reading, other: Reading): boolean {
  return (
    unit.firm.some(isUnit) &&
    unitsOf(unit).every((each) => usesOf(other, each).length < firmUsesOf(own, each).length)
  );
}

function hasOtherUnit([a, b]: Pair, source: Reading, target: Reading): boolean {
  if (isSameAmount(a, b) || !isSameNumber(a, b) || a.sharesUnit || b.sharesUnit) return false;
  if (a.unit && b.unit && !isSameUnit(a, b))
    return isLost(a.unit, source, target) && isLost(b.unit, target, source);
  const lacks = (own: Quantity, other: Quantity, reading: Reading, otherReading: Reading): Mention[] =>
    own.per.filter(
      (unit) =>
        !other.per.some((each) => unitsOf(each).some((sense) => unit.senses.includes(sense))) &&
        isLost(unit, reading, otherReading),
    );
  const [lost, gained] = [lacks(a, b, source, target), lacks(b, a, target, source)];
  if (lost.length > 0 && gained.length > 0) return true;
  // In a language without a file, a unit that is not found may still be there.
  const endsThere = ({ unit, per }: Quantity, { notation, written }: Reading): boolean =>
    notation.prose !== undefined || /^[.;]?$/.test(written.slice((per.at(-1) ?? unit)?.end ?? 0));
  if (a.unit && b.unit)
    return (lost.length > 0 && endsThere(b, target)) || (gained.length > 0 && endsThere(a, source));
  return (
    a.unit !== undefined &&
    target.notation.prose !== undefined &&
    a.unit.firm.some(isUnit) &&
    a.unit.text.length > 1 &&
    unitsOf(a.unit).every((unit) => !SAID_FREELY.has(unit) && usesOf(target, unit).length === 0)
  );
}

function hasOtherSign([a, b]: Pair, source: Reading, target: Reading): boolean {
  const mayBeNegative = ({ minus, place }: Quantity, { mentions }: Reading): boolean =>
    minus !== undefined ||
    mentions
      .slice(Math.max(0, place![0] - 1), place![1] + 3)
      .some(({ text, senses }, at) => (at === 0 && text === '-') || senses.includes('minus'));
  // A dash that opens a segment may be a bullet, and "menos" is also "less".
  const isNegative = ({ minus, unit }: Quantity, { written }: Reading): boolean =>
    minus !== undefined &&
    (unit?.senses.includes('celsius') ||
      (minus.text === '-' &&
        minus.start > 0 &&
        (unit !== undefined || !/\p{L}/u.test(written[minus.start - 1]))));
  return (
    (isNegative(a, source) && !mayBeNegative(b, target)) ||
    (isNegative(b, target) && !mayBeNegative(a, source))
  );
}

const isUpper = ({ senses }: Mention): boolean => senses.includes('less') || senses.includes('orLess');
const isSymbol = (bound: Mention | undefined): boolean => bound !== undefined && !/\p{L}/u.test(bound.text);

/** "From" and "ab" have other senses, and are a bound only where the other side has one. */
function possibleBoundOf({ place }: Quantity, { mentions }: Reading): Mention | undefined {
  const [first, last]: (Mention | undefined)[] = [mentions[place![0] - 2], mentions[place![0] - 1]];
  const word = last?.senses.includes('of') ? first : last;
  return word?.senses.some((sense) => sense === 'more' || sense === 'less') ? word : undefined;
}

function hasOtherBound([a, b]: Pair, source: Reading, target: Reading): boolean {
  if (a.bound && b.bound && isSymbol(a.bound) && isSymbol(b.bound))
    return (
      isUpper(a.bound) !== isUpper(b.bound) || /^[<>]$/.test(a.bound.text) !== /^[<>]$/.test(b.bound.text)
    );
  const own = a.bound ?? (b.bound && possibleBoundOf(a, source));
  const other = b.bound ?? (a.bound && possibleBoundOf(b, target));
  if (!own || !other) {
    const [senses, isKnown] = [
      ['more', 'less', 'orMore', 'orLess', 'up', 'down', 'before', 'after'] as const,
      target.notation.prose,
    ];
    return (
      a.bound !== undefined &&
      (isSymbol(a.bound) || (a.unit !== undefined && a.bound.text.includes(' '))) &&
      isKnown !== undefined &&
      senses.every((sense) => usesOf(target, sense).length === 0)
    );
  }
  // "Not above 25" is "below 25".
  const denials = ({ start }: Mention, reading: Reading): number =>
    usesOf(reading, 'not').filter((each) => each.firm.includes('not') || each.end === start).length;
  return isUpper(own) !== isUpper(other) && denials(own, source) === denials(other, target);
}

/** A symbol is the same in every language, so it can be put right. */
function mendOf([a, b]: Pair, source: Reading): Discrepancy['mend'] {
  if (!a.unit || !b.unit || isSameUnit(a, b) || !/^[a-zµμ]{1,4}$/.test(a.unit.text)) return undefined;
  return unitsOf(a.unit).some((unit) => SAID_FREELY.has(unit))
    ? undefined
    : { span: spanOf(b.unit), text: stretchOf(source, a.unit).text };
}

export function changedMeasures(pairs: readonly Pair[], source: Reading, target: Reading): Discrepancy[] {
  return pairs.flatMap((pair) => {
    if (!pair.every((each) => each.place && isStated(each))) return [];
    if (![hasOtherUnit, hasOtherSign, hasOtherBound].some((differs) => differs(pair, source, target)))
      return [];
    const [own, other] = [source, target].map((reading, at) =>
      stretchOf(
        reading,
        wholeOf(reading, pair[at]),
        pair[1 - at].bound && possibleBoundOf(pair[at], reading),
      ),
    );
    return {
      ...becameAnother(own, other),
      mend: mendOf(pair, source),
    };
  });
}
