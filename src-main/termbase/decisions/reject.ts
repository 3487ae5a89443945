import { languagesMatch } from '../../core/languages.ts';
import { fold } from '../../engine/text/fold.ts';
import { caseTellsApart } from '../../engine/matching/spelling.ts';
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
     WHERE source_key = ? AND decision = 'rejected' ORDER BY id`,
  )
    .all(fold(term))
    .filter(
      (row) =>
        languagesMatch(row.from, canonicalTag(from)) &&
        languagesMatch(row.to, canonicalTag(to)) &&
        !caseTellsApart(term, row.source),
    );
}

function rejectionsOfPair(db: ReadHandle, { from, to, source, target }: DecidedPair): Rejection[] {
  return rejections(db, from, to, source).filter((row) => fold(row.target) === fold(target));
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
