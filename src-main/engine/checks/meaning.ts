/** All that is checked of a translated sentence but its terms: quantities, negations, opposites, routes, and what is left out. */
import type { FaultKind } from '../../core/findings.ts';
import type { Languages } from '../languages/index.ts';
import { FREQUENCIES, OPPOSITES, ROUTES, type Sense } from '../languages/senses.ts';
import type { Segment } from '../proposal.ts';
import type { Lexicon } from '../statistical/tables/lexicon.ts';
import type { Token } from '../text/tokens.ts';
import { oppositeAffixesFor } from './affixes.ts';
import { type Bearing, breaks, contrastsFor } from './contrasts.ts';
import { type Corresponds, correspondenceIn } from './counterparts.ts';
import { denyingWordsIn, lostDenial, mayBeDenied } from './denials.ts';
import { type Discrepancy, type Learned, NOTHING_LEARNED, wordNegationsFor } from './discrepancies.ts';
import { exchangeIn } from './exchanges.ts';
import { lettersOf } from './markers.ts';
import { mentionsIn } from './mentions.ts';
import { CERTAINTY, changedNumbers, onceEach } from './numbers.ts';
import { copyIn, omissionIn } from './omissions.ts';
import { isFirmContrast, oppositesIn } from './opposites.ts';
import { firmUsesOf, type Reading, readingOf, spanOf, stretchOf, usesOf } from './reading.ts';
import { areCoordinated, placesOf } from './swaps.ts';

export type MeaningFault = Omit<Discrepancy, 'kind' | 'mend'> & { kind: FaultKind };

/** How sure each check is. A word that only seems reversed is not told of in a sentence. */
const SURE = { exchange: 0.9, denial: 0.8, swap: 0.6, omission: 0.5, word: 0.5 };

const SETS: { kind: FaultKind; set: readonly Sense[]; is: string }[] = [
  ...OPPOSITES.map((set) => ({ kind: 'opposite' as const, set, is: 'the opposite' })),
  { kind: 'route', set: ROUTES, is: 'another route' },
  { kind: 'frequency', set: FREQUENCIES, is: 'another class of frequency' },
];

function faultOf(
  kind: FaultKind,
  certainty: number,
  message: string,
  own: Token[],
  others: Token[],
): MeaningFault {
  const [sourceMarks, targetMarks] = [own, others].map((tokens) =>
    tokens.map(spanOf).sort(([a], [b]) => a - b),
  );
  return {
    kind,
    text: [...own, ...others].at(0)?.text ?? '',
    message,
    expected: '',
    sourceMarks,
    targetMarks,
    certainty,
  };
}

function exchanges(source: Reading, target: Reading): MeaningFault[] {
  const isDeniedAlike = firmUsesOf(source, 'not').length === firmUsesOf(target, 'not').length;
  return SETS.flatMap(({ kind, set, is }) => {
    const found = exchangeIn(set, source, target);
    if (!found) return [];
    // "Not high" may be "low", and most sentences have a "with" to spare.
    const isTurned = !isDeniedAlike && (mayBeDenied(source, found.own) || mayBeDenied(target, found.other));
    if (set[0] === 'with' ? isDeniedAlike : kind === 'opposite' && set[0] !== 'left' && isTurned) return [];
    const [own, other] = [stretchOf(source, found.own), stretchOf(target, found.other)];
    return faultOf(
      kind,
      SURE.exchange,
      `The source says “${own.text}”, but “${other.text}” is ${is}.`,
      [own],
      [other],
    );
  });
}

/** Where nothing shows what each side belongs to, their order must tell. */
function swappedSides(source: Reading, target: Reading, corresponds: Corresponds): MeaningFault[] {
  const [left, right] = (['left', 'right'] as const).map((side) =>
    [source, target].flatMap((reading) =>
      usesOf(reading, side).length === 1 ? stretchOf(reading, usesOf(reading, side)[0]) : [],
    ),
  );
  if (left.length < 2 || right.length < 2) return [];
  const places = placesOf(
    [
      [left[0], left[1]],
      [right[0], right[1]],
    ],
    source,
    target,
    corresponds,
  );
  const isTurned = left[0].start < right[0].start !== left[1].start < right[1].start;
  const lead = places ? places.crossed - places.straight : 0;
  if (lead < 0 || (lead === 0 && (!isTurned || areCoordinated(source, left[0], right[0])))) return [];
  const message = `“${left[0].text}” and “${right[0].text}” seem to have changed places.`;
  return [faultOf('opposite', SURE.swap, message, [left[0], right[0]], [left[1], right[1]])];
}

