import type { Stats } from '../core/term-base.ts';
import { prepared, type ReadHandle } from './handle.ts';

export function countConcepts(db: ReadHandle): number {
  return prepared<number>(db, 'SELECT count(*) FROM concepts').pluck().get() ?? 0;
}

export function readStats(db: ReadHandle): Stats {
  return db.transaction(() => {
    const counts = prepared<[string, number]>(
      db,
      'SELECT language, count(*) FROM terms GROUP BY language ORDER BY 2 DESC, 1',
    )
      .raw()
      .all();
    return {
      concepts: countConcepts(db),
      terms: counts.reduce((sum, [, count]) => sum + count, 0),
      languages: Object.fromEntries(counts),
    };
  })();
}

export function readSubjects(db: ReadHandle): { subject: string; concepts: number }[] {
  return prepared<{ subject: string; concepts: number }>(
    db,
    'SELECT subject, count(*) AS concepts FROM concepts WHERE subject IS NOT NULL GROUP BY subject',
  ).all();
}
