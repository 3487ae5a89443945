/**
 * Calibration. A softmax only shares probability among the candidates there are, so a second model weighs three
 * outcomes: the first is right, another is, or none is.
 */
import { softmax } from '../../text/choice-model.ts';
import { rowsOf, scoresOf } from '../../text/softmax.ts';
import { CONTEXT, CONTEXT_FEATURES, type TermKind } from '../describe/context.ts';
import type { ForRanker } from '../describe/describe.ts';
import { featureIn, type RankerFeature } from '../describe/features.ts';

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
  'copied',
  'copyingLibrary',
  'respellable',
  'keptTranslatable',
  'looseNouns',
  'addedCommas',
  'baseForm',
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
/** The intercept is scaled up so that it moves more freely. */
const INTERCEPT = 3;

/** Each has two weights: for "the first is right", and for "another is". */
export const OUTCOME_FEATURES = [
  'intercept',
  'share',
  'restShare',
  'entropy',
  ...CONTEXT_FEATURES.map((name) => `term.${name}`),
  ...WHOLE,
  ...PER_WORD,
];

/** How far held-out terms bear a confidence out. */
export interface ConfidenceBounds {
  /** The most that may be claimed, which rises with the held-out terms that came out right. */
  ceilings: Record<TermKind, number>;
  /** The logarithm of the length of the longest held-out term. */
  longest: number;
}

export interface Calibration extends ConfidenceBounds {
  weights: Record<TermKind, number[]>;
  /** A lower probability than this is not called likely. */
  hurdle: number;
  /** Whether held-out terms have shown that a sure copy of an unknown word is right. */
  trustsCopies: boolean;
}

export interface Ranked {
  /** The candidates' places in the pool, best first, and their shares of the probability in that order. */
  order: number[];
  shares: number[];
}

/** The three outcomes as the rows of a list. */
export function outcomesOf({ rows, context }: ForRanker, { order, shares }: Ranked): Float32Array {
  const entropy = -shares.reduce((sum, share) => sum + share * Math.log(share + 1e-12), 0);
  const features = [
    INTERCEPT,
    Math.log(shares[0] + 1e-4),
    Math.log(1.005 - shares[0]),
    entropy,
    ...context,
    ...WHOLE.map((name) => featureIn(rows, order[0], name)),
    ...PER_WORD.map((name) => featureIn(rows, order[0], name) / (1 + Math.exp(context[CONTEXT.words]))),
  ];
  const zeros = features.map(() => 0);
  return rowsOf([
    [...features, ...zeros],
    [...zeros, ...features],
    [...zeros, ...zeros],
  ]);
}

/** In the ranked order. They never rise along it, and sum to less than 1. */
export function probabilitiesOf(
  weights: Calibration['weights'],
  described: ForRanker,
  ranked: Ranked,
): number[] {
  const [first, other] = softmax(scoresOf(outcomesOf(described, ranked), weights[described.kind]));
  const rest = ranked.shares.slice(1).reduce((sum, share) => sum + share, 1e-12);
  return ranked.shares.map((share, at) => (at === 0 ? first : Math.min(first, (other * share) / rest)));
}
