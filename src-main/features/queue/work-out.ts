import { isDeepStrictEqual } from 'node:util';
import type { Direction } from '../../core/languages.ts';
import type { PendingTerm } from '../../termbase/queue/proposals.ts';
import type { Basis } from '../../termbase/queue/refresh.ts';
import type { Lease } from '../../threads/lease.ts';
import { translateInTurns } from '../look-up/look-up.ts';
import { consultationOf } from '../second-opinion/consultation.ts';
import { queueSteps } from './calls.ts';

/** As many as a reviewer reads before typing a translation instead. */
const TOP = 5;

export function termsOf(pending: readonly PendingTerm[]): string[] {
  return pending.map(({ term }) => term);
}

/** Gives queued terms their proposals, with what the language model has said of them so far. */
export async function workOut(
  lease: Lease,
  direction: Direction,
  { basis, terms, early = false }: { basis: Basis; terms: PendingTerm[]; early?: boolean },
): Promise<void> {
  const consultation = await consultationOf(lease, direction);
  const heard = consultation?.opinionsOn(terms);
  const translations = await translateInTurns(lease, {
    ...direction,
    terms: termsOf(terms),
    top: TOP,
    ...heard,
  });
  // What the model has said meanwhile may be stored already, and these would overwrite it for good.
  if (!isDeepStrictEqual(heard, consultation?.opinionsOn(terms)))
    return workOut(lease, direction, { basis, terms, early });
  const results = terms.map(({ id }, index) => ({ id, proposals: translations[index].proposals }));
  await lease.run(queueSteps.keepProposals, { ...direction, basis, results, early });
}
