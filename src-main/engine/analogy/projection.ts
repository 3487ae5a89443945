/** Step 2 of analogical learning: carries source analogies over to the translations, and solves them there. */
import { Budget } from './budget.ts';
import { Candidates, type Support } from './candidates.ts';
import { sharedPrefix, sharedSuffix } from '../text/cuts.ts';
import type { Example } from './examples.ts';
import { solveByLongFactors } from './long-factors.ts';
import { solveToDegreeThree, type Solution } from './low-degree.ts';
import { GAP } from './sub-terms.ts';
import { countsAllow } from './symbol-counts.ts';

/** A step is a symbol read or written. This is some thousands of equations between terms of ordinary length. */
const PROJECTION_STEPS = 300_000;
const DERIVED_SHARE = 0.2;
/** The runs that may be tried for one equation above degree 3. */
const RUNS_PER_EQUATION = 200;
/** What each further factor, on either side, leaves of an analogy's weight. */
const FACTOR_DISCOUNT = 0.5;
/** An equation with more solutions than this says nothing about which is right. */
const MOST_SOLUTIONS = 24;

const MALFORMED = /^$|^ | $| {2}|^\p{M}/u;

/** An analogy that holds on the source side, with the translations that x, y and z may take. */
export interface SourceAnalogy {
  x: readonly Example[];
  y: readonly Example[];
  z: readonly Example[];
  degree: number;
  via?: Support['via'];
}

function plausibleSolutions(x: string, y: string, z: string, budget: Budget): Solution[] {
  if (!countsAllow(x, y, z)) return [];
  const low = solveToDegreeThree(x, y, z, budget);
  const fitting = low.filter((solution) => solution.fitting);
  if (low.length > 0) return fitting.length > 0 ? fitting : low;
  budget.spend(RUNS_PER_EQUATION);
  return solveByLongFactors(x, y, z, new Budget(RUNS_PER_EQUATION));
}

export class Projection {
  readonly candidates = new Candidates();
  private readonly term: string;
  private readonly steps: number;
  private budget: Budget;

  constructor(term: string, effort: number) {
    this.term = term;
    this.steps = PROJECTION_STEPS * effort;
    this.budget = new Budget(this.steps);
  }

  /** Gives derived analogies their turn, however many there were between entries. */
  renewBudget(): void {
    this.budget = new Budget(this.steps * DERIVED_SHARE);
  }

  /** Solves the target equation for every choice of synonyms. */
  project(analogy: SourceAnalogy): void {
    for (const x of analogy.x) {
      for (const y of analogy.y) {
        for (const z of analogy.z) {
          // Three entries need no deriving: the search has found them.
          if (analogy.via && x.pair && y.pair && z.pair) continue;
          if (!this.budget.spend(x.target.length + y.target.length + z.target.length)) return;
          this.solve(analogy, x, y, z);
        }
      }
    }
  }

  private solve({ degree: sourceDegree, via }: SourceAnalogy, x: Example, y: Example, z: Example): void {
    const all = plausibleSolutions(x.target, y.target, z.target, this.budget);
    const solutions = all.filter(({ text }) => !MALFORMED.test(text) && !text.includes(GAP));
    if (solutions.length === 0) return;
    const lowest = solutions[0].degree;
    const kept = solutions.length > MOST_SOLUTIONS ? solutions.filter(({ degree }) => degree < 3) : solutions;
    const rivals = kept.filter(({ degree }) => degree === lowest).length;
    const trust = (x.trust ?? 1) * (y.trust ?? 1) * (z.trust ?? 1);
    const closeness = Math.max(this.closenessOf(y), this.closenessOf(z));
    for (const { text, degree } of kept) {
      const discount = FACTOR_DISCOUNT ** (sourceDegree + Math.max(2, degree) - 4);
      const weight = (trust * discount) / (degree === lowest ? rivals : kept.length);
      this.candidates.add(text, { x, y, z, via, sourceDegree, targetDegree: degree, weight }, closeness);
    }
  }

  private closenessOf({ source }: Example): number {
    const { term } = this;
    return Math.min(1, (sharedPrefix(term, source) + sharedSuffix(term, source)) / term.length);
  }
}
