/** Which changes build on which. A change cannot be undone while a later one that builds on it stands. */
import { prepared, type ReadHandle, type WriteHandle } from '../handle.ts';

/** Notes that `change` relies on every earlier change that added or altered one of the rows. */
export function recordReliance(
  db: WriteHandle,
  change: number,
  table: string,
  rows: readonly number[],
): void {
  prepared(
    db,
    `INSERT OR IGNORE INTO reliances SELECT earlier.id, @change FROM changes earlier
     WHERE undone IS NULL AND id < @change AND id IN (
       SELECT change FROM json_each(@rows) CROSS JOIN images ON table_name = @table AND row = value
       UNION SELECT (
         SELECT iif(last_concept >= value, id, NULL) FROM changes
         WHERE first_concept <= value ORDER BY first_concept DESC LIMIT 1
       ) FROM json_each(@rows) WHERE @table = 'concepts'
     )`,
  ).run({ change, table, rows: JSON.stringify(rows) });
}

/** False where it relies on nothing, or only on changes of its own name, as a file that is imported twice does. */
export function reliesOnAnother(db: ReadHandle, change: number): boolean {
  const [repeats] = prepared<number | null>(
    db,
    `SELECT min(earlier.label = own.label) FROM reliances
     JOIN changes earlier ON earlier.id = reliances.earlier JOIN changes own ON own.id = reliances.change
     WHERE reliances.change = ?`,
  )
    .pluck()
    .all(change);
  return repeats === 0;
}

/** The label of the latest change that touched the same rows as this one, or relies on it. */
export function laterChangeBuiltOn(db: ReadHandle, id: number): string | undefined {
  return prepared<string>(
    db,
    `SELECT label FROM changes WHERE undone IS NULL AND id IN (
       SELECT later.change FROM images own JOIN images later USING (table_name, row)
       WHERE own.change = @id AND later.change > @id
       UNION SELECT later.change FROM changes own JOIN images later
         ON later.table_name = 'concepts' AND later.row BETWEEN own.first_concept AND own.last_concept
       WHERE own.id = @id AND later.change > @id
       UNION SELECT change FROM reliances WHERE earlier = @id
     ) ORDER BY id DESC`,
  )
    .pluck()
    .get({ id });
}
