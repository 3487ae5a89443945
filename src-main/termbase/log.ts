/**
 * SQLite commits to a log beside the file. People copy, rename and sync the file alone, so the log is folded into it
 * after every commit. A kill can still leave a log behind, and SQLite would replay that into whatever file it finds.
 * So every commit also renews the file's seal: a random token, stored with the one that it replaces. A log holds
 * every seal since it was last empty, and belongs only to a file that bears one of them.
 */
import { randomBytes } from 'node:crypto';
import { statSync } from 'node:fs';
import { removePatiently } from '../formats/disk.ts';
import { prepared, type ReadHandle, type WriteHandle } from './handle.ts';

/** The file, the log and the log's index. */
export const FILE_PARTS = ['', '-wal', '-shm'];

/** Outlasts an ordinary import by another process. */
export const BUSY_TIMEOUT_MS = 15_000;
/** Outlasts a look-up. Behind a slower reader, folding is left for the next attempt. */
const FOLD_TIMEOUT_MS = 200;

/** A seal is this mark, the token and the token before it. The mark lets it be found without SQLite. */
export const MARK = 'termwright-seal:';
export const TOKEN_LENGTH = 32;
/** What a file that has no seal yet counts as bearing. */
export const NO_TOKEN = '0'.repeat(TOKEN_LENGTH);

/** The connections that have committed something that is not in the file yet. */
const unfolded = new WeakSet<ReadHandle>();
const ownTokens = new WeakMap<ReadHandle, string>();

export function tokenOf(db: ReadHandle): string {
  const seal = prepared<string>(db, 'SELECT value FROM seal').pluck().get() ?? '';
  return seal.slice(MARK.length, MARK.length + TOKEN_LENGTH);
}

/** The token of the connection's latest commit, where it has made one since this was last asked. */
export function takeOwnToken(db: ReadHandle): string | undefined {
  const token = ownTokens.get(db);
  ownTokens.delete(db);
  return token;
}

/** Returns the new token. */
export function renewSeal(db: ReadHandle, previous = tokenOf(db)): string {
  const token = randomBytes(TOKEN_LENGTH / 2).toString('hex');
  prepared(db, 'UPDATE seal SET value = ?').run(MARK + token + previous);
  return token;
}

/** The one way to write. All or nothing: when this returns, the work is on the disk. */
export function inWriteTransaction<Result>(
  db: WriteHandle,
  work: () => Result,
  { keep = true } = {},
): Result {
  if (db.inTransaction) return work();
  db.exec('BEGIN IMMEDIATE');
  try {
    const result = work();
    if (keep) {
      const token = renewSeal(db);
      db.exec('COMMIT');
      ownTokens.set(db, token);
      foldLog(db, { written: true });
    }
    return result;
  } finally {
    // SQLite rolls back by itself after some failures, such as a full disk.
    if (db.inTransaction) db.exec('ROLLBACK');
  }
}

/** Does nothing unless this connection has `written`, now or before. Returns the code of a disk fault, if any. */
export function foldLog(db: ReadHandle, { written = false } = {}): string | undefined {
  if (written) unfolded.add(db);
  if (!unfolded.has(db)) return undefined;
  db.pragma(`busy_timeout = ${FOLD_TIMEOUT_MS}`);
  try {
    if (db.pragma('wal_checkpoint(TRUNCATE)', { simple: true }) === 0) unfolded.delete(db);
    return undefined;
  } catch (error) {
    const { code = 'unknown' } = error as { code?: string };
    return /BUSY|LOCKED/.test(code) ? undefined : code;
  } finally {
    db.pragma(`busy_timeout = ${BUSY_TIMEOUT_MS}`);
  }
}

export function removeEmptyLog(path: string): void {
  if (statSync(`${path}-wal`, { throwIfNoEntry: false })?.size) return;
  for (const part of FILE_PARTS.slice(1)) removePatiently(path + part);
}
