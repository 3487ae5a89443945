import type { Evidence, Four } from '../../engine/proposal.ts';

/** Starts the evidence that quotes a sentence. */
export const FROM_MEMORY = 'Translation memory: ';

/** A reviewer has looked at the term since, so no part of it is a guess any more. Older lines still say so. */
export function withoutGuesses(text: string): string {
  return text.replaceAll(' (guessed)', '');
}

function analogy([x, y, z, t]: Four<string>): string {
  return `${x} : ${y} :: ${z} : ${t}`;
}

export const FROM_MODEL = 'Language model: ';

function line(evidence: Evidence): string | undefined {
  switch (evidence.kind) {
    case 'analogy':
    case 'derived':
      return `${analogy(evidence.source)} | ${analogy(evidence.target)}`;
    case 'parts':
      return evidence.parts.map((part) => `${part.source} → ${part.target} (${part.basis})`).join('; ');
    case 'memory':
      return `${FROM_MEMORY}${evidence.source} → ${evidence.target}`;
    case 'inflection':
      return `${evidence.form} is a form of ${evidence.lemma}`;
    case 'reference':
      return `${evidence.reference}: ${evidence.source} → ${evidence.target}`;
    case 'variant':
      return `Another spelling of ${evidence.source} → ${evidence.target}`;
    case 'entry':
    case 'language-model':
      return undefined;
  }
}

/** The best analogy, or else the clearest other evidence, on one line for exports. */
export function evidenceLine(evidence: readonly Evidence[]): string | undefined {
  const best = evidence.find(({ kind }) => kind === 'analogy') ?? evidence.at(0);
  const text = best && line(best);
  const model = evidence.find((each) => each.kind === 'language-model');
  const lines = [
    text && withoutGuesses(text) + (best.through ? ` (from ${best.through.language})` : ''),
    model && FROM_MODEL + model.name,
  ];
  return lines.filter(Boolean).join('. ') || undefined;
}
