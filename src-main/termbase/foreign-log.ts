/** Tells, before SQLite sees it, whether a log that was left behind belongs to the file beside it. See log.ts. */

import { closeSync, openSync, readSync, statSync } from 'node:fs';
import Database from 'better-sqlite3';
import { removePatiently, renamePatiently } from '../formats/disk.ts';
import { explainFailure, UnusableFile } from './failures.ts';
import { BUSY_TIMEOUT_MS, MARK, NO_TOKEN, TOKEN_LENGTH } from './log.ts';

const FIRST_SEALED_FORMAT = 2;
/** Positions in SQLite's file format. */
const [FORMAT_AT, LOG_HEADER, LOG_PAGE_SIZE_AT, FRAME_HEADER, COMMIT_AT] = [60, 32, 8, 24, 4];
/** A whole number of pages of any size, so no seal is cut in two. */
const CHUNK = 2 ** 20;

function* piecesOf(path: string, start: number, length: number): Generator<Buffer> {
  const [file, buffer] = [openSync(path, 'r'), Buffer.alloc(length)];
  try {
    for (let at = start, read; (read = readSync(file, buffer, 0, length, at)) > 0; at += length)
      yield buffer.subarray(0, read);
  } finally {
    closeSync(file);
  }
}

/** 0 where the file ends before it. */
function numberAt(path: string, position: number): number {
  const [bytes] = piecesOf(path, position, 4);
  return bytes?.length === 4 ? bytes.readUInt32BE() : 0;
}

/** Each as its two tokens. */
function sealsIn(bytes: Buffer): string[][] {
  const seals: string[][] = [];
  for (let at = bytes.indexOf(MARK); at >= 0; at = bytes.indexOf(MARK, at + 1))
    seals.push(
      [0, 1]
        .map((place) => at + MARK.length + place * TOKEN_LENGTH)
        .map((start) => bytes.toString('latin1', start, start + TOKEN_LENGTH)),
    );
  return seals;
}

/** Undefined where the log holds no commit, so that nothing of it would be replayed. */
function tokensInLog(log: string): Set<string> | undefined {
  const pageSize = numberAt(log, LOG_PAGE_SIZE_AT);
  if (pageSize > CHUNK) return undefined;
  const tokens = new Set<string>();
  let committed = false;
  for (const frame of piecesOf(log, LOG_HEADER, FRAME_HEADER + pageSize)) {
    committed ||= frame.length > FRAME_HEADER && frame.readUInt32BE(COMMIT_AT) !== 0;
    for (const token of sealsIn(frame).flat()) tokens.add(token);
  }
  return committed ? tokens : undefined;
}

/** A file that was left in the middle of a fold can bear two, or none. */
function tokensInFile(file: string): string[] {
  if (numberAt(file, FORMAT_AT) < FIRST_SEALED_FORMAT) return [NO_TOKEN];
  const tokens: string[] = [];
  for (const chunk of piecesOf(file, 0, CHUNK)) tokens.push(...sealsIn(chunk).map(([token]) => token));
  return tokens;
}

/** A connection that only reads sees the file through the log, and leaves both as they are. */
function isSoundWithLog(path: string): boolean {
  const db = new Database(path, { readonly: true, timeout: BUSY_TIMEOUT_MS });
  try {
    return db.pragma('integrity_check(1)', { simple: true }) === 'ok';
  } catch (error) {
    if (explainFailure(error, path) instanceof UnusableFile) return false;
    throw error;
  } finally {
    db.close();
  }
}

function logBelongs(path: string): boolean {
  const inLog = tokensInLog(`${path}-wal`);
  if (!inLog) return true;
  if (!statSync(path, { throwIfNoEntry: false })?.size) return false;
  const inFile = tokensInFile(path);
  const shared = inFile.filter((token) => inLog.has(token));
  if (shared.some((token) => token !== NO_TOKEN)) return true;
  if (shared.length === 0 && inLog.size > 0 && inFile.length > 0) return false;
  // One of the two has no seal, as in format 1.
  return isSoundWithLog(path);
}

/** Renames a log that belongs to another file than the one now at `path`. Returns its new name. */
export function setAsideForeignLog(path: string): string | undefined {
  const log = `${path}-wal`;
  const before = statSync(log, { throwIfNoEntry: false });
  if (!before || before.size <= LOG_HEADER) return undefined;
  // A log that changes while it is read is in use, by a program that has this very file open.
  const isInUse = (): boolean => {
    const now = statSync(log, { throwIfNoEntry: false });
    return now?.size !== before.size || now.mtimeMs !== before.mtimeMs;
  };
  try {
    if (logBelongs(path) || isInUse()) return undefined;
  } catch (error) {
    if (isInUse()) return undefined;
    throw error;
  }
  const aside = `${log}.unused-${new Date().toISOString().replaceAll(':', '-')}`;
  renamePatiently(log, aside);
  removePatiently(`${path}-shm`);
  return aside;
}
