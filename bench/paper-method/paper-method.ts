/**
 * The generator of Langlais, Yvon and Zweigenbaum (2009), as the baseline for speed. It checks its triples with
 * our own analogy check, since the paper does not give one.
 */
import { Budget } from '../../src-main/engine/analogy/budget.ts';
import { factorise } from '../../src-main/engine/analogy/factors.ts';
import type { Pair } from '../../src-main/engine/proposal.ts';
import { fold } from '../../src-main/engine/text/fold.ts';
import { append, commonest } from '../../src-main/engine/text/tally.ts';
import { sampleSolutions } from './sampling-solver.ts';
import { TreeCount } from './tree-count.ts';

/** Generous to the baseline: it is not made to prove at length that a triple is no analogy. */
const HIGHEST_DEGREE = 8;
const CHECK_STEPS = 10_000;

export class PaperMethod {
  private readonly translations = new Map<string, string[]>();
  private readonly tree: TreeCount;

  constructor(pairs: readonly Pair[]) {
    for (const { source, target } of pairs) append(this.translations, fold(source), fold(target));
    this.tree = new TreeCount([...this.translations.keys()]);
  }

  search(term: string): string[][] {
    const triples: string[][] = [];
    this.tree.forEachTriple(term, (x, y, z) => {
      if (factorise([x, y, z, term], HIGHEST_DEGREE, new Budget(CHECK_STEPS))) triples.push([x, y, z]);
    });
    return triples;
  }

  /** The solution that is drawn most often, if any. */
  solve(triples: readonly string[][]): string | undefined {
    const frequencies = new Map<string, number>();
    for (const triple of triples) {
      const [xs, ys, zs] = triple.map((source) => this.translations.get(source) ?? []);
      for (const x of xs) for (const y of ys) for (const z of zs) sampleSolutions(x, y, z, frequencies);
    }
    return commonest(frequencies, 1)[0];
  }
}
