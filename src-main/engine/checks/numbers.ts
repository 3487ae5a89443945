/** Compares the quantities and codes of a source and its translation. */
import { MONTHS, TIMES } from '../languages/senses.ts';
import type { Span } from '../proposal.ts';
import type { Lexicon } from '../statistical/tables/lexicon.ts';
import { missingFrom } from '../text/codes.ts';
import { isUnspaced, type Token } from '../text/tokens.ts';
import { correspondenceIn } from './counterparts.ts';
import { changedDates } from './dates.ts';
import type { Discrepancy } from './discrepancies.ts';
import { exchangeIn } from './exchanges.ts';
import { becameAnother, changedMeasures, expectedFor, wholeOf } from './measures.ts';
import { isSameAmount, isSameNumber, isSameUnit, type Pair, pairQuantities } from './pairing.ts';
import { isStated, type Quantity } from './quantities.ts';
import { type Reading, type Side, spanOf, stretchOf, usesOf } from './reading.ts';
import { placesOf } from './swaps.ts';
import { areTied, type Tie } from './ties.ts';

/** How sure it is that a difference is an error: a figure became another, or is on one side only, or is an acronym. */
export const CERTAINTY = { changed: 1, oneSided: 0.5, acronym: 0.2 };
/** Dice's coefficient from which a word is the translation of a figure. */
const LEAST_TIE = 0.2;
/** One entry that changes a figure may be the very error. So many are a convention, as T12 → D12 is. */
const CONVENTION = 3;
const HAN_NUMERALS = ['零〇', '一单', '二两双', '三', '四', '五', '六', '七', '八', '九', '十'];
/** Of each kind of difference in one text. More are a table that has slipped, and tell no more. */
const MOST_WEIGHED = 50;
/** Among more doses than this, no two are compared for their places. */
const MOST_PLACED = 8;
/** Up to here a number is often a word, whose forms are not all known in a language without a file. */
const SMALL = 12;

const IMPERIAL = [
  ['fahrenheit', 'celsius'],
  ['pound', 'kg'],
  ['inch', 'cm'],
] as const;

function isFirm({ forward, backward }: Tie): boolean {
  return (2 * forward * backward) / (forward + backward) >= LEAST_TIE;
}

/** The whole of the word or words that a figure is part of. */
function wordAround(side: Side, figure: Token): Token {
  return stretchOf(
    side,
    figure,
    ...side.words.filter(({ start, end }) => end > figure.start && start < figure.end),
  );
}

const foldedAround = (side: Side, figure: Token): string =>
  side.folded.slice(...spanOf(wordAround(side, figure)));

