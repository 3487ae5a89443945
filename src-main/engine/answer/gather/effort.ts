/** How widely a trained look-up searches. */
import type { Knowledge } from '../knowledge.ts';

export interface Effort {
  /** So many candidates are read off each decoder, and so many of all are ranked; both grow with the term. */
  candidates: number;
  /** The share of the decoder's beam and work budget. */
  beam: number;
  /** The share of the budgets of the search for analogies. */
  analogies: number;
}

const THOROUGH: Effort = { candidates: 12, beam: 1, analogies: 0.2 };
/** Among many entries, the closest analogies are enough. */
const WELL_TAUGHT: Effort = { ...THOROUGH, analogies: 0.05 };
/** A look-up would lose about half a point of R@10 by this, but weights are fitted as well on it, and sooner. */
const FOR_FITTING: Effort = { ...WELL_TAUGHT, candidates: 8, beam: 0.5 };
const MANY_ENTRIES = 3000;

export function effortFor({ targets, leans }: Knowledge, purpose: 'look-up' | 'fitting'): Effort {
  if (leans || targets.size < MANY_ENTRIES) return THOROUGH;
  return purpose === 'fitting' ? FOR_FITTING : WELL_TAUGHT;
}
