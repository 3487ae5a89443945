/** Joins the proposals for one entry's terms in several languages. Each language is a witness to the same answer. */
import type { Evidence, Proposal } from '../../proposal.ts';
import { fold } from '../../text/fold.ts';
import { append } from '../../text/tally.ts';

/** What a witness is taken to give a translation that it did not propose. */
const UNPROPOSED = 0.02;
/** The witnesses learned from the same entries, so their agreement counts for less than that of strangers. */
const INDEPENDENCE = 0.7;
/** How much "none of these" weighs beside a translation with the same shares. */
const NONE = 0.45;
const MOST_CONFIDENCE = 0.99;

export interface Witness {
  through: NonNullable<Evidence['through']>;
  proposals: readonly Proposal[];
}

export function joinWitnesses(own: readonly Proposal[], witnesses: readonly Witness[]): Proposal[] {
  const lists = [
    own,
    ...witnesses.map(({ through, proposals }) =>
      proposals.map((proposal) => ({
        ...proposal,
        evidence: proposal.evidence.slice(0, 1).map((evidence) => ({ ...evidence, through })),
      })),
    ),
  ].filter((list) => list.length > 0);
  if (lists.length < 2) return [...(lists.at(0) ?? [])];

  const byText = new Map<string, Proposal[]>();
  for (const proposal of lists.flat()) append(byText, fold(proposal.text), proposal);
  const weightOf = (shares: number[]): number =>
    shares.reduce((product, share) => product * (share + UNPROPOSED), 1) ** INDEPENDENCE;
  const joined = [...byText.values()].map((same) => {
    const isBarred = same.some(({ warnings }) =>
      warnings.some(({ kind }) => kind === 'opposite' || kind === 'deprecated'),
    );
    const shares = lists.map((list) => list.find((proposal) => same.includes(proposal))?.confidence ?? 0);
    return { same, weight: isBarred ? 0 : weightOf(shares) - weightOf(shares.map(() => 0)) };
  });
  const none =
    NONE *
    weightOf(
      lists.map((list) =>
        Math.max(
          0,
          list.reduce((rest, { confidence }) => rest - confidence, 1),
        ),
      ),
    );
  const total = joined.reduce((sum, { weight }) => sum + weight, none);
  return joined
    .sort((a, b) => b.weight - a.weight)
    .map(({ same: [first, ...others], weight }) => {
      const further = others.flatMap(({ evidence }) => evidence);
      const grave = others.flatMap(({ warnings }) => warnings.filter(({ kind }) => kind === 'opposite'));
      return {
        text: first.text,
        confidence: Math.min(MOST_CONFIDENCE, weight / total),
        warnings: [...first.warnings, ...grave],
        // The clearest of each language comes before the rest of any.
        evidence: [...first.evidence.slice(0, 1), ...further, ...first.evidence.slice(1)],
      };
    });
}
