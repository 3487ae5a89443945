import type { Direction } from '../../core/languages.ts';
import { prepared, type ReadHandle } from '../handle.ts';
import { fromWaiting } from './waiting.ts';

export interface WaitingDirection extends Direction {
  total: number;
}

/** Each direction has a queue of its own. These are the ones in which terms wait. */
export function waitingDirections(db: ReadHandle): WaitingDirection[] {
  return prepared<Direction>(
    db,
    'SELECT DISTINCT source_language AS "from", target_language AS "to" FROM queue',
  )
    .all()
    .map((direction) => ({
      ...direction,
      total:
        prepared<number>(db, `SELECT count(*) ${fromWaiting(db, direction)}`)
          .pluck()
          .get(direction) ?? 0,
    }))
    .filter(({ total }) => total > 0);
}
