/** Translates by analogy: the one door to this folder for the rest of the engine. */
import type { AnalogyEvidence, DerivedEvidence, Pair, Segment } from '../proposal.ts';
import type { AnalogyCandidate } from './candidates.ts';
import { Derivation, type DerivationOptions } from './derivation.ts';
import { Examples } from './examples.ts';
import { explain } from './explanation.ts';
import { SubTerms } from './sub-terms.ts';

export type { AnalogyCandidate };

/** The right translation is almost never lighter than this many others. */
const MOST_CANDIDATES = 40;

export class Analogist {
  private readonly examples = new Examples();
  private subTerms = new SubTerms([]);

  constructor(pairs: readonly Pair[]) {
    for (const pair of pairs) this.examples.add(pair);
    this.examples.index.substrings.refresh();
  }

  add(pair: Pair): void {
    this.examples.add(pair);
  }

  removeConcept(concept: number): void {
    this.examples.removeConcept(concept);
  }

  /** The term base's pairs with this folded source, in the order they were added. */
  known(folded: string): Pair[] {
    return this.examples.pairsOf(this.examples.index.idOf(folded)).filter(({ reference }) => !reference);
  }

  /** Folded, with the likelier translations of each source first. U+E000 marks a gap, once on each side. */
  useSubTerms(subTerms: readonly Segment[]): void {
    this.subTerms = new SubTerms(subTerms);
  }

  /** Heaviest first. The term's own entries, if it has any, are not used. */
  candidates(folded: string, options: DerivationOptions = {}): AnalogyCandidate[] {
    return new Derivation(this.examples, this.subTerms, options).translate(folded, MOST_CANDIDATES);
  }

  /** `term` and `proposal` are as they will be shown. */
  explain(
    candidate: AnalogyCandidate,
    term: string,
    proposal: string,
    most: number,
  ): (AnalogyEvidence | DerivedEvidence)[] {
    return explain(candidate, term, proposal, most);
  }
}
