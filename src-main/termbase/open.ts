import { existsSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import Database from 'better-sqlite3';
import { Problem } from '../core/problem.ts';
import { finishErasing } from './erasing/rewrite.ts';
import { damaged, explainFailure, notATermBase, UnusableFile } from './failures.ts';
import { setAsideForeignLog } from './foreign-log.ts';
import type { ReadHandle, WriteHandle } from './handle.ts';
import { watchTables } from './history/images.ts';
import { BUSY_TIMEOUT_MS, foldLog, inWriteTransaction } from './log.ts';
import { APPLICATION_ID, formatVersion, migrate, type Migration, MIGRATIONS } from './migrations/index.ts';
import { readProperty, writeProperty } from './properties.ts';
import { WATCHED_TABLES } from './revisions.ts';

/** Holds the index of terms during a large import, which inserts into it in random order. */
const WRITER_CACHE_KIB = 48 * 1024;
/** Checking reads every term. Larger term bases open unchecked, and are read through by their daily backup. */
const CHECKED_SIZE_LIMIT = 128 * 2 ** 20;
/** Not worth rewriting the file for. */
const FEW_PAGES = 16;

export interface OpenOptions {
  /** Makes the term base where the file is missing or empty. */
  create?: boolean;
  /** What messages call the file, where it is a copy of another. */
  shownAs?: string;
  beforeMigration?: (db: ReadHandle) => void;
  migrations?: readonly Migration[];
  warn?: (message: string) => void;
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

function looksSound(db: ReadHandle): boolean {
  return (
    statSync(db.name).size > CHECKED_SIZE_LIMIT || db.pragma('quick_check(1)', { simple: true }) === 'ok'
  );
}

/** Gives back the room that a migration has freed. Without the disk space for that, the file just stays large. */
function shrinkIfDue(db: WriteHandle): void {
  if (!readProperty(db, 'shrink')) return;
  try {
    if (Number(db.pragma('freelist_count', { simple: true })) > FEW_PAGES) db.exec('VACUUM');
    inWriteTransaction(db, () => writeProperty(db, 'shrink', null));
  } catch (error) {
    if (explainFailure(error, db.name) instanceof UnusableFile) throw error;
  }
}

function eraseIfDue(db: WriteHandle, path: string, warn: OpenOptions['warn']): void {
  try {
    finishErasing(db, path);
  } catch (error) {
    if (error instanceof UnusableFile || !(error instanceof Problem)) throw error;
    warn?.(error.message);
  }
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
  const { create = false, shownAs = path, beforeMigration, warn, migrations = MIGRATIONS } = options;
  let opened: ReadHandle | undefined;
  try {
    checkPlace(path, create);
    const aside = setAsideForeignLog(path);
    if (aside) {
      warn?.(
        `${shownAs} was replaced after Termwright last closed unexpectedly. The unfinished log of the earlier file was not applied to it, and is kept as ${basename(aside)}.`,
      );
    }
    const db = (opened = new Database(path, { timeout: BUSY_TIMEOUT_MS }) as WriteHandle);
    db.transaction(() => checkContent(db, shownAs, create, migrations.length))();
    db.pragma('journal_mode = WAL');
    // Every commit reaches the disk before it is acknowledged, on macOS too.
    db.pragma('synchronous = FULL');
    db.pragma('fullfsync = ON');
    db.pragma(`cache_size = -${WRITER_CACHE_KIB}`);
    // A log that starts afresh must keep none of its old seals.
    db.pragma('journal_size_limit = 0');
    db.pragma('foreign_keys = ON');
    migrate(db, migrations, () => beforeMigration?.(db));
    if (
      ![...WATCHED_TABLES, 'seal'].every((table) =>
        db.prepare('SELECT 1 FROM sqlite_schema WHERE name = ?').get(table),
      )
    ) {
      throw damaged(shownAs);
    }
    shrinkIfDue(db);
    eraseIfDue(db, shownAs, warn);
    // A kill may have left commits in the log.
    foldLog(db, { written: Boolean(statSync(`${path}-wal`, { throwIfNoEntry: false })?.size) });
    watchTables(db);
    return db;
  } catch (error) {
    opened?.close();
    throw explainFailure(error, shownAs);
  }
}

/** For a term base that the storage thread has opened, and so has checked and migrated. */
export function openForReading(path: string): ReadHandle {
  try {
    return new Database(path, { readonly: true, fileMustExist: true, timeout: BUSY_TIMEOUT_MS });
  } catch (error) {
    throw explainFailure(error, path);
  }
}
