import { prepared, type ReadHandle, type WriteHandle } from './handle.ts';

export function readProperty(db: ReadHandle, name: string): string | undefined {
  return prepared<string>(db, 'SELECT value FROM properties WHERE name = ?').pluck().get(name);
}

/** Null removes it. */
export function writeProperty(db: WriteHandle, name: string, value: string | null): void {
  prepared(db, 'DELETE FROM properties WHERE name = ?').run(name);
  if (value !== null) prepared(db, 'INSERT INTO properties VALUES (?, ?)').run(name, value);
}

/** The same for a term base under any name, for its copies and for its backups. Format 1 has none. */
export function identityOf(db: ReadHandle): string | undefined {
  return readProperty(db, 'identity');
}