/** Whether a text has a figure in another guise: a code in small letters, a Han numeral, or IV in words. */
function hasInDisguise(reading: Reading, figure: Quantity): boolean {
  const numerals = figure.values.flatMap((value) => [...(HAN_NUMERALS[Number(value)] ?? '')]);
  if (numerals.some((numeral) => reading.folded.includes(numeral))) return true;
  if (figure.shape === 'number') return false;
  if (figure.text === 'IV' && usesOf(reading, 'intravenous').length > 0) return true;
  // A letter before an apostrophe is a word, and one beside an accent is part of one.
  const plain = reading.folded
    .replace(/\p{L}+'/gu, ' ')
    .replace(/[^\P{L}a-z]/gu, (letter) => (isUnspaced(letter) ? ' ' : 'q'));
  return missingFrom(plain, [figure]).length === 0;
}

/** Whether the lack of a quantity on the other side tells anything. */
function isMissed(quantity: Quantity, own: Reading, other: Reading): boolean {
  const { form, unit, values, text, place } = quantity;
  const isRepeated = other.quantities.some(
    (each) => isStated(each) && (isSameNumber(quantity, each) || isSameAmount(quantity, each)),
  );
  if (form === 'words')
    return other.notation.prose !== undefined && unit !== undefined && Number(values[0]) > 1 && !isRepeated;
  // 98.6 °F (37 °C).
  if (IMPERIAL.some(([old, metric]) => unit?.senses.includes(old) && own.uses.has(metric))) return false;
  // Forty-six (46).
  if (isRepeated && own.quantities.some((each) => each.form === 'words' && isSameNumber(quantity, each)))
    return false;
  // 1回5mg is 5 mg at a time.
  if (text === '00' || (text === '1' && unit?.senses.includes('times'))) return false;
  const isFree = place && !/[\p{L}-]/u.test(own.written[quantity.start - 1] ?? '');
  // A name may become a pronoun the second time.
  if (!isFree && isRepeated && own.notation.prose && /[.!?]$/.test(own.written)) return false;
  const mayBeWord =
    isFree && !other.notation.prose && other.notation.decimal && /^\d+$/.test(text) && Number(text) <= SMALL;
  return !(mayBeWord && !/^[a-zµμ%]{1,3}$/.test(unit?.text ?? '')) && !hasInDisguise(other, quantity);
}

function changedValue([a, b]: Pair, source: Reading, target: Reading): Discrepancy {
  const isWhole =
    a.form !== 'digits' || b.form !== 'digits' || (a.runs.length + b.runs.length === 2 && (a.upTo ?? b.upTo));
  const [own, other] = isWhole
    ? [wholeOf(source, a), wholeOf(target, b)]
    : [wordAround(source, a), wordAround(target, b)];
  const isSeparator =
    a.runs.length > 0 && a.runs.map(({ text }) => text).join() === b.runs.map(({ text }) => text).join();
  const inTarget = a.values[0].replace('.', target.notation.decimal ?? '.');
  const text = isSeparator || a.form !== 'digits' ? inTarget : a.text;
  return {
    ...becameAnother(
      own,
      other,
      isSeparator ? `There it is read as ${b.values[0]}, and not as ${a.values[0]}.` : '',
    ),
    ...(isSeparator && { expected: inTarget }),
    mend: b.form === 'digits' ? { span: spanOf(b), text } : undefined,
  };
}

function oneSided(figure: Quantity, reading: Reading, side: 'source' | 'target'): Discrepancy {
  const word = figure.form === 'words' ? wholeOf(reading, figure) : wordAround(reading, figure);
  // Within a phrase, a capital may be a word ("I") or a part of one ("X-ray").
  const around = reading.written.slice(Math.max(0, figure.start - 1), figure.end + 2);
  const names = figure.shape === 'letter' && (figure.text.length > 1 || /^ .(?:[,;.)] ?)?$/.test(around));
  const isOwn = side === 'source';
  return {
    kind: 'number',
    text: word.text,
    message: `“${word.text}” ${isOwn ? 'is missing or changed in the translation' : 'is not in the source'}.`,
    expected: isOwn ? expectedFor(word) : '',
    sourceMarks: isOwn ? [spanOf(word)] : [],
    targetMarks: isOwn ? [] : [spanOf(word)],
    certainty: figure.shape === 'number' || names ? CERTAINTY.oneSided : CERTAINTY.acronym,
  };
}

function swappedDoses(
  same: readonly Pair[],
  source: Reading,
  target: Reading,
  lexicons: readonly Lexicon[],
): Discrepancy[] {
  const doses = same.filter((pair) => pair.every((each) => each.unit && !each.sharesUnit && isStated(each)));
  if (doses.length < 2 || doses.length > MOST_PLACED) return [];
  const base = ({ amounts }: Quantity): string => amounts[0].split(/[ /]/)[1];
  const wholes = ([a, b]: Pair): [Token, Token] => [wholeOf(source, a), wholeOf(target, b)];
  return doses.flatMap((first, at) =>
    doses.slice(at + 1).flatMap((second) => {
      if (base(first[0]) !== base(second[0]) || isSameAmount(first[0], second[0])) return [];
      // Of a dose that is named twice, it is not known which is which.
      if (
        doses.some(
          (each) =>
            each !== first && each !== second && [first, second].some(([a]) => isSameAmount(a, each[0])),
        )
      )
        return [];
      const [one, other] = [wholes(first), wholes(second)];
      const places = placesOf([one, other], source, target, correspondenceIn(lexicons));
      if (!places?.crossed || places.straight > 0) return [];
      return {
        ...becameAnother(one[0], other[1]),
        expected: '',
        message: `“${one[0].text}” and “${other[0].text}” seem to have changed places.`,
        sourceMarks: [spanOf(one[0]), spanOf(other[0])],
        targetMarks: [one[1], other[1]].sort((a, b) => a.start - b.start).map(spanOf),
      };
    }),
  );
}

