/** Reads the review queue. */
import type { Direction } from '../../core/languages.ts';
import { prepared, type ReadHandle } from '../handle.ts';
import { IS_OF_JOB } from '../jobs.ts';
import type { BulkPreview, QueueItem, QueuePage } from './items.ts';
import { fromWaiting, IS_PENDING, IS_SKIPPED } from './waiting.ts';

const ORDERS = {
  confidence: 'confidence DESC NULLS LAST, id',
  doubt: 'best IS NULL AND pending IS NOT 0, confidence NULLS FIRST, id',
  added: 'id',
  term: 'key, id',
};

export interface QueueQuery extends Direction {
  sort: keyof typeof ORDERS;
  offset: number;
  limit?: number;
  /** Only the terms of this job. */
  job?: number;
}

type Row = Omit<QueueItem, 'skipped' | 'pending' | 'best'> & {
  isSkipped: number;
  isPending: number;
  best: string | null;
};

export function listQueue(db: ReadHandle, query: QueueQuery): QueuePage {
  const { from, to, sort, offset, limit = -1, job = null } = query;
  const waiting = `${fromWaiting(db, { from, to })} AND ${IS_OF_JOB}`;
  const rows = prepared<Row>(
    db,
    `SELECT id, term, origin, context, nullif(concept, 0) AS concept, best,
       ${IS_SKIPPED} AS isSkipped, ${IS_PENDING} AS isPending
     ${waiting} ORDER BY isSkipped, ${ORDERS[sort]} LIMIT @limit OFFSET @offset`,
  ).all({ from, to, job, limit, offset });
  const [counts] = prepared<Omit<QueuePage, 'items'>>(
    db,
    `SELECT count(*) AS total, total(${IS_PENDING}) AS pending, total(${IS_SKIPPED}) AS skipped ${waiting}`,
  ).all({ from, to, job });
  const items = rows.map(({ isSkipped, isPending, best, ...item }) => ({
    ...item,
    skipped: isSkipped === 1,
    pending: isPending === 1,
    best: best === null ? null : (JSON.parse(best) as QueueItem['best']),
  }));
  return { items, ...counts };
}

/** Skipped terms are left out: the reviewer has seen them and was not convinced. */
export function previewBulkAccept(
  db: ReadHandle,
  direction: Direction & { job?: number },
  threshold: number,
): BulkPreview {
  const { items } = listQueue(db, { ...direction, sort: 'confidence', offset: 0 });
  const preview: BulkPreview = { items: [], withWarnings: 0, pending: 0 };
  for (const { id, term, best, pending } of items.filter((item) => !item.skipped)) {
    if (pending) preview.pending++;
    else if (!best || best.confidence < threshold) continue;
    else if (best.warnings.length > 0) preview.withWarnings++;
    else
      preview.items.push({
        id,
        term,
        target: best.text,
        confidence: best.confidence,
        reference: best.reference,
      });
  }
  return preview;
}
