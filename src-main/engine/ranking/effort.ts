/** How widely a trained look-up searches. */
import type { Knowledge } from '../knowledge.ts';

export interface Effort {
  /** So many candidates are read off each decoder, and so many of all are ranked; both grow with the term. */
  candidates: number;
  /** The share of the decoder's beam and work budget. */
  beam: number;
  /** The share of the budgets of the search for analogies. */
  analogies: number;
  /** So many of the most promising candidates are made to agree, and so many other wordings are added. */
  mended: number;
  alternatives: number;
}

const THOROUGH: Effort = { candidates: 12, beam: 1, analogies: 0.2, mended: 6, alternatives: 8 };
/** Costs about 0.3 of R@10 and nothing of R@1, and saves a third of the time. */
const BRISK: Effort = { candidates: 8, beam: 0.5, analogies: 0.05, mended: 3, alternatives: 4 };
/** From so many entries on, the generators put the right translation near the top or do not find it at all. */
const WELL_TAUGHT = 3000;

export function effortFor({ targets, leans }: Knowledge): Effort {
  return leans || targets.size < WELL_TAUGHT ? THOROUGH : BRISK;
}
