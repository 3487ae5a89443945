import type { Pair } from '../engine/proposal.ts';
import { prepared, type ReadHandle } from './handle.ts';
import { inLanguage } from './languages.ts';

/**
 * Every source term with every target term of its concept, by concept and then with preferred terms first.
 * Deprecated terms are left out. Without `concepts`, those of the whole term base.
 */
export function readPairs(db: ReadHandle, from: string, to: string, concepts?: readonly number[]): Pair[] {
  // The plus signs keep SQLite on the index by concept, which gives the order almost for free.
  const sql = `
    SELECT s.text AS source, t.text AS target, s.concept
    FROM terms s CROSS JOIN terms t ON t.concept = s.concept AND t.language <> s.language
    WHERE ${inLanguage(db, from, '+s.language')} AND ${inLanguage(db, to, '+t.language')}
      AND s.status IS NOT 'deprecated' AND t.status IS NOT 'deprecated'
      ${concepts ? 'AND s.concept IN (SELECT value FROM json_each(?))' : ''}
    ORDER BY s.concept, ${statusRank('t')}, ${statusRank('s')}, t.id, s.id`;
  return prepared<Pair>(db, sql).all(...(concepts ? [JSON.stringify(concepts)] : []));
}

/** Lower for the term that stands for its concept. One of no status comes before one merely admitted. */
export const STATUS_RANKS = { preferred: 0, none: 1, admitted: 2, deprecated: 3 };

/** The same in SQL. */
export function statusRank(table: string): string {
  const cases = Object.entries(STATUS_RANKS).map(([status, rank]) => `WHEN '${status}' THEN ${rank}`);
  return `CASE ifnull(${table}.status, 'none') ${cases.join(' ')} END`;
}
