/** A logistic model with one hidden layer, in which the signs of a phrase can qualify each other. */
export interface Network {
  /** For each hidden unit, a weight for each sign and then its bias. */
  hidden: number[][];
  /** A weight for each unit, and then the bias. */
  output: number[];
}

export function activationOf(weights: readonly number[], signs: Float32Array): number {
  let sum = weights[signs.length];
  for (let at = 0; at < signs.length; at++) sum += weights[at] * signs[at];
  return Math.max(0, sum);
}

export function oddsOf({ hidden, output }: Network, signs: Float32Array): number {
  let sum = output[hidden.length];
  for (let unit = 0; unit < hidden.length; unit++) sum += output[unit] * activationOf(hidden[unit], signs);
  return sum;
}
