/** Ranks the candidates of analogy alone, by weighted count and a character model. It needs no training. */
import { scoreCharacters } from '../text/character-model.ts';
import type { Ngrams } from '../text/ngrams.ts';
import type { AnalogyCandidate } from './candidates.ts';

export interface RankedCandidate {
  candidate: AnalogyCandidate;
  score: number;
  confidence: number;
}

export function rankByAnalogy(
  candidates: readonly AnalogyCandidate[],
  characterModel: Ngrams,
  term: string,
): RankedCandidate[] {
  const scores = candidates.map((candidate) => {
    const fluency = scoreCharacters(characterModel, candidate.text);
    return (
      2 +
      Math.log(candidate.weight + candidate.derivedWeight) +
      (4 * fluency) / (term.length + candidate.text.length)
    );
  });
  const total = scores.reduce((sum, score) => sum + Math.exp(score), 1);
  return candidates
    .map((candidate, place) => ({
      candidate,
      score: scores[place],
      confidence: Math.exp(scores[place]) / total,
    }))
    .sort((a, b) => b.score - a.score);
}
