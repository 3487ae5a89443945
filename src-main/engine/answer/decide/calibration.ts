/**
 * Confidence. A softmax only shares probability among the candidates there are, so a second model weighs three
 * outcomes: the first is right, another is, or none is.
 */
import { LIKELY } from '../../../core/confidence.ts';
import { softmax } from '../../text/choice-model.ts';
import {
  CONTEXT,
  type Described,
  isBarred,
  RANKER_FEATURES,
  type RankerFeature,
  REFERENCED,
} from '../describe/features.ts';
import { fitSoftmax, type List, rowsOf, scoresOf } from '../../text/softmax.ts';
import { CONFIDENCE_WEIGHTS } from '../weights/starting-weights.ts';

/** Of the first candidate, as they stand or per word of the term. */
const WHOLE: RankerFeature[] = [
  'analogies',
  'analogyShare',
  'perCharacter',
  'copy',
  'similarity',
  'spelled',
  'taken',
  'meanShare',
  'agreement',
  'words.unknown',
  'words.unaccounted',
  'phrases',
  'nonWords',
  'inDictionary',
  'entries',
  'library.unaccounted',
  'libraryPerCharacter',
];
const PER_WORD: RankerFeature[] = [
  'words.wordModel',
  'words.forward',
  'words.backward',
  'morphs.stemForward',
  'morphs.stemBackward',
  'library.wordModel',
  'library.stemForward',
  'library.stemBackward',
];
const [WHOLE_PLACES, PER_WORD_PLACES] = [WHOLE, PER_WORD].map((names) =>
  names.map((name) => RANKER_FEATURES.indexOf(name)),
);
/** How firmly the weights are held to where they start. The intercept is scaled up so that it moves more freely. */
const PULL = 25;
const INTERCEPT = 3;
/** A small glossary holds out a handful of terms that a terminology has, and two misses must not make all of them doubtful. */
const PULL_REFERENCED = 100;
/** Only an entry of the term base is certain. */
const MOST_CONFIDENCE = 0.99;
/** The most that is claimed for a kind of term that was never translated right, or is far longer than any tried. */
const UNTRIED = 0.25;
/** Likewise for a term that a terminology holds. */
const UNTRIED_REFERENCE = 0.75;
const FAR_LONGER = Math.log(2);
/** For a candidate that says the opposite of the term or has a deprecated wording, even where there is no other. */
export const MOST_FOR_BARRED = 0.04;

/** An acronym that is copied on no evidence is often wrong (CSF, LCR), and cannot be checked at a glance. */
const MOST_FOR_ACRONYM = 0.75;
/**
 * What is called likely is promised to be right 85% of the time, and held-out terms must show a little more. Their
 * own confidence counts as so many further terms, so that a few unlucky ones decide nothing.
 */
const SHOWN = { right: 0.88, terms: 20 };
/** The confidences that may have to be reached before a proposal is called likely. */
const HURDLES = [LIKELY, 0.82, 0.84, 0.86, 0.88, 0.9, 0.92, 0.94];

export interface Calibration {
  /** Per degree of novelty. */
  weights: number[][];
  /** Likewise: the most that may be claimed, which rises with the held-out terms that came out right. */
  ceilings: number[];
  /** The logarithm of the length of the longest held-out term. */
  longest: number;
  /** A lower confidence than this stays under LIKELY. */
  hurdle: number;
}

/** What other held-out terms have already borne out. */
export type ConfidenceBounds = Pick<Calibration, 'ceilings' | 'longest'>;

export interface Ranked {
  /** The candidates' places in the pool, best first, and their shares of the probability in that order. */
  order: number[];
  shares: number[];
}

function outcomesOf({ rows, context }: Described, { order, shares }: Ranked): Float32Array {
  const first = order[0] * RANKER_FEATURES.length;
  const entropy = -shares.reduce((sum, share) => sum + share * Math.log(share + 1e-12), 0);
  const features = [
    INTERCEPT,
    Math.log(shares[0] + 1e-4),
    Math.log(1.005 - shares[0]),
    entropy,
    ...context,
    ...WHOLE_PLACES.map((at) => rows[first + at]),
    ...PER_WORD_PLACES.map((at) => rows[first + at] / (1 + Math.exp(context[CONTEXT.words]))),
  ];
  const zeros = features.map(() => 0);
  return rowsOf([
    [...features, ...zeros],
    [...zeros, ...features],
    [...zeros, ...zeros],
  ]);
}

