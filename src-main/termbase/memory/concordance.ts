import type { Concordance, ConcordanceLine, ConcordanceQuery } from '../../core/memory.ts';
import type { Segment } from '../../engine/proposal.ts';
import { prepared } from '../handle.ts';
import { type MemoryStore, serving } from './memories.ts';
import { DISTINCT_SEGMENT } from './segments.ts';
import { marksOf, phraseOf, queryOf } from './words.ts';

const MATCHES = `FROM segment_words CROSS JOIN segment ON segment.id = segment_words.rowid
  JOIN memory ON memory.id = segment.memory_id WHERE segment_words MATCH @match AND ${DISTINCT_SEGMENT}`;
/** Of a memory's matches, so many are sorted. The rest follow as they were imported, so that a common word is no slower. */
const SORTED = 10_000;

/** Memory by memory, and shortest segments first: in those the translation of the words is easiest to pick out. */
export function searchMemory(
  stores: readonly MemoryStore[],
  { query, side, offset, limit, ...direction }: ConcordanceQuery,
): Concordance {
  const phrase = phraseOf(query, true);
  const lines: ConcordanceLine[] = [];
  let total = 0;
  if (phrase.words.length === 0) return { total, lines };
  for (const each of serving(stores, direction)) {
    const { db, reference, memories, source, target } = each;
    const columns = side === 'both' ? [source, target] : [each[side]];
    const match = columns.map((column) => queryOf(column, phrase)).join(' OR ');
    const all = `SELECT text_${source} AS source, text_${target} AS target, memory.name AS memory, segment.id ${MATCHES}`;
    const page = (sql: string, from: number): void => {
      const values = { match, memories, limit: limit - lines.length, offset: from };
      for (const row of prepared<Segment & { memory: string }>(db, `${sql} LIMIT @limit OFFSET @offset`).all(
        values,
      )) {
        lines.push({
          source: row.source,
          target: row.target,
          memory: reference ?? row.memory,
          sourceMarks: side === 'target' ? [] : marksOf(row.source, phrase),
          targetMarks: side === 'source' ? [] : marksOf(row.target, phrase),
        });
      }
    };
    // A reference is one memory with no segment twice, so its index can be counted alone.
    const count =
      reference === undefined
        ? prepared<number>(db, `SELECT count(*) ${MATCHES}`).pluck().get({ match, memories })!
        : prepared<number>(db, 'SELECT count(*) FROM segment_words WHERE segment_words MATCH ?')
            .pluck()
            .get(match)!;
    const first = Math.max(0, offset - total);
    if (lines.length < limit && first < SORTED)
      page(`SELECT * FROM (${all} LIMIT ${SORTED}) ORDER BY length(source), id`, first);
    if (lines.length < limit && count > SORTED) page(all, Math.max(SORTED, first));
    total += count;
  }
  return { total, lines };
}
