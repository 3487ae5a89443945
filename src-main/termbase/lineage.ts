/** What a term base file tells of where it comes from, by which the profile knows it from its copies. */
import { accessSync, constants, statSync } from 'node:fs';
import Database from 'better-sqlite3';
import { prepared, type ReadHandle, type WriteHandle } from './handle.ts';
import { BUSY_TIMEOUT_MS, tokenOf } from './log.ts';
import { APPLICATION_ID, formatVersion } from './migrations/index.ts';
import { identityOf, readProperty, writeProperty } from './properties.ts';
import { currentRevision } from './revisions.ts';

export interface Lineage {
  identity?: string;
  /** One from each profile that has changed this file, or a file that it was copied from. The latest is last. */
  signatures: string[];
  revision: number;
  /** Tells two states of one revision apart. */
  seal: string;
}

/** For a file of any format. */
export function readLineage(db: ReadHandle): Lineage {
  return db.transaction(() => ({
    identity: identityOf(db),
    signatures: signaturesOf(db),
    revision: currentRevision(db),
    seal: formatVersion(db) > 1 ? tokenOf(db) : '',
  }))();
}

function signaturesOf(db: ReadHandle): string[] {
  return readProperty(db, 'signatures')?.split(' ') ?? [];
}

export function sign(db: WriteHandle, signature: string): void {
  const others = signaturesOf(db).filter((other) => other !== signature);
  writeProperty(db, 'signatures', [...others, signature].join(' '));
}

/** The time of the latest change, which a copy that went its own way before it does not have. */
export function latestChangeAt(db: ReadHandle): string | undefined {
  return prepared<string>(db, 'SELECT at FROM changes WHERE undone IS NULL ORDER BY id DESC').pluck().get();
}

export function hasChangeAt(db: ReadHandle, at: string): boolean {
  return prepared(db, 'SELECT 1 FROM changes WHERE at = ?').get(at) !== undefined;
}

/** Reads a term base as it is, without checking or migrating it. Undefined where that fails. */
export function peek<Result>(path: string, read: (db: ReadHandle) => Result): Result | undefined {
  let db: ReadHandle | undefined;
  try {
    // Beside a read-only file, SQLite would leave a log that later keeps it from being written.
    accessSync(path, constants.W_OK);
    // A connection that may write tidies up after itself, but would also fold in a log that may be another file's.
    const readonly = Boolean(statSync(`${path}-wal`, { throwIfNoEntry: false })?.size);
    db = new Database(path, { readonly, fileMustExist: true, timeout: BUSY_TIMEOUT_MS });
    return db.pragma('application_id', { simple: true }) === APPLICATION_ID ? read(db) : undefined;
  } catch {
    return undefined;
  } finally {
    db?.close();
  }
}
