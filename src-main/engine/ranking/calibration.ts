/**
 * Confidence. A softmax only shares probability among the candidates there are, so a second model weighs three
 * outcomes: the first is right, another is, or none is.
 */
import { softmax } from '../text/choice-model.ts';
import { CONTEXT, type Described, isBarred, RANKER_FEATURES, type RankerFeature } from './features.ts';
import { fitSoftmax, type List, rowsOf, scoresOf } from './softmax.ts';
import { CONFIDENCE_WEIGHTS } from './starting-weights.ts';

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
/** Only an entry of the term base is certain. */
const MOST_CONFIDENCE = 0.99;
/** The most that is claimed for a kind of term that was never translated right, or is far longer than any tried. */
const UNTRIED = 0.25;
const FAR_LONGER = Math.log(2);
/** For a candidate that says the opposite of the term or has a deprecated wording, even where there is no other. */
export const MOST_FOR_BARRED = 0.04;

/** An acronym that is copied on no evidence is often wrong (CSF, LCR), and cannot be checked at a glance. */
const MOST_FOR_ACRONYM = 0.75;

export interface Calibration {
  /** Per degree of novelty. */
  weights: number[][];
  /** Likewise: the most that may be claimed, which rises with the held-out terms that came out right. */
  ceilings: number[];
  /** The logarithm of the length of the longest held-out term. */
  longest: number;
}

/** What other held-out terms have already borne out. */
export type Borne = Omit<Calibration, 'weights'>;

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

/**
 * One set of weights per degree of novelty. A term base whose held-out terms were all easy then says nothing
 * of terms with unknown words, and the starting weights speak for those.
 */
export function fitCalibration(
  outcomes: readonly Outcome[],
  priors: readonly number[][] = CONFIDENCE_WEIGHTS,
  borne?: Borne,
): Calibration {
  const groups = priors.map((_, novelty) =>
    outcomes
      .filter(({ described }) => described.novelty === novelty)
      .map(({ described, ranked, right }): List => {
        const [first, any] = [right[ranked.order[0]], right.includes(true)];
        return { rows: outcomesOf(described, ranked), right: [first, any && !first, !any] };
      }),
  );
  return {
    weights: groups.map((lists, novelty) => fitSoftmax(lists, priors[novelty], PULL)),
    // The rule of succession, starting from UNTRIED.
    ceilings: groups.map((lists, novelty) =>
      Math.min(
        MOST_CONFIDENCE,
        1 -
          (1 - (borne?.ceilings[novelty] ?? UNTRIED)) /
            (1 + lists.filter(({ right }) => right[0]).length / 2),
      ),
    ),
    longest: outcomes.reduce(
      (most, { described }) => Math.max(most, described.context[CONTEXT.letters]),
      borne?.longest ?? 0,
    ),
  };
}

/** In the ranked order. They never rise along it, and sum to less than 1. */
export function confidencesOf(
  { weights, ceilings, longest }: Calibration,
  described: Described,
  ranked: Ranked,
): number[] {
  const [first, other] = softmax(scoresOf(outcomesOf(described, ranked), weights[described.novelty]));
  const ceiling =
    described.context[CONTEXT.letters] > longest + FAR_LONGER ? UNTRIED : ceilings[described.novelty];
  const rest = ranked.shares.slice(1).reduce((sum, share) => sum + share, 1e-12);
  return ranked.shares.map((share, at) =>
    Math.min(
      isBarred(described, ranked.order[at]) ? MOST_FOR_BARRED : ceiling,
      described.guessesAcronym[ranked.order[at]] ? MOST_FOR_ACRONYM : 1,
      first,
      at === 0 ? first : (other * share) / rest,
    ),
  );
}
