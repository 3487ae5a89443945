/** Puts terms in the review queue. */
import type { Direction } from '../../core/languages.ts';
import { checkTerm, MAX_TEXT_LENGTH } from '../../core/limits.ts';
import { reportOf } from '../../core/problem.ts';
import type { OnProgress } from '../../core/progress.ts';
import type { Proposal } from '../../engine/proposal.ts';
import { fold, tidy } from '../../engine/text/fold.ts';
import { caseTellsApart } from '../../engine/matching/spelling.ts';
import { prepared, type ReadHandle } from '../handle.ts';
import type { Change } from '../history/change.ts';
import { inLanguage } from '../languages.ts';
import { statusRank } from '../pairs.ts';
import type { QueueOrigin, QueueReport } from './items.ts';
import { hasTermIn, isTranslated, readWaiting } from './waiting.ts';

export interface NewTerm {
  term: string;
  context?: string | null;
  /** The concept whose gap it fills. */
  concept?: number;
  /** Its translation in past work. */
  mined?: Proposal;
}

/** Enough of a refused term to recognise it by. */
const SHOWN_LENGTH = 80;

/** A key is queued only once, so the second of two terms that case tells apart has its spelling in its key. */
function keyFor(db: ReadHandle, { from, to }: Direction, term: string): string {
  const sql = 'SELECT term FROM queue WHERE source_language = ? AND target_language = ? AND key = ?';
  const namesakes = prepared<string>(db, sql).pluck().all(from, to, fold(term));
  return namesakes.some((other) => caseTellsApart(term, other)) ? `${fold(term)}\t${term}` : fold(term);
}

/** Empty lines are passed over, and a term that is too long is refused without harm to the others. */
export function addToQueue(
  change: Change,
  { from, to, origin, terms }: Direction & { origin: QueueOrigin; terms: readonly NewTerm[] },
  progress: OnProgress,
): QueueReport {
  const { db } = change;
  const report: QueueReport = { added: 0, alreadyQueued: 0, known: 0, refused: [] };
  const translated = prepared<number>(
    db,
    `SELECT ${isTranslated(db, { from, to }, '@key', '@term')}`,
  ).pluck();
  const waiting = readWaiting(db, { from, to });
  const idsByKey = new Map(waiting.map(({ key, id }) => [key, id]));
  const keysOfNoConcept = new Set(waiting.filter(({ concept }) => concept === 0).map(({ key }) => key));
  const insert = prepared(
    db,
    `INSERT INTO queue (source_language, target_language, term, key, origin, context, concept, mined)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING`,
  );
  terms.forEach(({ term: given, context, concept = 0, mined: found }, done) => {
    progress({ stage: 'Adding terms to the queue', fraction: done / terms.length });
    const term = tidy(given);
    if (term === '') return;
    try {
      checkTerm(term);
    } catch (error) {
      return void report.refused.push({ term: term.slice(0, SHOWN_LENGTH), reason: reportOf(error).message });
    }
    const key = concept === 0 ? keyFor(db, { from, to }, term) : fold(term);
    const mined = found ? JSON.stringify(found) : null;
    const sentence = context ? tidy(context.slice(0, MAX_TEXT_LENGTH)) : null;
    // Homonyms each have a gap of their own, so a gap gives way only to a term that belongs to no concept.
    const queued = (concept === 0 ? idsByKey : keysOfNoConcept).has(key);
    if (concept === 0 && translated.get({ key: fold(term), term })) report.known++;
    else if (!queued && insert.run(from, to, term, key, origin, sentence, concept, mined).changes > 0)
      report.added++;
    else {
      report.alreadyQueued++;
      if (idsByKey.has(key)) change.reliesOn('queue', idsByKey.get(key)!);
    }
  });
  return report;
}

/** For each concept that lacks the target language, the source term that stands for it. */
export function readGaps(db: ReadHandle, { from, to }: Direction): NewTerm[] {
  // With min(), SQLite takes the other columns from the row that has the minimum.
  return prepared<NewTerm>(
    db,
    `SELECT s.text AS term, s.context, s.concept, min(${statusRank('s')}) FROM terms s
     WHERE ${inLanguage(db, from, '+s.language')} AND s.status IS NOT 'deprecated'
       AND NOT ${hasTermIn(db, to, 's.concept')}
     GROUP BY s.concept`,
  ).all();
}
