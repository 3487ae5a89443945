/**
 * Whether a volume is as it was written. SQLite notices only some damage, and only once it reads that page, so each
 * volume's checksum is kept. Its size and time spare most starts from reading it through.
 */
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { removePatiently } from '../../formats/disk.ts';
import { chunksOf, fileSource } from '../../formats/source.ts';

/** This thread's, by path. They also serve where the profile cannot be written. */
const verdicts = new Map<string, { state: string; sound: boolean }>();

function noteOf(path: string): string {
  return join(dirname(path), 'verified', basename(path, '.reference'));
}

/** The checksum, and the state of the file when it last had it. */
function readNote(path: string): { sha256: string; state: string } | undefined {
  try {
    const found = /^(\w{64}) (.*)\n$/.exec(readFileSync(noteOf(path), 'utf8'));
    return found ? { sha256: found[1], state: found[2] } : undefined;
  } catch {
    return undefined;
  }
}

function writeNote(path: string, sha256: string, state: string): void {
  try {
    mkdirSync(dirname(noteOf(path)), { recursive: true, mode: 0o700 });
    writeFileSync(noteOf(path), `${sha256} ${state}\n`);
  } catch {
    // The next start reads it through again.
  }
}

function checksumOf(path: string): string {
  const hash = createHash('sha256');
  for (const chunk of chunksOf(fileSource(path, basename(path)))) hash.update(chunk);
  return hash.digest('hex');
}

function passesCheck(path: string): boolean {
  const db = new Database(path, { readonly: true, fileMustExist: true });
  try {
    return db.pragma('integrity_check(1)', { simple: true }) === 'ok';
  } catch (error) {
    if (/CORRUPT|NOTADB|SQLITE_ERROR/.test((error as { code?: string }).code ?? '')) return false;
    throw error;
  } finally {
    db.close();
  }
}

function judge(path: string, state: string, thorough: boolean): boolean {
  const note = readNote(path);
  if (note?.state === state && !thorough) return true;
  // A volume of an earlier release has no checksum yet.
  if (!note && !passesCheck(path)) return false;
  const sha256 = checksumOf(path);
  const sound = !note || sha256 === note.sha256;
  writeNote(path, note?.sha256 ?? sha256, sound ? state : '');
  return sound;
}

function stateOf(path: string): string {
  const { size, mtimeNs, ino } = statSync(path, { bigint: true });
  return `${size} ${mtimeNs} ${ino}`;
}

/** For a volume that has just been written. */
export function vouchFor(path: string): void {
  writeNote(path, checksumOf(path), stateOf(path));
}

/** Throws where the file is missing or cannot be read. `thorough` reads it through even where it seems unchanged. */
export function isSound(path: string, thorough = false): boolean {
  const state = stateOf(path);
  const known = verdicts.get(path);
  if (known?.state === state && !known.sound) return false;
  const isSettled = known?.state === state && !thorough && readNote(path)?.state !== '';
  const sound = isSettled || judge(path, state, thorough);
  verdicts.set(path, { state, sound });
  return sound;
}

/** For a volume that is about to be replaced or deleted. */
export function dropChecksum(path: string): void {
  removePatiently(noteOf(path));
}