export interface Outcome {
  described: Described;
  ranked: Ranked;
  right: readonly boolean[];
}

/** Where most confident terms lie just over LIKELY, being right on average is not being right often enough. */
function hurdleFor(calibration: Calibration, outcomes: readonly Outcome[]): number {
  const firsts = outcomes.map(({ described, ranked, right }) => ({
    confidence: confidencesOf(calibration, described, ranked)[0],
    isRight: right[ranked.order[0]],
  }));
  const keepsPromise = (hurdle: number): boolean => {
    const over = firsts.filter(({ confidence }) => confidence >= hurdle);
    if (over.length === 0) return true;
    const claimed = over.reduce((sum, { confidence }) => sum + confidence, 0) / over.length;
    const right = over.filter(({ isRight }) => isRight).length;
    return (right + SHOWN.terms * claimed) / (over.length + SHOWN.terms) >= SHOWN.right;
  };
  return HURDLES.find(keepsPromise) ?? Math.max(...HURDLES);
}

/**
 * One set of weights per degree of novelty. A term base whose held-out terms were all easy then says nothing
 * of terms with unknown words, and the starting weights speak for those.
 */
export function fitCalibration(
  outcomes: readonly Outcome[],
  priors: readonly number[][] = CONFIDENCE_WEIGHTS,
  bounds?: ConfidenceBounds,
): Calibration {
  const groups = priors.map((_, novelty) =>
    outcomes
      .filter(({ described }) => described.novelty === novelty)
      .map(({ described, ranked, right }): List => {
        const [first, any] = [right[ranked.order[0]], right.includes(true)];
        return { rows: outcomesOf(described, ranked), right: [first, any && !first, !any] };
      }),
  );
  const fitted = {
    hurdle: LIKELY,
    weights: groups.map((lists, novelty) =>
      fitSoftmax(lists, priors[novelty], novelty === REFERENCED ? PULL_REFERENCED : PULL),
    ),
    // The rule of succession, starting from UNTRIED.
    ceilings: groups.map((lists, novelty) =>
      Math.min(
        MOST_CONFIDENCE,
        1 -
          (1 -
            Math.max(bounds?.ceilings[novelty] ?? UNTRIED, novelty === REFERENCED ? UNTRIED_REFERENCE : 0)) /
            (1 + lists.filter(({ right }) => right[0]).length / 2),
      ),
    ),
    longest: outcomes.reduce(
      (most, { described }) => Math.max(most, described.context[CONTEXT.letters]),
      bounds?.longest ?? 0,
    ),
  };
  return { ...fitted, hurdle: hurdleFor(fitted, outcomes) };
}

/** In the ranked order. They never rise along it, and sum to less than 1. */
export function confidencesOf(
  { weights, ceilings, longest, hurdle }: Calibration,
  described: Described,
  ranked: Ranked,
): number[] {
  const [first, other] = softmax(scoresOf(outcomesOf(described, ranked), weights[described.novelty]));
  const ceiling =
    described.novelty !== REFERENCED && described.context[CONTEXT.letters] > longest + FAR_LONGER
      ? UNTRIED
      : ceilings[described.novelty];
  const rest = ranked.shares.slice(1).reduce((sum, share) => sum + share, 1e-12);
  return ranked.shares.map((share, at) =>
    Math.min(
      isBarred(described, ranked.order[at]) ? MOST_FOR_BARRED : ceiling,
      described.guessesAcronym[ranked.order[at]] ? MOST_FOR_ACRONYM : 1,
      first < hurdle ? Math.min(first, LIKELY - 0.01) : first,
      at === 0 ? first : (other * share) / rest,
    ),
  );
}
