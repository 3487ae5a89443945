/** Finds the entries whose translation belongs to another entry, as after a column has slipped or rows were swapped. */
import type { Pair } from '../proposal.ts';
import { searchKey } from '../text/fold.ts';
import { letterPairs, spellingSimilarity } from '../text/similarity.ts';
import { append } from '../text/tally.ts';
import { contentWords, type Prediction } from './consistency-wording.ts';

/** The proposals that a translation is compared with. */
const LIKELIEST = 3;
/** How like its proposals a translation is spelled: from `own` on it is at home, and from the others on it fits another entry. */
const FIT = { own: 0.6, near: 0.55, apart: 0.7, margin: 0.4, alone: 0.65 };
/** Entries were numbered as they were imported, so a row that slipped has its owner within so many. */
const NEAR = 3;
/** A word that is proposed for more entries than this points to none of them. */
const MOST_HOLDERS = 100;
const START = 3;

export interface Slip {
  /** The entry whose source the translation fits. */
  owner: Pair;
  /** From 0 to 1: how much better it fits there. */
  margin: number;
}

function startsOf(text: string): string[] {
  return contentWords(searchKey(text)).map((word) => word.slice(0, START));
}

/** Takes the predictions one by one, and keeps little of each. */
export class Slips {
  private readonly misfits: { pair: Pair; fit: number; proposed: number[][] }[] = [];
  private readonly byStart = new Map<string, number[]>();

  /** Returns whether the entry's translation fits it so badly that it may be another's. */
  note({ pair, proposals }: Prediction): boolean {
    const proposed = proposals.slice(0, LIKELIEST).map(({ text }) => letterPairs(text));
    const fit = fitOf(letterPairs(pair.target), proposed);
    if (proposed.length === 0 || fit >= FIT.own) return false;
    for (const start of new Set(startsOf(proposals[0].text)))
      append(this.byStart, start, this.misfits.length);
    this.misfits.push({ pair, fit, proposed });
    return true;
  }

  /** A synonym often fits some other entry too. So a slip must be one of a chain, or be plain beside its owner. */
  found(): Map<Pair, Slip> {
    const byConcept = new Map<number, number[]>();
    this.misfits.forEach(({ pair }, at) => append(byConcept, pair.concept, at));
    const slips = new Map<Pair, Slip>();
    const isNear = (a: Pair, b: Pair): boolean => Math.abs(a.concept - b.concept) <= NEAR;
    for (const { pair, fit } of this.misfits) {
      const letters = letterPairs(pair.target);
      const near = Array.from(
        { length: 2 * NEAR + 1 },
        (_, at) => byConcept.get(pair.concept - NEAR + at) ?? [],
      );
      const alike = startsOf(pair.target).map((start) => this.byStart.get(start) ?? []);
      for (const at of new Set([...near, ...alike.filter(({ length }) => length <= MOST_HOLDERS)].flat())) {
        const { pair: owner, proposed } = this.misfits[at];
        const there = fitOf(letters, proposed);
        const margin = there - fit;
        const fits = owner.concept !== pair.concept && there >= FIT[isNear(pair, owner) ? 'near' : 'apart'];
        if (fits && margin > (slips.get(pair)?.margin ?? FIT.margin)) slips.set(pair, { owner, margin });
      }
    }
    const taken = new Map([...slips].map(([pair, { owner }]) => [owner, pair]));
    const isBorneOut = ([pair, { owner, margin }]: [Pair, Slip]): boolean =>
      slips.get(owner)?.owner === pair ||
      (isNear(pair, owner) && (slips.has(owner) || taken.has(pair) || margin >= FIT.alone));
    return new Map([...slips].filter(isBorneOut));
  }
}

function fitOf(letters: readonly number[], proposed: readonly number[][]): number {
  return Math.max(0, ...proposed.map((each) => spellingSimilarity(letters, each)));
}