function denials(
  source: Reading,
  target: Reading,
  languages: Languages,
  corresponds: Corresponds,
): MeaningFault[] {
  if (!languages.source?.prose || !languages.target?.prose) return [];
  const dropped = lostDenial(source, target, languages.target.negation, corresponds);
  if (dropped) {
    const word = stretchOf(source, dropped);
    const message = `The source says “${word.text}”, but nothing in the translation seems to deny this.`;
    return [faultOf('negation', SURE.denial, message, [word], [])];
  }
  const added = lostDenial(target, source, languages.source.negation, (word, other) =>
    corresponds(other, word),
  );
  if (!added) return [];
  const word = stretchOf(target, added);
  const message = `The translation says “${word.text}”, but nothing in the source seems to deny this.`;
  return [faultOf('negation', SURE.denial, message, [], [word])];
}

/** "Stable" for "unstable". */
function deniedWords(
  source: Reading,
  target: Reading,
  languages: Languages,
  lexicons: readonly Lexicon[],
): MeaningFault[] {
  if (!languages.source?.prose || !languages.target?.prose) return [];
  const corresponds = correspondenceIn(lexicons);
  const own = denyingWordsIn(source, target, languages.source.negation, corresponds);
  const others = denyingWordsIn(target, source, languages.target.negation, (word, other) =>
    corresponds(other, word),
  );
  if (own.length + others.length === 0) return [];
  return wordNegationsFor(
    source,
    languages,
    lexicons,
  )(target)
    .filter(
      ({ certainty, sourceMarks, targetMarks }) =>
        certainty >= SURE.word &&
        (own.some(({ start }) => start === sourceMarks[0][0]) ||
          others.some(({ start }) => start === targetMarks[0][0])),
    )
    .map((fault) => ({ ...fault, kind: 'negation' }));
}

function omissions(
  source: Reading,
  target: Reading,
  corresponds: Corresponds,
  ratio?: number,
): MeaningFault[] {
  const found = omissionIn(source, target, corresponds, ratio);
  if (!found) return [];
  const { sentences, gap } = found;
  const sign = sentences
    ? `The source has ${sentences[0]} sentences, and the translation ${sentences[1]}.`
    : 'The translation is much shorter than its source.';
  return [faultOf('omission', SURE.omission, `${sign} Something may be left out.`, gap ? [gap] : [], [])];
}

/**
 * Synonyms take each other's place in terms as opposites do. So a learned contrast counts where many entries keep to it,
 * or where the closed sets of either language have its words as opposites.
 */
function isOpposition(bearing: Bearing, source: Reading, target: Reading): boolean {
  const oppose = ({ notation }: Reading, ...markers: string[]): boolean => {
    const [one, other] = markers.map((marker) =>
      mentionsIn(lettersOf(marker), notation).flatMap(({ firm }) => firm),
    );
    return OPPOSITES.some(
      ([a, b]) => (one.includes(a) && other.includes(b)) || (one.includes(b) && other.includes(a)),
    );
  };
  // "Sans déplacement" is "nondisplaced", whatever "with" the source has too.
  const isDenial = mentionsIn(lettersOf(bearing.wrong[0]), target.notation).some(({ firm }) =>
    firm.includes('without'),
  );
  if (isDenial && usesOf(target, 'without').length <= usesOf(source, 'without').length) return false;
  return (
    isFirmContrast(bearing) ||
    oppose(source, bearing.own[0].text, bearing.name) ||
    oppose(target, bearing.usual, bearing.wrong[0])
  );
}

/** The segment is tidy. `ratio` is of `usualRatioIn`. */
export function meaningFaultsIn(
  segment: Segment,
  languages: Languages,
  learned: Learned = NOTHING_LEARNED,
  ratio?: number,
): MeaningFault[] {
  const { direction } = languages;
  const [source, target] = [
    readingOf(segment.source, direction?.from),
    readingOf(segment.target, direction?.to),
  ];
  const isOneLanguage = direction?.from.split('-')[0] === direction?.to.split('-')[0];
  const copy = isOneLanguage ? undefined : copyIn(source, target, learned.lexicons);
  const untranslated = copy
    ? [faultOf('untranslated', 1, 'This is left as it is in the source.', [copy[0]], [copy[1]])]
    : [];
  if (copy && source.folded.includes(target.folded)) return untranslated;

  const { lexicons, contrasts } = learned;
  const corresponds = correspondenceIn(lexicons);
  const bearings = contrasts
    .flatMap((each) => contrastsFor(each, source, target.folded))
    .filter((each) => breaks(each, target.folded) && isOpposition(each, source, target));
  const ofWords: MeaningFault[] = [
    ...changedNumbers(source, target, lexicons).filter(({ certainty }) => certainty > CERTAINTY.acronym),
    ...oppositesIn(bearings, source, target, lexicons),
    ...exchanges(source, target),
    ...oppositeAffixesFor(source, languages)(target),
    ...swappedSides(source, target, corresponds),
  ];
  const ofDenials = [
    ...denials(source, target, languages, corresponds),
    ...deniedWords(source, target, languages, lexicons),
  ];
  // "With" for "without" is told of once.
  return [
    ...onceEach([...ofWords, ...ofDenials.slice(0, 1)]),
    ...omissions(source, target, corresponds, ratio),
    ...untranslated,
  ];
}
