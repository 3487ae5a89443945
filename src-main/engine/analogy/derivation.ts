/**
 * One look-up by analogy: first between entries, then, to widen the reach, with sub-terms as further examples and
 * with missing examples translated by recursion.
 */
import { tokenise } from '../text/tokens.ts';
import type { AnalogyCandidate } from './candidates.ts';
import type { Example, Examples } from './examples.ts';
import { missingTerms } from './missing-terms.ts';
import { neighboursOf, type Neighbour } from './neighbours.ts';
import { Projection } from './projection.ts';
import { search } from './search.ts';
import { GAP, type SubTerms } from './sub-terms.ts';

export interface DerivationOptions {
  recursion?: boolean;
  subTerms?: boolean;
  /** The share of the search's usual budgets. The closest analogies are found first. */
  budget?: number;
  /** Called between steps; it throws to cancel. */
  checkpoint?: () => void;
}

/** Lepage and Denoual never needed more than two levels. */
const DEEPEST = 2;
/** How many missing terms are translated at each depth, and in the whole look-up. */
const MISSING_TERMS = [3, 1];
const INNER_SEARCHES = 5;
/** The share of the budgets that an inner search gets. */
const INNER_EFFORT = 0.05;
/** How many translations of a missing term are carried on. */
const INNER_CANDIDATES = 2;
/** With this much weight from entries alone, recursion hardly ever changes the first candidate. */
const SETTLED_WEIGHT = 3;
/** What each further translation of a sub-term is trusted, against the one before. */
const RANK_DISCOUNT = 0.4;
/** A sub-term with a gap has at most this many tokens around the gap. */
const FRAME_TOKENS = 5;
const BIGRAM_TRIPLES = 12;
const BIGRAM_TRIES = 2000;

const JUST_THE_GAP: readonly Example[] = [{ source: GAP, target: GAP }];

export class Derivation {
  private readonly examples: Examples;
  private readonly subTerms: SubTerms | undefined;
  private readonly options: DerivationOptions;
  private readonly workedOut = new Map<string, readonly Example[]>();

  constructor(examples: Examples, subTerms: SubTerms, options: DerivationOptions) {
    this.examples = examples;
    this.subTerms = options.subTerms ? subTerms : undefined;
    this.options = options;
  }

  /** Heaviest first. */
  translate(term: string, most: number, depth = 0): AnalogyCandidate[] {
    const { examples, options } = this;
    const effort = depth === 0 ? 1 : INNER_EFFORT;
    const { triples, frames } = search(examples.index, term, effort, options.budget);
    options.checkpoint?.();
    const projection = new Projection(term, effort);
    for (const { x, y, z, degree } of triples) {
      projection.project({ x: examples.of(x), y: examples.of(y), z: examples.of(z), degree });
    }
    const settled = projection.candidates.best(1).some(({ weight }) => weight >= SETTLED_WEIGHT);
    const recursing = options.recursion === true && depth < DEEPEST && !settled;
    if (recursing || this.subTerms) {
      projection.renewBudget();
      const neighbours = neighboursOf(examples.index, term, frames);
      if (recursing) this.recurse(term, neighbours, projection, depth);
      if (this.subTerms) {
        this.substitute(neighbours, projection);
        this.fillGaps(term, this.subTerms, projection);
        this.rebuildBigram(term, this.subTerms, projection);
      }
    }
    return projection.candidates.best(most);
  }

  /** Translates a missing z first, and uses the result as an example. */
  private recurse(
    term: string,
    neighbours: readonly Neighbour[],
    projection: Projection,
    depth: number,
  ): void {
    const { examples } = this;
    const missing = missingTerms(examples.index, term, neighbours).filter(
      ({ z }) => !this.subTerms?.of(z).length,
    );
    for (const { z, pairs } of missing.slice(0, MISSING_TERMS[depth])) {
      const translations = this.workOut(z, depth + 1);
      for (const { x, y } of pairs) {
        projection.project({
          x: examples.of(x),
          y: examples.of(y),
          z: translations,
          degree: 3,
          via: 'recursion',
        });
      }
    }
  }

  private workOut(source: string, depth: number): readonly Example[] {
    const known = this.workedOut.get(source);
    if (known || this.workedOut.size >= INNER_SEARCHES) return known ?? [];
    this.workedOut.set(source, []);
    const candidates = this.translate(source, INNER_CANDIDATES, depth);
    const total = candidates.reduce((sum, { weight, derivedWeight }) => sum + weight + derivedWeight, 0.5);
    const examples = candidates.map(({ text, weight, derivedWeight }) => {
      return { source, target: text, trust: (weight + derivedWeight) / total };
    });
    this.workedOut.set(source, examples);
    return examples;
  }

  /** Whatever is at hand for a run of words: as an entry, as a sub-term, or as worked out before. */
  private translationsOf(source: string): readonly Example[] {
    const entries = this.examples.of(this.examples.index.idOf(source));
    const parts = (this.subTerms?.of(source) ?? [])
      .map(({ target }, rank) => ({ source, target, trust: RANK_DISCOUNT ** rank }))
      .filter(({ target }) => entries.every((entry) => entry.target !== target));
    return [...entries, ...parts, ...(this.workedOut.get(source) ?? [])];
  }

  /** b′ : a·b′·c :: b : a·b·c, where only the neighbour a·b′·c needs to be an entry. */
  private substitute(neighbours: readonly Neighbour[], projection: Projection): void {
    for (const { form, own, other } of neighbours) {
      const z = this.translationsOf(own);
      if (z.length === 0) continue;
      projection.project({
        x: this.translationsOf(other),
        y: this.examples.of(form),
        z,
        degree: 3,
        via: 'sub-term',
      });
    }
  }

  /** gap : a·gap·c :: b : a·b·c. */
  private fillGaps(term: string, subTerms: SubTerms, projection: Projection): void {
    const tokens = tokenise(term);
    for (let before = 0; before <= FRAME_TOKENS; before++) {
      for (
        let after = before === 0 ? 1 : 0;
        before + after <= Math.min(FRAME_TOKENS, tokens.length - 1);
        after++
      ) {
        const [start, end] = [tokens[before].start, tokens[tokens.length - 1 - after].end];
        const frame = term.slice(0, start) + GAP + term.slice(end);
        if (subTerms.of(frame).length === 0) continue;
        const z = this.translationsOf(term.slice(start, end));
        projection.project({ x: JUST_THE_GAP, y: this.translationsOf(frame), z, degree: 3, via: 'sub-term' });
      }
    }
  }

  private rebuildBigram(term: string, subTerms: SubTerms, projection: Projection): void {
    for (const triple of subTerms.reconstruct(term, BIGRAM_TRIPLES, BIGRAM_TRIES)) {
      const [x, y, z] = triple.map((source) => this.translationsOf(source));
      projection.project({ x, y, z, degree: 3, via: 'sub-term' });
    }
  }
}
