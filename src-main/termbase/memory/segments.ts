import type { Direction } from '../../core/languages.ts';
import type { Segment } from '../../engine/proposal.ts';
import { prepared } from '../handle.ts';
import { type MemoryStore, type Serving, serving } from './memories.ts';

/** SQL: the row of `segment` is in one of the memories `@memories`, and no earlier memory holds the same. */
export const DISTINCT_SEGMENT = `+segment.memory_id IN (SELECT value FROM json_each(@memories))
  AND NOT EXISTS (SELECT 1 FROM segment AS twin CROSS JOIN memory AS other ON other.id = twin.memory_id
    WHERE twin.digest = segment.digest AND twin.memory_id < segment.memory_id)`;

/** Learning from so many characters takes about a minute, and from more adds little: the index finds the rest. */
export const MOST_CHARACTERS = 12_000_000;
/** So many segments tell how long they all are. */
const MEASURED = 500;

/** At most about `most` of the `count` that there are, evenly spaced. Only those are read. */
function spaced({ db, memories, source, target }: Serving, count: number, most: number): Segment[] {
  const columns = `text_${source} AS source, text_${target} AS target`;
  if (count <= most)
    return prepared<Segment>(db, `SELECT ${columns} FROM segment WHERE ${DISTINCT_SEGMENT} ORDER BY id`).all({
      memories,
    });
  return prepared<Segment>(
    db,
    `WITH RECURSIVE place (at) AS (
       SELECT min(id) FROM segment UNION ALL SELECT at + @step FROM place WHERE at < (SELECT max(id) FROM segment)
     ) SELECT ${columns} FROM place CROSS JOIN segment ON id = CAST(at AS INTEGER) WHERE ${DISTINCT_SEGMENT}`,
  ).all({ memories, step: count / most });
}

/**
 * The distinct segments of a direction that are learned from, in the order of import: all of them, or an even sample.
 * Small memories are taken whole, and large ones share what is left.
 */
export function readSegments(
  stores: readonly MemoryStore[],
  direction: Direction,
  mostCharacters = MOST_CHARACTERS,
): Segment[] {
  const measured = serving(stores, direction).map((each) => {
    const some = spaced(each, each.segments, MEASURED);
    const length = some.reduce((sum, { source, target }) => sum + source.length + target.length, 1);
    return { each, characters: (each.segments * length) / Math.max(1, some.length), share: 1 };
  });
  let left = mostCharacters;
  measured
    .toSorted((a, b) => a.characters - b.characters)
    .forEach((memory, done) => {
      memory.share = Math.min(1, left / (measured.length - done) / memory.characters);
      left -= memory.share * memory.characters;
    });
  return measured.flatMap(({ each, share }) => spaced(each, each.segments, share * each.segments));
}
