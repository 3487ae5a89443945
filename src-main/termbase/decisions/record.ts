import { directionOf } from '../../core/languages.ts';
import { checkTerm } from '../../core/limits.ts';
import type { Proposal } from '../../engine/proposal.ts';
import { fold, tidy } from '../../engine/text/fold.ts';
import { prepared } from '../handle.ts';
import type { Change } from '../history/change.ts';

export interface DecidedPair {
  source: string;
  target: string;
  from: string;
  to: string;
  /** What was on offer. An acceptance of other wording counts as edited. */
  proposal?: Proposal;
}

/** With tidy terms and canonical tags, or refused. */
export function checkedPair<Given extends DecidedPair>(pair: Given): Given {
  const [source, target] = [tidy(pair.source), tidy(pair.target)];
  [source, target].forEach(checkTerm);
  return { ...pair, source, target, ...directionOf(pair) };
}

export function recordDecision(
  { db, who, at }: Change,
  decision: 'accepted' | 'rejected',
  { source, target, from, to, proposal }: DecidedPair,
  concept: number | null,
): void {
  const edited = decision === 'accepted' && proposal !== undefined && tidy(proposal.text) !== target;
  prepared(
    db,
    `INSERT INTO decisions (decision, source_language, target_language, source, source_key, target, target_key,
       concept, proposal, edited, who, at) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
  ).run(
    [decision, from, to, source, fold(source), target, fold(target)],
    [concept, proposal ? JSON.stringify(proposal) : null, Number(edited), who, at],
  );
}
