/** Orders a term's candidates: a linear softmax ranker, with boosted trees on top for its first few. */
import { softmax } from '../../text/choice-model.ts';
import { scoresOf } from '../../text/softmax.ts';
import { highest } from '../../text/tally.ts';
import { correctionOf, type Forest } from '../../text/trees.ts';
import { type Described, isBarred, isInReference, RANKER_FEATURES } from '../describe/features.ts';
import type { Calibration, Ranked } from './calibration.ts';

/** The trees see only the linear ranker's first few: the right one is seldom rescued from further down. */
const SHORTLIST = 10;
/** Saying the opposite or using a deprecated wording is not left to be learned: such a candidate comes after all others. */
const BARRED_PENALTY = 1000;

/** In nats. The term base's wording wins wherever a candidate with it is at all plausible. */
const OVERRULED_PENALTY = 10;

const WIDTH = RANKER_FEATURES.length;

export interface Ranker {
  linear: number[];
  forests: Forest[];
  calibration: Calibration;
}

function bestFirst(scores: Float64Array): number[] {
  return highest(scores.keys(), (at) => scores[at]);
}

/** The trees read each feature as its difference from the leader's (for the leader, the runner-up's). */
export function shortlistOf(
  { rows, context }: Described,
  scores: Float64Array,
): { places: number[]; rows: Float32Array; width: number } {
  const places = bestFirst(scores).slice(0, SHORTLIST);
  const width = 2 * WIDTH + context.length + 1;
  const compared = new Float32Array(places.length * width);
  places.forEach((place, at) => {
    const rival = at === 0 ? (places.at(1) ?? place) : places[0];
    for (let feature = 0; feature < WIDTH; feature++) {
      compared[at * width + feature] = rows[place * WIDTH + feature];
      compared[at * width + WIDTH + feature] = rows[place * WIDTH + feature] - rows[rival * WIDTH + feature];
    }
    compared.set([...context, scores[place] - scores[rival]], at * width + 2 * WIDTH);
  });
  return { places, rows: compared, width };
}

export function rank(
  { linear, forests }: Omit<Ranker, 'calibration'>,
  described: Described,
  bonuses?: readonly number[],
): Ranked {
  const scores = scoresOf(described.rows, linear);
  if (forests.length > 0) {
    const { places, rows, width } = shortlistOf(described, scores);
    const corrections = places.map(
      (_, at) =>
        forests.reduce((sum, forest) => sum + correctionOf(forest, rows, at * width), 0) / forests.length,
    );
    // The rest move with the end of the shortlist, since the trees' scores are only relative to each other.
    const tail = corrections.slice(-3);
    const shift = tail.reduce((sum, correction) => sum + correction) / tail.length;
    places.forEach((place, at) => (scores[place] += corrections[at] - shift));
  }
  scores.forEach(
    (_, at) =>
      (scores[at] +=
        (bonuses?.[at] ?? 0) -
        (isBarred(described, at) ? BARRED_PENALTY : described.overruled[at] ? OVERRULED_PENALTY : 0)),
  );
  // A terminology's own entries are a tier above proposals, whatever their share.
  const tierOf = (place: number): number =>
    Number(isInReference(described, place) && !isBarred(described, place) && !described.overruled[place]);
  const order = bestFirst(scores).sort((a, b) => tierOf(b) - tierOf(a));
  softmax(scores);
  return { order, shares: order.map((place) => scores[place]) };
}
