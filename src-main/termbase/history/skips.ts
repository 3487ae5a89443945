/** Whether a queued term is skipped is a column of the queue's cache. History keeps it as if it were a row. */
import { prepared, type ReadHandle, type WriteHandle } from '../handle.ts';

/** In the place of a table's name among the images. */
export const SKIPS = 'skips';

/** Null where the term is not skipped. */
export function skipImage(db: ReadHandle, item: number): string | null {
  return prepared(db, 'SELECT 1 FROM queue_state WHERE item = ? AND skipped').get(item) ? 'true' : null;
}

export function putSkip(db: WriteHandle, item: number, skipped: boolean): void {
  const sql =
    'INSERT INTO queue_state (item, skipped) VALUES (?, ?) ON CONFLICT DO UPDATE SET skipped = excluded.skipped';
  prepared(db, sql).run(item, Number(skipped));
}
