/** What the decoder scores a translation by. The weights here are where each term base's own fit starts from. */
import { zeros } from '../../text/tally.ts';
import { DECODER_WEIGHTS } from './starting-weights.ts';

export type DecoderFeature = keyof typeof DECODER_WEIGHTS;

/** Each feature's place in a vector. */
export const F = Object.fromEntries(Object.keys(DECODER_WEIGHTS).map((name, at) => [name, at])) as Record<
  DecoderFeature,
  number
>;

const ZEROS = zeros(Object.keys(F).length);

export function noFeatures(): number[] {
  return ZEROS.slice();
}

export function dot(weights: ArrayLike<number>, features: ArrayLike<number>): number {
  let total = 0;
  for (let at = 0; at < weights.length; at++) total += weights[at] * features[at];
  return total;
}
