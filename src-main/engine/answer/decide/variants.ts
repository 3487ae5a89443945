/** An entry under another spelling as an answer. It is a tier above proposals, and says how the term differs. */
import type { Difference } from '../../../core/differences.ts';
import type { InflectionEvidence, Proposal } from '../../proposal.ts';
import { fold } from '../../text/fold.ts';
import type { Variant } from '../../matching/variants.ts';

/**
 * With the same letters it is the entry itself. Where letters differ it may be another term, or needs another form,
 * so it has a warning, which also keeps it out of bulk acceptance.
 */
const DOUBTS: Partial<Record<Difference | 'case', { confidence: number; says: string }>> = {
  case: { confidence: 0.5, says: 'has other capitals, so it may be another term' },
  form: { confidence: 0.5, says: 'is in another form, so the translation may need another too' },
  typo: { confidence: 0.75, says: 'differs by one letter. Check that it is the term you mean' },
};
const SAME_LETTERS = 0.99;

export function variantProposals(
  variants: readonly Variant[],
  inflections: readonly InflectionEvidence[],
): Proposal[] {
  return variants.map(({ entry, differences }) => {
    const doubts = (differences.length > 0 ? differences : (['case'] as const)).flatMap(
      (difference) => DOUBTS[difference] ?? [],
    );
    return {
      text: entry.target,
      confidence:
        Math.min(SAME_LETTERS, ...doubts.map(({ confidence }) => confidence)) /
        new Set(variants.map((each) => each.entry.concept)).size,
      warnings: doubts.map(({ says }) => ({
        kind: 'variant',
        text: entry.source,
        message: `The entry “${entry.source}” ${says}.`,
      })),
      evidence: [
        { kind: 'variant', ...entry, differences },
        ...inflections.filter((inflection) => inflection.entry.concept === entry.concept).slice(0, 1),
      ],
    };
  });
}

/** Either the entry itself inflected, or surer than the entry and translated by analogy with the term base's own. */
function goesBefore({ text, confidence, evidence }: Proposal, entry: Proposal): boolean {
  if (evidence.some(({ kind }) => kind === 'inflection')) return true;
  const first = evidence.at(0);
  if (first?.kind !== 'analogy' || first.references) return false;
  return confidence > entry.confidence && fold(text) !== fold(first.source[3]);
}

/**
 * The guesses assume that the term is new, so they share what the entries leave over. An entry in another form takes
 * nothing from them, since the right translation is among them, and the surest of them may go before it.
 */
export function withVariants(variants: readonly Proposal[], guesses: readonly Proposal[]): Proposal[] {
  const isForm = ({ evidence: [first] }: Proposal): boolean =>
    first.kind === 'variant' && first.differences.includes('form');
  const taken = Math.max(0, ...variants.filter((each) => !isForm(each)).map(({ confidence }) => confidence));
  const rest = guesses.map((guess) => ({ ...guess, confidence: guess.confidence * (1 - taken) }));
  const leads =
    variants.length > 0 && rest.length > 0 && variants.every(isForm) && goesBefore(rest[0], variants[0]);
  return [...rest.splice(0, leads ? 1 : 0), ...variants, ...rest];
}
