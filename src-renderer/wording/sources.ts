import type { ImportedFile } from '../../src-main/core/exchange.ts';
import type {
  Evidence,
  Proposal,
  ReferenceEvidence,
  VariantEvidence,
} from '../../src-main/engine/proposal.ts';
import type { GrammarSuggestion } from '../../src-main/features/decisions/calls.ts';

const LIST = new Intl.ListFormat('en-GB');

/** "Orphanet, HPO and Wiktionary". */
export function listed(names: Iterable<string>): string {
  return LIST.format(new Set(names));
}

/** The references that hold the very term with this translation. */
export function holdersOf(proposal?: Proposal): ReferenceEvidence[] {
  return (
    proposal?.evidence
      .filter(({ through }) => !through)
      .filter((evidence) => evidence.kind === 'reference') ?? []
  );
}

/** The entry that the proposal is, where the term is another spelling of it. */
export function variantOf(proposal?: Proposal): VariantEvidence | undefined {
  return proposal?.evidence.find((evidence) => evidence.kind === 'variant');
}

/** What the references say of it, which counts for more than a guess. */
export function grammarOf(proposal?: Proposal): GrammarSuggestion {
  const grammar: GrammarSuggestion = {};
  for (const { partOfSpeech, gender } of holdersOf(proposal).reverse())
    Object.assign(grammar, partOfSpeech && { partOfSpeech }, gender && { gender });
  return grammar;
}

/** The names of the references that hold the term with this translation, in any spelling. */
export function referencesBehind(proposal: Proposal): string[] {
  return [...holdersOf(proposal), variantOf(proposal)].flatMap((evidence) => evidence?.reference ?? []);
}

export function modelOf(proposal?: Proposal): string | undefined {
  return proposal?.evidence.find((evidence) => evidence.kind === 'language-model')?.name;
}

/** What of the user's own confirms a proposal, in the plural: "analogies". */
export function confirmationsOf({ evidence }: Proposal): string[] {
  const has = (...kinds: Evidence['kind'][]): boolean => evidence.some(({ kind }) => kinds.includes(kind));
  const parts = evidence.flatMap((each) => (each.kind === 'parts' ? each.parts : []));
  const attested = parts.filter(({ entries }) => entries.length > 0).length;
  const isWhole =
    has('entry', 'variant', 'reference', 'inflection') || (attested > 0 && attested === parts.length);
  return [
    ...(has('analogy') ? ['analogies'] : []),
    ...(isWhole ? ['entries'] : attested > 0 && !has('analogy') ? ['entries in part'] : []),
    ...(has('memory') ? ['segments'] : []),
  ];
}

/** What stands behind a proposal, where a language model is one of the things that may. */
export function backingOf(proposal: Proposal): string {
  const confirmations = confirmationsOf(proposal);
  if (modelOf(proposal))
    return confirmations.length > 0 ? `The model, with ${listed(confirmations)}` : 'The model alone';
  return confirmations.length > 0 ? `Termwright, from ${listed(confirmations)}` : 'Termwright’s guess';
}

/** Two files of one name are told apart by their first terms. */
export function importName({ name, firstTerms }: ImportedFile): string {
  return firstTerms ? `${name}: ${firstTerms.join(', ')}…` : name;
}
