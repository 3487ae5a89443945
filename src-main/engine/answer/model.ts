/** A trained model: what was counted, and the weights that judge it. */
import type { Alternations } from '../matching/morphology/morphology.ts';
import type { HeldOutResult, Pair } from '../proposal.ts';
import { hashText } from '../text/hash.ts';
import type { Casing } from '../text/letter-case.ts';
import { PairIndex } from '../text/pair-index.ts';
import type { Own } from './decide/second-opinion.ts';
import type { Ranker } from './decide/ranker.ts';
import type { Knowledge } from './knowledge.ts';
import type { Library } from './library.ts';

/** A held-out term with what was proposed for it, kept for trying a language model on. */
export interface TrialTerm {
  term: string;
  /** Folded, as are Termwright's own. */
  references: string[];
  own: Own[];
}

export interface Model {
  /** How many pairs it was learned from, and which. */
  pairs: number;
  fingerprints: PairIndex;
  knowledge: Knowledge;
  casing: Casing;
  /** The decoder's weights, per system. */
  decoders: number[][];
  ranker: Ranker;
  heldOut: HeldOutResult[];
  trialTerms: TrialTerm[];
  alternations: Alternations;
}

export function fingerprintsOf(pairs: readonly Pair[]): PairIndex {
  const fingerprints = new PairIndex(pairs.length);
  for (const { source, target } of pairs) fingerprints.add(hashText(source), hashText(target));
  return fingerprints;
}

export function withLibrary<Each extends Model>(model: Each, library: Library | undefined): Each {
  return { ...model, knowledge: { ...model.knowledge, library } };
}

export function wasLearned({ fingerprints }: Model, { source, target }: Pair): boolean {
  return fingerprints.find(hashText(source), hashText(target)) >= 0;
}
