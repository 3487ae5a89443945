/** Scores ranked proposals against reference translations. Every figure is a fraction. */
import type { HeldOutResult, Proposal } from '../proposal.ts';
import { bleu } from './bleu.ts';
import { confidenceCurves } from './confidence.ts';

/** What was proposed for one term, and the translations that count as right. */
export interface Trial {
  references: readonly string[];
  proposals: readonly Pick<Proposal, 'text' | 'confidence'>[];
}

/**
 * As in Langlais, Yvon and Zweigenbaum (2009), precision at k is over the terms that got a proposal, and recall at
 * k over all terms.
 */
export interface Scores {
  terms: number;
  coverage: number;
  p1: number;
  p5: number;
  p10: number;
  r1: number;
  r5: number;
  r10: number;
  mrr: number;
  /** Recall at 1 where letter case must be right too. */
  r1CaseSensitive: number;
  /** Of first proposals. */
  characterBleu: number;
  ece: number;
  answerableAt90: number;
}

/** A proposal is right where it equals a reference after NFC and lower-casing. */
export function resultOf({ references, proposals }: Trial): HeldOutResult {
  const key = (text: string): string => text.normalize('NFC').toLowerCase();
  const right = new Set(references.map(key));
  return {
    rank: proposals.findIndex((proposal) => right.has(key(proposal.text))) + 1,
    confidence: proposals[0]?.confidence ?? null,
  };
}

export function coverageOf(results: readonly HeldOutResult[]): number {
  return share(results, (result) => result.confidence !== null);
}

export function recallAt(results: readonly HeldOutResult[], k: number): number {
  return share(results, ({ rank }) => rank >= 1 && rank <= k);
}

function precisionAt(results: readonly HeldOutResult[], k: number): number {
  const answered = results.filter((result) => result.confidence !== null);
  return recallAt(answered, k);
}

export function score(trials: readonly Trial[]): Scores {
  const results = trials.map(resultOf);
  const { ece, answerableAt90 } = confidenceCurves(results);
  const firsts = trials.map(({ references, proposals }) => ({ text: proposals[0]?.text ?? '', references }));
  return {
    terms: trials.length,
    coverage: coverageOf(results),
    p1: precisionAt(results, 1),
    p5: precisionAt(results, 5),
    p10: precisionAt(results, 10),
    r1: recallAt(results, 1),
    r5: recallAt(results, 5),
    r10: recallAt(results, 10),
    mrr: results.reduce((sum, { rank }) => sum + (rank > 0 ? 1 / rank / results.length : 0), 0),
    r1CaseSensitive: share(firsts, ({ text, references }) =>
      references.some((reference) => reference.normalize('NFC') === text.normalize('NFC')),
    ),
    characterBleu: bleu(firsts, 'characters'),
    ece,
    answerableAt90,
  };
}

function share<T>(items: readonly T[], holds: (item: T) => boolean): number {
  return items.length === 0 ? 0 : items.filter(holds).length / items.length;
}
