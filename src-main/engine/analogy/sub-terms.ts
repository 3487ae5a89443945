/** Aligned parts of entries or of memory segments, as further examples (Wang, Lyu and Lepage 2015). */
import type { Segment } from '../proposal.ts';
import type { Example } from './examples.ts';

/** Stands for the words that a sub-term leaves out, once on each side. */
export const GAP = '\ue000';

/** Rarer translations of a sub-term are mostly faults of the alignment. */
const TRANSLATIONS_KEPT = 3;

export class SubTerms {
  private readonly bySource = new Map<string, Example[]>();

  /** Folded, with the likelier translations of each source first. */
  constructor(subTerms: readonly Segment[]) {
    for (const subTerm of subTerms) {
      const known = this.bySource.get(subTerm.source);
      if (!known) this.bySource.set(subTerm.source, [subTerm]);
      else if (known.length < TRANSLATIONS_KEPT) known.push(subTerm);
    }
  }

  of(source: string): readonly Example[] {
    return this.bySource.get(source) ?? [];
  }
}
