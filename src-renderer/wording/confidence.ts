import { LIKELY, POSSIBLE } from '../../src-main/core/confidence.ts';
import type { Warning } from '../../src-main/engine/proposal.ts';

export interface Verdict {
  label: string;
  tone: 'good' | 'caution' | 'doubt';
  /** Rounded down and never 100: only the term base itself is certain. */
  figure: string;
}

/** Says how a high figure and a warning can both be true. */
export const LIKELY_BUT_WARNED =
  'The percentage says how closely the wording follows your term base. It cannot vouch for this, so check it before you accept.';

export function verdictOf(confidence: number, warnings: readonly Warning[] = []): Verdict {
  const hundredths = Math.min(99, Math.floor(confidence * 100 + 1e-9));
  const figure = hundredths < 1 ? '<1%' : `${hundredths}%`;
  if (confidence >= LIKELY && warnings.length > 0)
    return { label: 'Likely, but check', tone: 'caution', figure };
  if (confidence >= LIKELY) return { label: 'Likely', tone: 'good', figure };
  if (confidence >= POSSIBLE) return { label: 'Possible', tone: 'caution', figure };
  return { label: 'Not sure', tone: 'doubt', figure };
}
