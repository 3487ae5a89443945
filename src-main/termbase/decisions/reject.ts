import { languagesMatch } from '../../core/languages.ts';
import { caseTellsApart } from '../../engine/matching/spelling.ts';
import { bareKey, fold } from '../../engine/text/fold.ts';
import { prepared, type ReadHandle } from '../handle.ts';
import type { Change } from '../history/change.ts';
import { canonicalTag } from '../languages.ts';
import { checkedPair, type DecidedPair, recordDecision } from './record.ts';

interface Rejection {
  id: number;
  from: string;
  to: string;
  source: string;
  target: string;
}

function rejections(db: ReadHandle, from: string, to: string, term: string): Rejection[] {
  return prepared<Rejection>(
    db,
    `SELECT id, source_language AS "from", target_language AS "to", source, target FROM decisions
     WHERE (source_key = @key OR source_key BETWEEN @bare AND @bare || char(65535)) AND decision = 'rejected' ORDER BY id`,
  )
    .all({ key: fold(term), bare: bareKey(term) })
    .filter(
      (row) =>
        bareKey(row.source) === bareKey(term) &&
        languagesMatch(row.from, canonicalTag(from)) &&
        languagesMatch(row.to, canonicalTag(to)) &&
        !caseTellsApart(term, row.source),
    );
}

function rejectionsOfPair(db: ReadHandle, { from, to, source, target }: DecidedPair): Rejection[] {
  return rejections(db, from, to, source).filter((row) => bareKey(row.target) === bareKey(target));
}

/** The translations that were rejected for a term, as they were written. */
export function rejectionsOf(db: ReadHandle, from: string, to: string, term: string): string[] {
  return rejections(db, from, to, term).map((row) => row.target);
}

export function rejectPair(change: Change, given: DecidedPair): void {
  const pair = checkedPair(given);
  if (rejectionsOfPair(change.db, pair).length === 0) recordDecision(change, 'rejected', pair, null);
}

export function takeBackRejection({ db }: Change, pair: DecidedPair): void {
  for (const { id } of rejectionsOfPair(db, pair)) prepared(db, 'DELETE FROM decisions WHERE id = ?').run(id);
}
