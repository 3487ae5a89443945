import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { Problem } from '../core/problem.ts';
import { connect } from './connect.ts';
import { damaged, explainFailure, notATermBase, UnusableFile } from './failures.ts';
import type { ReadHandle, WriteHandle } from './handle.ts';
import { watchTables } from './history/images.ts';
import { APPLICATION_ID, formatVersion, migrate, type Migration, MIGRATIONS } from './migrations/index.ts';
import { WATCHED_TABLES } from './revisions.ts';

/** Outlasts an ordinary import by another process. */
const BUSY_TIMEOUT_MS = 15_000;
/** Holds the index of terms during a large import, which inserts into it in random order. */
const WRITER_CACHE_KIB = 48 * 1024;
/** The log is cut back to this after a large change. */
const LOG_SIZE_LIMIT = 16 * 2 ** 20;
/** Checking reads every term. Larger term bases open unchecked, and are read through by their daily backup. */
const CHECKED_SIZE_LIMIT = 128 * 2 ** 20;

export interface OpenOptions {
  /** Makes the term base where the file is missing or empty. */
  create?: boolean;
  /** What messages call the file, where it is a copy of another. */
  shownAs?: string;
  beforeMigration?: (db: ReadHandle) => void;
  migrations?: readonly Migration[];
}

function checkPlace(path: string, create: boolean): void {
  const found = statSync(path, { throwIfNoEntry: false });
  if (found && !found.isFile()) throw new Problem('storage', `${path} is not a file. Name a term base file.`);
  if (!found && !create) {
    throw new UnusableFile(
      `There is no term base at ${path}. Check the name, or import a glossary to create it.`,
    );
  }
  if (!existsSync(dirname(path))) {
    throw new Problem('storage', `The folder ${dirname(path)} does not exist. Create it, or choose another.`);
  }
}

function applicationId(db: ReadHandle, path: string): unknown {
  try {
    return db.pragma('application_id', { simple: true });
  } catch (error) {
    throw error instanceof Database.SqliteError && error.code === 'SQLITE_NOTADB'
      ? notATermBase(path)
      : error;
  }
}

/** Models are left out: they are most of the file, and have checksums of their own. */
function looksSound(db: ReadHandle): boolean {
  const tables = db
    .prepare<[], string>("SELECT name FROM sqlite_schema WHERE type = 'table' AND rootpage > 0")
    .pluck()
    .all();
  const models = tables.includes('model_parts')
    ? db.prepare<[], number>('SELECT total(length(bytes)) FROM model_parts').pluck().get()
    : 0;
  if (statSync(db.name).size - (models ?? 0) > CHECKED_SIZE_LIMIT) return true;
  const check = db.prepare('SELECT * FROM pragma_quick_check(?)').pluck();
  return tables.every((table) => table === 'model_parts' || check.get(table) === 'ok');
}

/** Only reads, so a file that is refused stays untouched. */
function checkContent(db: ReadHandle, path: string, create: boolean, newest: number): void {
  const id = applicationId(db, path);
  // SQLite takes a one-byte file for an empty one.
  const blank = id === 0 && !db.prepare('SELECT 1 FROM sqlite_schema').get() && statSync(db.name).size !== 1;
  if (id !== APPLICATION_ID && !(blank && create)) throw notATermBase(path);
  if (formatVersion(db) > newest) {
    throw new UnusableFile(
      `${path} was saved by a newer version of Termwright (format ${formatVersion(db)}; this one reads up to ${newest}), ` +
        'and was left as it is. Update Termwright to open it.',
    );
  }
  if (!looksSound(db)) throw damaged(path);
}

export function openForWriting(path: string, options: OpenOptions = {}): WriteHandle {
  const { create = false, shownAs = path, beforeMigration, migrations = MIGRATIONS } = options;
  let opened: ReadHandle | undefined;
  try {
    checkPlace(path, create);
    const db = (opened = connect(path, { timeout: BUSY_TIMEOUT_MS }));
    db.transaction(() => checkContent(db, shownAs, create, migrations.length))();
    db.pragma('journal_mode = WAL');
    // Every commit reaches the disk before it is acknowledged, on macOS too.
    db.pragma('synchronous = FULL');
    db.pragma('fullfsync = ON');
    db.pragma(`cache_size = -${WRITER_CACHE_KIB}`);
    db.pragma(`journal_size_limit = ${LOG_SIZE_LIMIT}`);
    db.pragma('foreign_keys = ON');
    migrate(db, migrations, () => beforeMigration?.(db));
    if (
      !WATCHED_TABLES.every((table) => db.prepare('SELECT 1 FROM sqlite_schema WHERE name = ?').get(table))
    ) {
      throw damaged(shownAs);
    }
    watchTables(db);
    return db as WriteHandle;
  } catch (error) {
    opened?.close();
    throw explainFailure(error, shownAs);
  }
}

/** For a term base that the storage thread has opened, and so has checked and migrated. */
export function openForReading(path: string): ReadHandle {
  try {
    return connect(path, { readonly: true, fileMustExist: true, timeout: BUSY_TIMEOUT_MS });
  } catch (error) {
    throw explainFailure(error, path);
  }
}
