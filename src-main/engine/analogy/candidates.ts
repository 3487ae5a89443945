/** The translations that analogies have produced for one term, with what speaks for each. */
import type { DerivedEvidence } from '../proposal.ts';
import type { Example } from './examples.ts';

/** One analogy x : y :: z : term whose translation gave a candidate. */
export interface Support {
  x: Example;
  y: Example;
  z: Example;
  /** Absent where all three are entries. */
  via?: DerivedEvidence['via'];
  sourceDegree: number;
  targetDegree: number;
  weight: number;
}

export interface AnalogyCandidate {
  /** Folded. */
  text: string;
  /** How many analogies between entries give it. */
  count: number;
  /** The same, each counting less the higher its degrees and the more solutions it has. */
  weight: number;
  /** The lowest degree of a target analogy that gives it, derived or not. */
  degree: number;
  /** The weight of the derived analogies that give it. */
  derivedWeight: number;
  /** The largest share of the term that a supporting y or z has at its start and end, from 0 to 1. */
  closeness: number;
  /** The best few, best first; those between entries come before derived ones. */
  supports: Support[];
}

/** More than anyone reads, so that the clearest can be chosen among them. */
const SUPPORTS_KEPT = 8;

function outranks(a: Support, b: Support): boolean {
  return !a.via === !b.via ? a.weight > b.weight : !a.via;
}

export class Candidates {
  private readonly byText = new Map<string, AnalogyCandidate>();

  add(text: string, support: Support, closeness: number): void {
    let candidate = this.byText.get(text);
    if (!candidate) {
      candidate = {
        text,
        count: 0,
        weight: 0,
        degree: Infinity,
        derivedWeight: 0,
        closeness: 0,
        supports: [],
      };
      this.byText.set(text, candidate);
    }
    if (support.via) candidate.derivedWeight += support.weight;
    else {
      candidate.count++;
      candidate.weight += support.weight;
    }
    candidate.degree = Math.min(candidate.degree, support.targetDegree);
    candidate.closeness = Math.max(candidate.closeness, closeness);

    const { supports } = candidate;
    let place = supports.length;
    while (place > 0 && outranks(support, supports[place - 1])) place--;
    if (place < SUPPORTS_KEPT) supports.splice(place, 0, support);
    if (supports.length > SUPPORTS_KEPT) supports.pop();
  }

  /** Heaviest first. */
  best(most: number): AnalogyCandidate[] {
    return [...this.byText.values()]
      .sort((a, b) => b.weight + b.derivedWeight - a.weight - a.derivedWeight)
      .slice(0, most);
  }
}
