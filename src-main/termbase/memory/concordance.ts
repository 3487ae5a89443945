import type { Concordance, ConcordanceLine, ConcordanceQuery } from '../../core/memory.ts';
import type { Segment } from '../../engine/proposal.ts';
import { prepared, type ReadHandle } from '../handle.ts';
import { orientations } from './memories.ts';
import { DISTINCT_SEGMENT } from './segments.ts';
import { marksOf, phraseOf, queryOf } from './words.ts';

const MATCHES = `FROM segment_words CROSS JOIN segment ON segment.id = segment_words.rowid
  JOIN memory ON memory.id = segment.memory_id WHERE segment_words MATCH @match AND ${DISTINCT_SEGMENT}`;

/** Shortest segments first: in those the translation of the words is easiest to pick out. */
export function searchMemory(
  db: ReadHandle,
  { from, to, query, side, offset, limit }: ConcordanceQuery,
): Concordance {
  const phrase = phraseOf(query, true);
  const lines: ConcordanceLine[] = [];
  let total = 0;
  if (phrase.words.length === 0) return { total, lines };
  for (const orientation of orientations(db, from, to)) {
    const { memories, source, target } = orientation;
    const columns = side === 'both' ? [source, target] : [orientation[side]];
    const match = columns.map((column) => queryOf(column, phrase)).join(' OR ');
    const rows = prepared<Segment & { memory: string }>(
      db,
      `SELECT text_${source} AS source, text_${target} AS target, memory.name AS memory ${MATCHES}
       ORDER BY length(text_${source}), segment.id LIMIT @limit OFFSET @offset`,
    ).all({ match, memories, limit: limit - lines.length, offset: Math.max(0, offset - total) });
    for (const row of rows) {
      lines.push({
        ...row,
        sourceMarks: side === 'target' ? [] : marksOf(row.source, phrase),
        targetMarks: side === 'source' ? [] : marksOf(row.target, phrase),
      });
    }
    total += prepared(db, `SELECT count(*) ${MATCHES}`).pluck().get({ match, memories }) as number;
  }
  return { total, lines };
}
