/** Ranks the candidates of analogy alone, by weighted count and a character model. It needs no training. */
import { scoreCharacters } from '../../text/character-model.ts';
import { softmax } from '../../text/choice-model.ts';
import type { Ngrams } from '../../text/ngrams.ts';
import type { AnalogyCandidate } from '../../analogy/candidates.ts';

export interface RankedCandidate {
  candidate: AnalogyCandidate;
  score: number;
  /** The probability that it is the right translation, allowing for none being right. */
  confidence: number;
}

/**
 * A softmax over the candidates and "none of them", which scores 0. Fitted by maximum likelihood on the
 * development sets of all languages together.
 */
const WEIGHTS = {
  bias: 1.03,
  logWeight: 0.9,
  logTotalWeight: -0.55,
  fluencyPerSymbol: 0.24,
  fluencyBehindBest: -0.25,
  closeness: 1.14,
  onlyDerived: -0.45,
  logTermLength: -0.12,
};

/** Best first. */
export function rankByAnalogy(
  candidates: readonly AnalogyCandidate[],
  characterModel: Ngrams,
  term: string,
): RankedCandidate[] {
  const fluencies = candidates.map(({ text }) => scoreCharacters(characterModel, text));
  const mostFluent = Math.max(...fluencies);
  const total = candidates.reduce((sum, { weight, derivedWeight }) => sum + weight + derivedWeight, 0);
  const common =
    WEIGHTS.bias + WEIGHTS.logTotalWeight * Math.log1p(total) + WEIGHTS.logTermLength * Math.log(term.length);
  const scores = candidates.map(
    ({ text, count, weight, derivedWeight, closeness }, place) =>
      common +
      WEIGHTS.logWeight * Math.log(weight + derivedWeight) +
      (WEIGHTS.fluencyPerSymbol * fluencies[place]) / (text.length + 1) +
      WEIGHTS.fluencyBehindBest * (mostFluent - fluencies[place]) +
      WEIGHTS.closeness * closeness +
      WEIGHTS.onlyDerived * Number(count === 0),
  );
  const shares = softmax(Float64Array.of(...scores, 0));
  return candidates
    .map((candidate, place) => ({ candidate, score: scores[place], confidence: shares[place] }))
    .sort((a, b) => b.score - a.score);
}
