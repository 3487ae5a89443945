/** How one direction of the term base has grown, and what was decided, day by day. */
import { type Direction, languagesMatch } from '../core/languages.ts';
import { prepared, type ReadHandle } from './handle.ts';
import { inLanguage } from './languages.ts';

export interface ActivityDay {
  /** YYYY-MM-DD, in local time. Days on which nothing happened are left out. */
  day: string;
  /** Concepts with both languages by the end of the day. */
  concepts: number;
  /** Proposals accepted as they were. */
  accepted: number;
  /** Accepted in the reviewer's own wording. */
  edited: number;
  rejected: number;
}

type Decisions = Direction & Omit<ActivityDay, 'concepts'>;

export function readActivity(db: ReadHandle, { from, to }: Direction): ActivityDay[] {
  const firstIn = (language: string): string => `min(added_at) FILTER (WHERE ${inLanguage(db, language)})`;
  // A concept counts from the day that it had both languages. Over two values, max() is null where either is.
  const growth = prepared<{ day: string; added: number }>(
    db,
    `SELECT date(since, 'localtime') AS day, count(*) AS added
     FROM (SELECT max(${firstIn(from)}, ${firstIn(to)}) AS since FROM terms GROUP BY concept)
     WHERE since IS NOT NULL GROUP BY day`,
  ).all();
  const decisions = prepared<Decisions>(
    db,
    `SELECT date(at, 'localtime') AS day, source_language AS "from", target_language AS "to",
       sum(decision = 'accepted' AND NOT edited) AS accepted, sum(edited) AS edited,
       sum(decision = 'rejected') AS rejected
     FROM decisions GROUP BY 1, 2, 3`,
  )
    .all()
    .filter((row) => languagesMatch(row.from, from) && languagesMatch(row.to, to));

  let concepts = 0;
  return [...new Set([...growth, ...decisions].map(({ day }) => day))].sort().map((day) => {
    concepts += growth.find((row) => row.day === day)?.added ?? 0;
    const rows = decisions.filter((row) => row.day === day);
    const sum = (kind: 'accepted' | 'edited' | 'rejected'): number =>
      rows.reduce((total, row) => total + row[kind], 0);
    return { day, concepts, accepted: sum('accepted'), edited: sum('edited'), rejected: sum('rejected') };
  });
}
