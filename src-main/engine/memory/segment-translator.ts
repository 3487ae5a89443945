/**
 * Translates a phrase from a memory by recursive analogy (Lepage and Denoual 2005, section 3.1).
 *
 * A close segment y differs from the text t by a few edits. Two other segments x and z that differ by the same edit
 * give x : y :: z : t, and their translations give an equation for t's. With more than one edit, the text with one
 * edit fewer is in no segment, so it is translated first, in the same way.
 */
import { Budget } from '../analogy/budget.ts';
import type { DerivedEvidence, Four, Segment } from '../proposal.ts';
import { fold, tidy } from '../text/fold.ts';
import { tokenise } from '../text/tokens.ts';
import { applyEdit, type Edit } from './edits.ts';
import type { ClosestMatch, SegmentTranslation } from './match.ts';
import { findPrecedents } from './precedents.ts';
import { SegmentIndex, type Neighbour } from './segment-index.ts';
import { factorsOnWords, solveOnWords, spacedWords } from './word-analogy.ts';

/** Under this a match shares little but grammar. */
const LEAST_SIMILARITY = 0.3;
const MOST_NEIGHBOURS = 30;
/** Every step can go wrong, and a chain longer than this is mostly noise. */
const MOST_STEPS = 3;
/** Some tens of milliseconds. */
const BUDGET_STEPS = 600_000;
/** What one character of an equation costs, beside looking at one segment. */
const SOLVING_STEPS = 3;
/** What is left of a vote for each pair of neighbouring words that no example has. */
const NEW_JOINT_SHARE = 0.2;
/** Votes fall off with the similarity of the neighbour to this power. */
const CLOSENESS_POWER = 8;
const DEFAULT_TOP = 3;

interface Step {
  source: Four<string>;
  target: Four<string>;
}

interface Derivation {
  text: string;
  weight: number;
  /** The last first. */
  steps: Step[];
}

export class SegmentTranslator {
  private readonly segments: readonly Segment[];
  private readonly index: SegmentIndex;

  constructor(segments: readonly Segment[]) {
    this.segments = segments;
    this.index = new SegmentIndex(segments);
  }

  closest(text: string): ClosestMatch | null {
    const best = this.neighbours(text).at(0);
    if (!best) return null;
    const { source, target } = this.segments[best.segment];
    const tokens = tokenise(source);
    const changed = best.edits.filter(({ start, end }) => start < end).reverse();
    return {
      source,
      target,
      similarity: best.similarity,
      sourceMarks: changed.map(({ start, end }) => [tokens[start].start, tokens[end - 1].end]),
    };
  }

  /** Best first. Nothing is offered unless every word of the text is accounted for. */
  translate(text: string, options: { top?: number; checkpoint?: () => void } = {}): SegmentTranslation[] {
    const { top = DEFAULT_TOP, checkpoint } = options;
    const neighbours = this.neighbours(text);
    const exact = neighbours.filter(({ edits }) => edits.length === 0);
    const budget = new Budget(BUDGET_STEPS);
    const derivations: Derivation[] = [];
    for (const neighbour of exact.length > 0 ? exact : neighbours.slice(0, MOST_NEIGHBOURS)) {
      checkpoint?.();
      if (neighbour.edits.length <= MOST_STEPS)
        derivations.push(...this.derive(tidy(text), neighbour, budget));
    }
    return pooled(derivations)
      .slice(0, top)
      .map(({ text, steps }) => ({ text, exact: steps.length === 0, evidence: steps.flatMap(evidenceOf) }));
  }

  private neighbours(text: string): Neighbour[] {
    return this.index
      .neighbours(this.index.wordsOf(text))
      .filter(({ similarity }) => similarity >= LEAST_SIMILARITY);
  }

  private derive(text: string, { segment, edits, similarity }: Neighbour, budget: Budget): Derivation[] {
    let words = this.index.words[segment];
    let { source } = this.segments[segment];
    let derivations: Derivation[] = [
      { text: this.segments[segment].target, weight: similarity ** CLOSENESS_POWER, steps: [] },
    ];
    for (const edit of edits) {
      const edited = withEditFrom(text, source, edit, edit === edits.at(-1));
      const [y] = derivations;
      const votes: Derivation[] = [];
      const precedents = findPrecedents(this.index, words, edit, budget);
      const total = precedents.reduce((sum, { weight }) => sum + weight, 0);
      for (const { before, after, weight } of precedents) {
        const [x, z] = [this.segments[before], this.segments[after]];
        if (!budget.spend(SOLVING_STEPS * (x.target.length + y.text.length + z.target.length))) break;
        // Two sources with one translation would pass the edit over in silence.
        if (fold(x.target) === fold(z.target)) continue;
        for (const solution of solveOnWords(x.target, y.text, z.target, budget)) {
          const step: Step = {
            source: [x.source, source, z.source, edited],
            target: [x.target, y.text, z.target, solution.text],
          };
          const share = (weight / total) * NEW_JOINT_SHARE ** solution.newJoints;
          votes.push({ text: solution.text, weight: y.weight * share, steps: [step, ...y.steps] });
        }
      }
      derivations = pooled(votes);
      if (derivations.length === 0) break;
      [words, source] = [applyEdit(words, edit), edited];
    }
    return derivations;
  }
}

/** Edits are made from the end, so after each the rest of the source reads as the end of the text does. */
function withEditFrom(
  text: string,
  source: string,
  { start, end, replacement }: Edit,
  last: boolean,
): string {
  if (last) return text;
  const words = spacedWords(source);
  const ending = spacedWords(text).slice(-(replacement.length + words.length - end) || Infinity);
  return [...words.slice(0, start), ...ending].join('');
}

/** Adds up the votes for each wording, heaviest first, keeping the steps of its heaviest vote. */
function pooled(votes: Derivation[]): Derivation[] {
  const byText = new Map<string, Derivation>();
  for (const vote of votes.sort((a, b) => b.weight - a.weight)) {
    const same = byText.get(fold(vote.text));
    if (same) same.weight += vote.weight;
    else byText.set(fold(vote.text), { ...vote });
  }
  return [...byText.values()].sort((a, b) => b.weight - a.weight);
}

function evidenceOf(step: Step): DerivedEvidence[] {
  const [source, target] = [factorsOnWords(step.source), factorsOnWords(step.target)];
  if (!source || !target) return [];
  return [
    { kind: 'derived', via: 'recursion', ...step, concepts: [null, null, null], factors: { source, target } },
  ];
}
