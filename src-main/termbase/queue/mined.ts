/** The translation that a term was queued with, where it came from past translations. */
import { unranked, withExtracted } from '../../engine/answer/decide/decide.ts';
import { forbiddenIn } from '../../engine/answer/gather/house-wording.ts';
import type { Proposal } from '../../engine/proposal.ts';
import { fold } from '../../engine/text/fold.ts';
import type { ReadHandle } from '../handle.ts';
import { attestProposals } from '../memory/attest.ts';
import { hasDeprecated, readForbidden } from '../terms.ts';
import type { QueuedTerm } from './waiting.ts';

/** It is kept as a proposal in JSON. Format 2 kept its text alone. */
export function minedProposal(mined: string): Proposal {
  return mined.startsWith('{"') ? (JSON.parse(mined) as Proposal) : unranked(mined);
}

/** It is why its term was queued, so it is on offer even where the engine does not rank it, unless it has been forbidden since. */
export function withMined(db: ReadHandle, queued: QueuedTerm, proposals: Proposal[]): Proposal[] {
  const { from, to, term, mined } = queued;
  if (mined === null) return proposals;
  const found = minedProposal(mined);
  const isForbidden =
    hasDeprecated(db, to) &&
    forbiddenIn(readForbidden(db, from, to), fold(term), fold(found.text)) !== undefined;
  const isRanked = proposals.find(({ text }) => fold(text) === fold(found.text));
  // The engine has weighed the term base's own memories already.
  if (isForbidden || (isRanked && queued.origin === 'memory')) return proposals;
  if (found.evidence.length > 0) return withExtracted(proposals, found);
  return [
    ...proposals,
    ...attestProposals([{ db }], queued, term, [found]).filter(({ evidence }) => evidence.length > 0),
  ];
}
