/** Keeps the earlier state of rows outside the concepts, by triggers, so that plain SQL on them can be undone. */
import { prepared, type ReadHandle, type WriteHandle } from '../handle.ts';
import { WATCHED_TABLES } from '../revisions.ts';

interface Recording {
  change: number;
  tables: Set<string>;
}

/** The change that is open on each connection. */
export const recordings = new WeakMap<ReadHandle, Recording>();

function columnsOf(db: ReadHandle, table: string): string[] {
  return prepared<string>(db, 'SELECT name FROM pragma_table_info(?)').pluck().all(table);
}

/** SQL for a row of `table`, called `alias`, as JSON. */
export function rowJson(db: ReadHandle, table: string, alias: string): string {
  const members = columnsOf(db, table).map((name) => `'${name}', ${alias}."${name}"`);
  return `json_object(${members.join(', ')})`;
}

/** The triggers are temporary: they belong to this connection and are no part of the file. */
export function watchTables(db: ReadHandle): void {
  db.function('change_touching', (table: string) => {
    const recording = recordings.get(db);
    recording?.tables.add(table);
    return recording?.change ?? null;
  });
  for (const table of WATCHED_TABLES) {
    const change = `change_touching('${table}')`;
    for (const event of ['INSERT', 'UPDATE', 'DELETE']) {
      const [row, image] = event === 'INSERT' ? ['new.id', 'NULL'] : ['old.id', rowJson(db, table, 'old')];
      const keep = `
        INSERT INTO images SELECT ${change}, '${table}', ${row}, ${image}
        WHERE NOT EXISTS (SELECT 1 FROM images WHERE change = ${change} AND table_name = '${table}' AND row = ${row})`;
      db.exec(`
        CREATE TEMP TRIGGER watch_${table}_${event} AFTER ${event} ON main.${table} WHEN ${change} IS NOT NULL
        BEGIN ${keep}; END`);
    }
  }
}

/** Null deletes the row. A row that has since taken its unique key gives way. */
export function putRow(db: WriteHandle, table: string, row: number, image: string | null): void {
  prepared(db, `DELETE FROM ${table} WHERE id = ?`).run(row);
  if (image === null) return;
  const values = JSON.parse(image) as Record<string, unknown>;
  const names = Object.keys(values);
  const [columns, places] = [names.map((name) => `"${name}"`), names.map(() => '?')];
  prepared(db, `INSERT OR REPLACE INTO ${table} (${columns.join()}) VALUES (${places.join()})`).run(
    Object.values(values),
  );
}
