/** Fits the calibration on held-out terms, and finds how far they bear a confidence out. */
import { LIKELY } from '../../core/confidence.ts';
import { type Calibration, outcomesOf, type Ranked } from '../answer/decide/calibration.ts';
import { decide } from '../answer/decide/decide.ts';
import { calibratedEstimates, MOST_CONFIDENCE, UNTRIED } from '../answer/decide/estimates.ts';
import { byKind, CONTEXT } from '../answer/describe/context.ts';
import type { Start } from '../answer/weights/start.ts';
import type { HeldOutResult } from '../proposal.ts';
import { fitSoftmax, type List } from '../text/softmax.ts';
import type { Case } from './held-out.ts';

/** How firmly the weights are held to where they start. */
const PULL = 25;
/** A small glossary holds out a handful of terms that a terminology has, and two misses must not make all of them doubtful. */
const PULL_REFERENCED = 100;
/** The most that is claimed for a terminology's entry where no held-out term has borne one out. */
const UNTRIED_REFERENCE = 0.75;
/**
 * What is called likely is promised to be right 85% of the time, and held-out terms must show a little more. Their
 * own confidence counts as so many further terms, so that a few unlucky ones decide nothing.
 */
const SHOWN = { right: 0.88, terms: 20 };
/** The probabilities that may have to be reached before a proposal is called likely. */
const HURDLES = [LIKELY, 0.82, 0.84, 0.86, 0.88, 0.9, 0.92, 0.94];
/** With no glossary, the terms that lie just over LIKELY do not keep the promise. */
const UNTRIED_HURDLE = 0.84;
/** Whether names are kept or respelled differs from field to field, so the term base's own must show it. */
const FEWEST_COPIES = 5;

export interface Outcome {
  held: Case;
  ranked: Ranked;
}

/** How a held-out term fares, by the same decision as a look-up. */
export function resultOf(calibration: Calibration, { held, ranked }: Outcome): HeldOutResult {
  const decisions = decide({
    variants: held.variants,
    lists: [calibratedEstimates(calibration, held, ranked)],
  });
  return {
    rank: decisions.findIndex(({ text }) => held.references.includes(text)) + 1,
    confidence: decisions[0].confidence,
  };
}

/** Where most confident terms lie just over LIKELY, being right on average is not being right often enough. */
function keepsPromise(results: readonly HeldOutResult[], hurdle: number): boolean {
  const over = results.filter(({ confidence }) => confidence! >= hurdle);
  if (over.length === 0) return hurdle >= UNTRIED_HURDLE;
  const claimed = over.reduce((sum, { confidence }) => sum + confidence!, 0) / over.length;
  const right = over.filter(({ rank }) => rank === 1).length;
  return (right + SHOWN.terms * claimed) / (over.length + SHOWN.terms) >= SHOWN.right;
}

/**
 * One set of weights for each kind of term. A term base whose held-out terms were all easy then says nothing of terms
 * with unknown words, and the starting weights speak for those.
 */
export function fitCalibration(
  outcomes: readonly Outcome[],
  { calibration: priors, bounds }: Pick<Start, 'calibration' | 'bounds'>,
): Calibration {
  const lists = byKind((kind) =>
    outcomes
      .filter(({ held }) => held.kind === kind)
      .map(({ held, ranked }): List => {
        const [first, any] = [held.right[ranked.order[0]], held.right.includes(true)];
        return { rows: outcomesOf(held, ranked), right: [first, any && !first, !any] };
      }),
  );
  const fitted: Calibration = {
    hurdle: LIKELY,
    trustsCopies: true,
    weights: byKind((kind) =>
      fitSoftmax(lists[kind], priors[kind], kind === 'referenced' ? PULL_REFERENCED : PULL),
    ),
    // The rule of succession, starting from what is claimed untried.
    ceilings: byKind((kind) => {
      const untried = Math.max(
        bounds?.ceilings[kind] ?? UNTRIED,
        kind === 'referenced' ? UNTRIED_REFERENCE : 0,
      );
      const right = lists[kind].filter(({ right }) => right[0]).length;
      return Math.min(MOST_CONFIDENCE, 1 - (1 - untried) / (1 + right / 2));
    }),
    longest: outcomes.reduce(
      (most, { held }) => Math.max(most, held.context[CONTEXT.letters]),
      bounds?.longest ?? 0,
    ),
  };
  const results = outcomes.map((outcome) => resultOf(fitted, outcome));
  const copies = results.filter(
    (_, at) => outcomes[at].held.traits[outcomes[at].ranked.order[0]].copies.word,
  );
  const hurdle = HURDLES.find((each) => keepsPromise(results, each)) ?? Math.max(...HURDLES);
  const sureCopies = copies.filter(({ confidence }) => confidence! >= hurdle).length;
  return { ...fitted, hurdle, trustsCopies: sureCopies >= FEWEST_COPIES && keepsPromise(copies, hurdle) };
}
