import type { Database } from 'better-sqlite3';
import { FIRST_FORMAT } from './001-first-format.ts';
import { WHOLE_FILE } from './002-whole-file.ts';
import { importsAndJobs } from './003-imports-and-jobs.ts';

/** "TWTB" in ASCII. It tells a term base from any other SQLite file. */
export const APPLICATION_ID = 0x54575442;

export type Migration = (db: Database) => void;

function running(sql: string): Migration {
  return (db) => void db.exec(sql);
}

/** The format version is the number of migrations applied. A released migration is never edited. */
export const MIGRATIONS: readonly Migration[] = [running(FIRST_FORMAT), running(WHOLE_FILE), importsAndJobs];

export function formatVersion(db: Database): number {
  return db.pragma('user_version', { simple: true }) as number;
}

/** Each step commits with its version number, so an interrupted migration leaves a whole, older format. */
export function migrate(db: Database, migrations: readonly Migration[], before: () => void): void {
  const isNew = formatVersion(db) === 0;
  for (let version = formatVersion(db); version < migrations.length; version++) {
    if (!isNew) before();
    db.transaction(() => {
      // Another process may have got here first.
      if (formatVersion(db) !== version) return;
      migrations[version](db);
      db.pragma(`application_id = ${APPLICATION_ID}`);
      db.pragma(`user_version = ${version + 1}`);
    }).immediate();
  }
}