/** "Daily" for "weekly", and one month for another. */
function changedTimes(same: readonly Pair[], source: Reading, target: Reading): Discrepancy[] {
  if (source.uses.size === 0) return [];
  const converted = same.filter(([a, b]) => isSameAmount(a, b) && !isSameUnit(a, b)).flat();
  return [TIMES, MONTHS].flatMap((set) => {
    const found = exchangeIn(set, source, target, (mention) =>
      converted.some(({ unit }) => unit === mention),
    );
    if (!found) return [];
    const withNumber = (reading: Reading, mention: Token): Token =>
      stretchOf(
        reading,
        mention,
        reading.quantities.find(({ unit }) => unit === mention),
      );
    return { ...becameAnother(withNumber(source, found.own), withNumber(target, found.other)), expected: '' };
  });
}

export function changedNumbers(
  source: Reading,
  target: Reading,
  lexicons: readonly Lexicon[],
): Discrepancy[] {
  const hasNumber = ({ quantities }: Reading): boolean =>
    quantities.some((each) => isStated(each) || each.isOrdinal);
  if (!hasNumber(source) && !hasNumber(target)) return changedTimes([], source, target);
  const { same, changed, dropped, added } = pairQuantities(source.quantities, target.quantities);
  const isConvention = ([a, b]: Pair): boolean =>
    areTied(
      lexicons,
      foldedAround(source, a),
      foldedAround(target, b),
      (tie) => tie.links >= CONVENTION && isFirm(tie),
    ) && foldedAround(source, a) !== foldedAround(target, b);
  // "DNA" may rightly become "ADN", where the term base shows it.
  const wordsOf = ({ words }: Side): string[] =>
    words.map(({ text }) => text).filter((text) => !/^\d+$/.test(text));
  const isTranslated = (figure: Quantity): boolean => {
    const word = foldedAround(source, figure);
    return wordsOf(target).some((other) => areTied(lexicons, word, other, isFirm));
  };
  const isTranslation = (figure: Quantity): boolean => {
    const other = foldedAround(target, figure);
    return wordsOf(source).some((word) => areTied(lexicons, word, other, isFirm));
  };
  const isNew = (figure: Quantity): boolean =>
    figure.shape === 'number' && !source.quantities.some((own) => isStated(own) && isSameNumber(own, figure));

  const found = [
    ...changed
      .slice(0, MOST_WEIGHED)
      .filter((pair) => !isConvention(pair))
      .map((pair) => changedValue(pair, source, target)),
    ...changedMeasures(same, source, target).slice(0, MOST_WEIGHED),
    ...changedDates(source, target),
    ...swappedDoses(same, source, target, lexicons),
    ...changedTimes(same, source, target),
    ...dropped
      .slice(0, MOST_WEIGHED)
      .filter((figure) => isMissed(figure, source, target) && !isTranslated(figure))
      .map((figure) => oneSided(figure, source, 'source')),
    ...added
      .slice(0, MOST_WEIGHED)
      .filter((figure) => isNew(figure) && isMissed(figure, target, source) && !isTranslation(figure))
      .map((figure) => oneSided(figure, target, 'target')),
  ].sort((a, b) => b.certainty - a.certainty);
  return onceEach(found);
}

/** Of findings about the same words, the first. */
export function onceEach<Found extends Pick<Discrepancy, 'text' | 'sourceMarks' | 'targetMarks'>>(
  found: readonly Found[],
): Found[] {
  const overlap = (some: Span[], others: Span[]): boolean =>
    some.some(([start, end]) => others.some(([from, to]) => start < to && from < end));
  const clash = (a: Found, b: Found): boolean =>
    a.text === b.text || overlap(a.sourceMarks, b.sourceMarks) || overlap(a.targetMarks, b.targetMarks);
  return found.filter((each, at) => found.findIndex((other) => clash(each, other)) === at);
}
