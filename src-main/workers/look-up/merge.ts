/** Sets translations that the ranker has not weighed among those that it has. */
import type { Proposal } from '../../engine/proposal.ts';
import { fold } from '../../engine/text/fold.ts';

export type Unranked = Omit<Proposal, 'confidence'>;

/** About how often the memory's first translation of a term is right, on a term base from another source. */
const MEMORY_CONFIDENCE = 0.6;
/** For what is worth a look but seldom right as it stands: a base form, or the memory's second thought. */
const ASIDE_CONFIDENCE = 0.1;

/** One proposal for each text: the first, with the evidence of all. */
export function distinct(proposals: readonly Proposal[]): Proposal[] {
  const byText = new Map<string, Proposal>();
  for (const proposal of proposals) {
    const first = byText.get(fold(proposal.text));
    byText.set(
      fold(proposal.text),
      first ? { ...first, evidence: [...first.evidence, ...proposal.evidence] } : proposal,
    );
  }
  return [...byText.values()];
}

function byConfidence(proposals: readonly Proposal[]): Proposal[] {
  return distinct(proposals).sort((a, b) => b.confidence - a.confidence);
}

/**
 * The ranker and the memory are taken as independent witnesses. Where they differ they cannot both be right, so
 * each side's confidence is conditioned on that.
 */
export function withMemory(ranked: readonly Proposal[], translation: Unranked): Proposal[] {
  const agrees = ({ text }: Proposal): boolean => fold(text) === fold(translation.text);
  const same = ranked.find(agrees);
  const rivals = ranked.filter((proposal) => proposal !== same);
  const own = Math.max(MEMORY_CONFIDENCE, same?.confidence ?? 0);
  if (same?.confidence === own) return byConfidence([...ranked, { ...translation, confidence: own }]);
  const against = Math.min(
    1,
    rivals.reduce((sum, { confidence }) => sum + confidence, 0),
  );
  const possible = 1 - own * against;
  const evidence = [...translation.evidence, ...(same?.evidence ?? [])];
  return byConfidence([
    ...rivals.map((rival) => ({ ...rival, confidence: (rival.confidence * (1 - own)) / possible })),
    { ...(same ?? translation), evidence, confidence: (own * (1 - against)) / possible },
  ]);
}

/** An aside comes before the first proposal only where that one is both unsure and has a warning. */
export function withAsides(ranked: readonly Proposal[], asides: readonly Unranked[]): Proposal[] {
  const first = ranked.at(0);
  const confidence = Math.min(ASIDE_CONFIDENCE, first?.warnings.length === 0 ? first.confidence : 1);
  return byConfidence([...ranked, ...asides.map((aside) => ({ ...aside, confidence }))]);
}
