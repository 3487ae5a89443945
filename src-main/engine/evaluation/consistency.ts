/** Finds the entries whose translation disagrees with what the rest of the term base predicts. */
import type { Pair, Proposal } from '../proposal.ts';
import { fold } from '../text/fold.ts';

/** An entry whose translation is not what the rest of the term base predicts. */
export interface Disagreement extends Pair {
  /** What the rest predicts, with the evidence for it. None of the evidence is the entry itself. */
  expected: Proposal;
}

/** A pair, and what was proposed for its source by an engine that had not seen its concept. */
export interface Prediction {
  pair: Pair;
  proposals: readonly Proposal[];
}

const LEAST_CONFIDENCE = 0.8;

/** Most suspect first. */
export function findDisagreements(pairs: readonly Pair[], predictions: Iterable<Prediction>): Disagreement[] {
  const held = new Set(pairs.map(({ concept, target }) => `${concept} ${fold(target)}`));
  const found: Disagreement[] = [];
  for (const { pair, proposals } of predictions) {
    const expected = proposals.at(0);
    if (
      !expected ||
      expected.confidence < LEAST_CONFIDENCE ||
      held.has(`${pair.concept} ${fold(expected.text)}`)
    )
      continue;
    found.push({ ...pair, expected });
  }
  return found.sort((a, b) => b.expected.confidence - a.expected.confidence);
}
