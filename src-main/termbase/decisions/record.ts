import { checkTerm } from '../../core/limits.ts';
import { Problem } from '../../core/problem.ts';
import type { Proposal } from '../../engine/proposal.ts';
import { fold, tidy } from '../../engine/text/fold.ts';
import { prepared } from '../handle.ts';
import type { Change } from '../history/change.ts';
import { canonicalTag } from '../languages.ts';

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
  const [from, to] = [canonicalTag(pair.from), canonicalTag(pair.to)];
  [source, target].forEach(checkTerm);
  if (from === to) throw new Problem('usage', `Both languages are ${from}. Choose two different languages.`);
  return { ...pair, source, target, from, to };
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
