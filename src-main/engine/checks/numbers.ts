/** Compares the numbers and codes of a source and its translation. */
import type { Span } from '../proposal.ts';
import type { Lexicon } from '../statistical/tables/lexicon.ts';
import { missingFrom } from '../text/codes.ts';
import { isUnspaced, type Token } from '../text/tokens.ts';
import type { Discrepancy, Side } from './discrepancies.ts';
import { type Figure, isSameUnit } from './figures.ts';
import { areTied, type Tie } from './ties.ts';

/** How sure it is that a difference is an error: a figure became another, or is on one side only, or is an acronym. */
export const CERTAINTY = { changed: 1, oneSided: 0.5, acronym: 0.2 };
/** Dice's coefficient from which a word is the translation of a figure. */
const LEAST_TIE = 0.2;
/** One entry that changes a figure may be the very error. So many are a convention, as T12 → D12 is. */
const CONVENTION = 3;
const HAN_NUMERALS = ['零〇', '一单', '二两双', '三', '四', '五', '六', '七', '八', '九', '十'];

function isFirm({ forward, backward }: Tie): boolean {
  return (2 * forward * backward) / (forward + backward) >= LEAST_TIE;
}

/** Takes from both lists the figures that go together, and returns them. */
function pairOff(
  own: Figure[],
  others: Figure[],
  fit: (a: Figure, b: Figure) => boolean,
): [Figure, Figure][] {
  return [...own].flatMap((figure): [Figure, Figure][] => {
    const at = others.findIndex((other) => fit(figure, other));
    return at < 0 ? [] : [[own.splice(own.indexOf(figure), 1)[0], others.splice(at, 1)[0]]];
  });
}

const isSame = (a: Figure, b: Figure): boolean => a.values.some((value) => b.values.includes(value));
const isSameDose = (a: Figure, b: Figure): boolean =>
  isSame(a, b) && (a.unit && b.unit ? isSameUnit(a.unit, b.unit) : a.unit === b.unit);

/** The whole of the word or words that a figure is part of. */
function wordAround({ written, words }: Side, { start, end }: Token): Token {
  const touched = words.filter((word) => word.end > start && word.start < end);
  const [from, to] = [touched[0]?.start ?? start, touched.at(-1)?.end ?? end];
  return { text: written.slice(from, to), start: from, end: to };
}

const spanOf = ({ start, end }: Token): Span => [start, end];

function changed(own: Token, other: Token, mend: [Token, string]): Discrepancy {
  return {
    kind: 'number',
    text: own.text,
    message: `“${own.text}” has become “${other.text}” in the translation.`,
    expected: own.text,
    sourceMarks: [spanOf(own)],
    targetMarks: [spanOf(other)],
    certainty: CERTAINTY.changed,
    mend: { span: spanOf(mend[0]), text: mend[1] },
  };
}

function changedUnit(source: Side, target: Side, [a, b]: [Figure, Figure]): Discrepancy[] {
  if (!a.unit || !b.unit) return [];
  const dose = ({ written }: Side, start: number, end: number): Token => ({
    text: written.slice(start, end),
    start,
    end,
  });
  return [
    changed(dose(source, a.start, a.unit.end), dose(target, b.start, b.unit.end), [b.unit, a.unit.text]),
  ];
}

/** Whether a text has a figure in another guise: a code in small letters, or a number as a Han numeral. */
function hasInDisguise({ folded }: Side, figure: Figure): boolean {
  const numerals = figure.values.flatMap((value) => [...(HAN_NUMERALS[Number(value)] ?? '')]);
  if (numerals.some((numeral) => folded.includes(numeral))) return true;
  // A letter before an apostrophe is a word, and one beside an accent is part of one.
  const plain = folded
    .replace(/\p{L}+'/gu, ' ')
    .replace(/[^\P{L}a-z]/gu, (letter) => (isUnspaced(letter) ? ' ' : 'q'));
  return figure.shape !== 'number' && missingFrom(plain, [figure]).length === 0;
}

export function changedNumbers(source: Side, target: Side, lexicons: readonly Lexicon[]): Discrepancy[] {
  let [own, others] = [[...source.figures], [...target.figures]];
  pairOff(own, others, isSameDose);
  const units = pairOff(own, others, isSame).flatMap((pair) => changedUnit(source, target, pair));
  if (own.length + others.length === 0) return units;

  // Dates, times and lists are parted in many ways, so what is left is compared run by run. Decimals are not.
  const decimals = pairOff(own, others, (a, b) => a.runs.length === 2 && b.runs.length === 2);
  const whole = { own, others };
  [own, others] = [own, others].map((figures) =>
    figures.flatMap((each) => (each.runs.length > 0 ? each.runs : each)),
  );
  pairOff(own, others, isSame);
  const rejoined = (runs: Figure[], figures: Figure[]): Figure[] =>
    figures.filter((figure) => runs.some((run) => run === figure || figure.runs.includes(run)));
  [own, others] = [rejoined(own, whole.own), rejoined(others, whole.others)];

  const folded = (side: Side, figure: Figure): string =>
    side.folded.slice(...spanOf(wordAround(side, figure)));
  const changes = [
    ...decimals,
    ...pairOff(own, others, (a, b) => a.shape === b.shape && a.shape !== 'acronym'),
    ...pairOff(own, others, (a, b) => [a, b].every(({ values }) => /^\d+$/.test(values.at(-1)!))),
  ].filter(
    ([a, b]) =>
      !areTied(
        lexicons,
        folded(source, a),
        folded(target, b),
        (tie) => tie.links >= CONVENTION && isFirm(tie),
      ),
  );
  // "2nd" may rightly become "deuxième", and "DNA" "ADN", where the term base shows it.
  const dropped = own.filter(
    (figure) =>
      !hasInDisguise(target, figure) &&
      !target.words.some(
        ({ text }) => !/^\d+$/.test(text) && areTied(lexicons, folded(source, figure), text, isFirm),
      ),
  );
  const added = others.filter(
    (figure) =>
      figure.shape === 'number' &&
      !source.figures.some((other) => isSame(figure, other)) &&
      !hasInDisguise(source, figure) &&
      !source.words.some(
        ({ text }) => !/^\d+$/.test(text) && areTied(lexicons, text, folded(target, figure), isFirm),
      ),
  );

  const found = [
    ...changes.map(([a, b]) => changed(wordAround(source, a), wordAround(target, b), [b, a.text])),
    ...units,
    ...dropped.map((figure): Discrepancy => {
      const word = wordAround(source, figure);
      // Within a phrase, a capital may be a word ("I") or a part of one ("X-ray").
      const around = source.written.slice(Math.max(0, figure.start - 1), figure.end + 2);
      const names = figure.shape === 'letter' && (figure.text.length > 1 || /^ .(?:[,;.)] ?)?$/.test(around));
      return {
        kind: 'number',
        text: word.text,
        message: `“${word.text}” is missing or changed in the translation.`,
        expected: word.text,
        sourceMarks: [spanOf(word)],
        targetMarks: [],
        certainty: figure.shape === 'number' || names ? CERTAINTY.oneSided : CERTAINTY.acronym,
      };
    }),
    ...added.map((figure): Discrepancy => {
      const word = wordAround(target, figure);
      return {
        kind: 'number',
        text: word.text,
        message: `“${word.text}” is not in the source.`,
        expected: '',
        sourceMarks: [],
        targetMarks: [spanOf(word)],
        certainty: CERTAINTY.oneSided,
      };
    }),
  ].sort((a, b) => b.certainty - a.certainty);
  return found.filter(({ text }, at) => found.findIndex((other) => other.text === text) === at);
}
