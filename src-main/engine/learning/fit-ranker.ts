/** Fits the ranker, and then its calibration, on held-out terms. */
import { calibratedEstimates } from '../answer/decide/estimates.ts';
import { rank, shortlistOf } from '../answer/decide/ranker.ts';
import type { Model } from '../answer/model.ts';
import { ownOf } from '../answer/decide/second-opinion.ts';
import { ALONE, type Start } from '../answer/weights/start.ts';
import type { Components } from '../components.ts';
import { fitSoftmax, scoresOf } from '../text/softmax.ts';
import { fitForest, type Forest, type ScoredList } from '../text/trees.ts';
import { fitCalibration, resultOf } from './fit-calibration.ts';
import type { Case } from './held-out.ts';
import { TRIAL_TERMS } from './trial.ts';

/** With fewer held-out terms than this, trees fit noise. */
const LEAST_FOR_TREES = 1000;
/** Each forest leaves a part of the terms out, so that confidence is calibrated on terms that it never saw. */
export const FORESTS = 3;

function fitForests(
  cases: readonly Case[],
  linear: readonly number[],
  growth: Start['growth'],
  pulse: () => void,
): Forest[] {
  let width = 0;
  const lists = cases.map((held): ScoredList => {
    const scores = scoresOf(held.rows, linear);
    const shortlist = shortlistOf(held, scores, growth.shortlist);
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
      growth.trees,
      part,
    );
  });
}

export function fitRanker(
  cases: readonly Case[],
  { fitting, trees }: Pick<Components, 'fitting' | 'trees'>,
  pulse: () => void,
  start: Start = ALONE,
): Pick<Model, 'ranker' | 'heldOut' | 'trialTerms'> {
  const linear = fitting ? fitSoftmax(cases, start.ranker, start.pull) : start.ranker;
  const grows = fitting && trees && cases.length >= LEAST_FOR_TREES;
  const forests = grows ? fitForests(cases, linear, start.growth, pulse) : (start.forests ?? []);
  const { shortlist } = start.growth;
  const rankings = cases.map((held, at) =>
    rank({ linear, shortlist, forests: grows ? [forests[at % FORESTS]] : forests }, held),
  );
  const outcomes = cases.map((held, at) => ({ held, ranked: rankings[at] }));
  const calibration = fitCalibration(outcomes, start);
  // Where an entry answers, a language model has nothing to decide.
  const open = outcomes.filter(({ held }) => held.kind !== 'referenced' && held.variants.length === 0);
  return {
    ranker: { linear, forests, shortlist, calibration },
    heldOut: outcomes.map((each) => resultOf(calibration, each)),
    trialTerms: open.slice(0, TRIAL_TERMS).map(({ held, ranked }) => ({
      term: held.term,
      references: held.references,
      own: calibratedEstimates(calibration, held, ranked).map(ownOf),
    })),
  };
}
