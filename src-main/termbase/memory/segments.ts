import type { Segment } from '../../engine/proposal.ts';
import { prepared, type ReadHandle } from '../handle.ts';
import { orientations } from './memories.ts';

/** SQL: the row of `segment` is in one of the memories `@memories`, and no earlier memory holds the same. */
export const DISTINCT_SEGMENT = `+segment.memory_id IN (SELECT value FROM json_each(@memories))
  AND NOT EXISTS (SELECT 1 FROM segment AS twin CROSS JOIN memory AS other ON other.id = twin.memory_id
    WHERE twin.digest = segment.digest AND twin.memory_id < segment.memory_id)`;

/** Every distinct segment of a direction, in the order of import. */
export function readSegments(db: ReadHandle, from: string, to: string): Segment[] {
  return orientations(db, from, to).flatMap(({ memories, source, target }) =>
    prepared<Segment>(
      db,
      `SELECT text_${source} AS source, text_${target} AS target FROM segment WHERE ${DISTINCT_SEGMENT} ORDER BY id`,
    ).all({ memories }),
  );
}
