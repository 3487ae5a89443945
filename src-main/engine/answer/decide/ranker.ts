/** Orders a term's candidates: a linear softmax ranker, with boosted trees on top for its first few. */
import { softmax } from '../../text/choice-model.ts';
import { scoresOf } from '../../text/softmax.ts';
import { highest } from '../../text/tally.ts';
import { correctionOf, type Forest } from '../../text/trees.ts';
import { CONTEXT_FEATURES } from '../describe/context.ts';
import type { ForRanker } from '../describe/describe.ts';
import { featureIn, RANKER_FEATURES } from '../describe/features.ts';
import { isReferenceTier } from '../describe/traits.ts';
import type { Calibration, Ranked } from './calibration.ts';

/** Saying the opposite or using a deprecated wording is not left to be learned: such a candidate comes after all others. */
const BARRED_PENALTY = 1000;

/** In nats. The term base's wording wins wherever a candidate with it is at all plausible. */
const OVERRULED_PENALTY = 10;

/** In nats, for a candidate that follows a pair newer than the model. The n-gram models would hold its wording against it. */
const RECENT_BONUS = 3;

/**
 * The ranker learns mostly from terminologies, which quote many names. Against copying a word that is typed as no name,
 * the references' odds for its ending count this much more.
 */
const UNNAMED_COPY = 0.25;

const WIDTH = RANKER_FEATURES.length;

/** What the trees read: a candidate's features, how each differs from the leader's, the term's, and the lead in score. */
export const TREE_COLUMNS = [
  ...RANKER_FEATURES,
  ...RANKER_FEATURES.map((name) => `${name} lead`),
  ...CONTEXT_FEATURES.map((name) => `term.${name}`),
  'lead',
];

export interface Ranker {
  linear: number[];
  forests: Forest[];
  /** The trees see only so many of the linear ranker's first: the right one is seldom rescued from further down. */
  shortlist: number;
  calibration: Calibration;
}

function bestFirst(scores: Float64Array): number[] {
  return highest(scores.keys(), (at) => scores[at]);
}

/** The trees read each feature as its difference from the leader's (for the leader, the runner-up's). */
export function shortlistOf(
  { rows, context }: ForRanker,
  scores: Float64Array,
  shortlist: number,
): { places: number[]; rows: Float32Array; width: number } {
  const places = bestFirst(scores).slice(0, shortlist);
  const width = 2 * WIDTH + context.length + 1;
  const compared = new Float32Array(places.length * width);
  places.forEach((place, at) => {
    const other = at === 0 ? (places.at(1) ?? place) : places[0];
    for (let feature = 0; feature < WIDTH; feature++) {
      compared[at * width + feature] = rows[place * WIDTH + feature];
      compared[at * width + WIDTH + feature] = rows[place * WIDTH + feature] - rows[other * WIDTH + feature];
    }
    compared.set([...context, scores[place] - scores[other]], at * width + 2 * WIDTH);
  });
  return { places, rows: compared, width };
}

export function rank(
  { linear, forests, shortlist }: Omit<Ranker, 'calibration'>,
  described: ForRanker,
): Ranked {
  const scores = scoresOf(described.rows, linear);
  if (forests.length > 0) {
    const { places, rows, width } = shortlistOf(described, scores, shortlist);
    const corrections = places.map(
      (_, at) =>
        forests.reduce((sum, forest) => sum + correctionOf(forest, rows, at * width), 0) / forests.length,
    );
    // The rest move with the end of the shortlist, since the trees' scores are only relative to each other.
    const tail = corrections.slice(-3);
    const shift = tail.reduce((sum, correction) => sum + correction) / tail.length;
    places.forEach((place, at) => (scores[place] += corrections[at] - shift));
  }
  const { traits } = described;
  traits.forEach(({ isRecent, barred, overruled }, at) => {
    scores[at] += UNNAMED_COPY * Math.min(0, featureIn(described.rows, at, 'copyingUnnamed'));
    scores[at] +=
      (isRecent ? RECENT_BONUS : 0) - (barred ? BARRED_PENALTY : overruled ? OVERRULED_PENALTY : 0);
  });
  // The terminologies' own entries come first, whatever their share, and the user's order deals their shares out.
  const ranked = bestFirst(scores);
  const entries = ranked.filter((place) => isReferenceTier(traits[place]));
  const others = ranked.filter((place) => !isReferenceTier(traits[place]));
  softmax(scores);
  return {
    order: [...entries.toSorted((a, b) => traits[a].reference! - traits[b].reference!), ...others],
    shares: [...entries, ...others].map((place) => scores[place]),
  };
}
