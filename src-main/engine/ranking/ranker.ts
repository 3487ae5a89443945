/** Orders a term's candidates: a linear softmax ranker, with boosted trees on top for its first few. */
import type { Components } from '../components.ts';
import type { HeldOutResult } from '../proposal.ts';
import { softmax } from '../text/choice-model.ts';
import { highest } from '../text/tally.ts';
import { type Calibration, confidencesOf, fitCalibration, type Ranked } from './calibration.ts';
import { type Described, isBarred, isInReference, RANKER_FEATURES } from './features.ts';
import { fitSoftmax, scoresOf } from './softmax.ts';
import { ALONE, type Start } from './start.ts';
import { correctionOf, fitForest, type Forest, type ScoredList } from './trees.ts';

/** The trees see only the linear ranker's first few: the right one is seldom rescued from further down. */
const SHORTLIST = 10;
/** With fewer held-out terms than this, trees fit noise. */
const LEAST_FOR_TREES = 1000;
/** Each forest leaves a part of the terms out, so that confidence is calibrated on terms that it never saw. */
const FORESTS = 3;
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

/** A held-out term's candidates, and which of them the term base has. */
export interface Case extends Described {
  right: boolean[];
}

function bestFirst(scores: Float64Array): number[] {
  return highest(scores.keys(), (at) => scores[at]);
}

/** The trees read each feature as its difference from the leader's (for the leader, the runner-up's). */
function shortlistOf(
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

function fitForests(cases: readonly Case[], linear: readonly number[], pulse: () => void): Forest[] {
  let width = 0;
  const lists = cases.map((held): ScoredList => {
    const scores = scoresOf(held.rows, linear);
    const shortlist = shortlistOf(held, scores);
    width = shortlist.width;
    return {
      rows: shortlist.rows,
      right: shortlist.places.map((place) => held.right[place]),
      scores: Float64Array.from(shortlist.places, (place) => scores[place]),
    };
  });
  return Array.from({ length: FORESTS }, (_, part) => {
    pulse();
    return fitForest(
      lists.filter((_list, at) => at % FORESTS !== part),
      width,
      part,
    );
  });
}

export function fitRanker(
  cases: readonly Case[],
  { fitting, trees }: Pick<Components, 'fitting' | 'trees'>,
  pulse: () => void,
  start: Start = ALONE,
): { ranker: Ranker; heldOut: HeldOutResult[] } {
  const linear = fitting ? fitSoftmax(cases, start.ranker, start.pull) : start.ranker;
  const grows = fitting && trees && cases.length >= LEAST_FOR_TREES;
  const forests = grows ? fitForests(cases, linear, pulse) : (start.forests ?? []);
  const rankings = cases.map((held, at) =>
    rank({ linear, forests: grows ? [forests[at % FORESTS]] : forests }, held),
  );
  const calibration = fitCalibration(
    cases.map((described, at) => ({ described, ranked: rankings[at], right: described.right })),
    start.confidence,
    start.borne,
  );
  const heldOut = cases.map((held, at) => ({
    rank: rankings[at].order.findIndex((place) => held.right[place]) + 1,
    confidence: confidencesOf(calibration, held, rankings[at])[0],
  }));
  return { ranker: { linear, forests, calibration }, heldOut };
}
