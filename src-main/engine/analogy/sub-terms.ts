/** Aligned parts of entries or of memory segments, as further examples (Wang, Lyu and Lepage 2015). */
import type { Segment } from '../proposal.ts';
import { append } from '../text/tally.ts';
import type { Example } from './examples.ts';

/** Stands for the words that a sub-term leaves out, once on each side. */
export const GAP = '\ue000';

/** Rarer translations of a sub-term are mostly faults of the alignment. */
const TRANSLATIONS_KEPT = 3;

export class SubTerms {
  private readonly bySource = new Map<string, Example[]>();
  /** Of the sub-terms of two words: the second words after each first word, and the reverse. */
  private readonly followers = new Map<string, string[]>();
  private readonly leaders = new Map<string, string[]>();

  /** Folded, with the likelier translations of each source first. */
  constructor(subTerms: readonly Segment[]) {
    for (const subTerm of subTerms) {
      const known = this.bySource.get(subTerm.source);
      if (!known) this.addSource(subTerm);
      else if (known.length < TRANSLATIONS_KEPT) known.push(subTerm);
    }
  }

  of(source: string): readonly Example[] {
    return this.bySource.get(source) ?? [];
  }

  /**
   * Up to `most` ways to rebuild the bigram "a b" from three known ones, as "d c" : "a c" :: "d b" : "a b"
   * (pattern 1 of the paper), trying at most `tries` pairs of c and d.
   */
  reconstruct(bigram: string, most: number, tries: number): [x: string, y: string, z: string][] {
    const [a, b, third] = bigram.split(' ', 3);
    const found: [string, string, string][] = [];
    if (third !== undefined) return found;
    let left = tries;
    for (const c of this.followers.get(a) ?? []) {
      for (const d of this.leaders.get(b) ?? []) {
        if (found.length >= most || left-- <= 0) return found;
        if (c !== b && d !== a && this.bySource.has(`${d} ${c}`))
          found.push([`${d} ${c}`, `${a} ${c}`, `${d} ${b}`]);
      }
    }
    return found;
  }

  private addSource(subTerm: Segment): void {
    const { source } = subTerm;
    this.bySource.set(source, [subTerm]);
    const space = source.indexOf(' ');
    if (space < 0 || source.includes(' ', space + 1) || source.includes(GAP)) return;
    append(this.followers, source.slice(0, space), source.slice(space + 1));
    append(this.leaders, source.slice(space + 1), source.slice(0, space));
  }
}
