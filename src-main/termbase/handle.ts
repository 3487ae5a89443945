import type { Database, Statement } from 'better-sqlite3';

declare const writable: unique symbol;

/** A connection to a term base of the current format. */
export type ReadHandle = Database;
/** Only `openForWriting` makes one, and only the storage thread calls that. */
export type WriteHandle = ReadHandle & { readonly [writable]: true };

const statements = new WeakMap<ReadHandle, Map<string, Statement>>();

/** Compiles each statement once for each connection. The SQL must come from a bounded set of texts. */
export function prepared<Row = unknown>(db: ReadHandle, sql: string): Statement<unknown[], Row> {
  let known = statements.get(db);
  if (!known) statements.set(db, (known = new Map<string, Statement>()));
  let statement = known.get(sql);
  if (!statement) known.set(sql, (statement = db.prepare(sql)));
  return statement as Statement<unknown[], Row>;
}
