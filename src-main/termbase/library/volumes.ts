/**
 * A volume is one file of the profile's library: a reference's entries or segments for some languages, in the tables of a term
 * base. It appears whole or not at all, and never changes. Its name is a hash of what it was made from.
 */
import { createHash, randomUUID } from 'node:crypto';
import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import type { Entry } from '../../core/entry.ts';
import { namesIn, removePatiently, renamePatiently } from '../../formats/disk.ts';
import { rowsOf } from '../concepts/rows.ts';
import { insertRows } from '../concepts/table.ts';
import { explainFailure } from '../failures.ts';
import type { ReadHandle, WriteHandle } from '../handle.ts';
import { storedLanguages } from '../languages.ts';
import { listMemories } from '../memory/memories.ts';
import type { MemoryPlace } from '../memory/writer.ts';
import { migrate, MIGRATIONS } from '../migrations/index.ts';
import { openForReading } from '../open.ts';
import { countConcepts } from '../stats.ts';
import { dropChecksum, isSound, vouchFor } from './soundness.ts';

export interface Volume {
  name: string;
  languages: string[];
  entries: number;
}

const CACHE_KIB = 4 * 1024;
/** Holds the index of a million segments' digests, which is written in random order. */
const MEMORY_CACHE_KIB = 64 * 1024;
/** A draft as old as this was left by a process that was killed. */
const ABANDONED_MS = 60 * 60 * 1000;
const COPIED = {
  concepts: 'id, external_id, subject, definition, note, definitions, fields',
  terms: 'id, concept, language, text, key, status, part_of_speech, gender, context, source, note, fields',
};

export function volumeName(madeFrom: Iterable<unknown>): string {
  const hash = createHash('sha256');
  for (const part of madeFrom) hash.update(JSON.stringify(part));
  return hash.digest('hex').slice(0, 24);
}

/** A name comes from a term base, which may come from anyone, so it must not be able to lead out of the library. */
function pathOf(library: string, name: string): string {
  return join(library, `${name.replace(/\W/g, '')}.reference`);
}

export function hasVolume(library: string, name: string): boolean {
  return existsSync(pathOf(library, name));
}

/** Undefined where it is missing or damaged. `thorough` reads all of it to find out. */
export function openVolume(library: string, name: string, thorough = false): ReadHandle | undefined {
  let db: ReadHandle | undefined;
  try {
    if (isSound(pathOf(library, name), thorough)) db = openForReading(pathOf(library, name));
    if (db && (storedLanguages(db).length > 0 || listMemories(db).length > 0)) return db;
  } catch {
    // It is reported, and getting it again replaces it.
  }
  db?.close();
  return undefined;
}

function described(db: ReadHandle, name: string): Volume {
  const memory = listMemories(db).at(0);
  if (memory) return { name, languages: memory.languages, entries: memory.segments };
  return { name, languages: storedLanguages(db), entries: countConcepts(db) };
}

export function findVolume(library: string, name: string, thorough = false): Volume | undefined {
  const db = openVolume(library, name, thorough);
  try {
    return db && described(db, name);
  } finally {
    db?.close();
  }
}

/** False where a reader on Windows still has it open. */
export function discardVolume(library: string, name: string): boolean {
  try {
    rmSync(pathOf(library, name), { force: true });
    dropChecksum(pathOf(library, name));
    return true;
  } catch {
    return false;
  }
}

export function discardDrafts(library: string, olderThanMs = -Infinity): void {
  for (const name of namesIn(library).filter((name) => name.includes('.draft'))) {
    const written = statSync(join(library, name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - written > olderThanMs) removePatiently(join(library, name));
  }
}

/** A path in the library for a file that is not finished. */
export function draftIn(library: string): string {
  mkdirSync(library, { recursive: true, mode: 0o700 });
  discardDrafts(library, ABANDONED_MS);
  return join(library, `${randomUUID()}.draft`);
}

function save(db: ReadHandle, library: string, name: string): void {
  const draft = draftIn(library);
  try {
    db.prepare('VACUUM INTO ?').run(draft);
    const file = openSync(draft, 'r+');
    try {
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    // Another process may have made the same volume meanwhile, and have it open.
    if (findVolume(library, name, true)) return;
    dropChecksum(pathOf(library, name));
    renamePatiently(draft, pathOf(library, name));
    vouchFor(pathOf(library, name));
  } finally {
    removePatiently(draft);
  }
}

/** `fill` returns the name. A volume with no entries is not kept. */
function makeVolume(library: string, fill: (db: WriteHandle) => string): Volume {
  // A nameless database lives in memory while it is small, and vanishes however the thread ends.
  const db = new Database('') as WriteHandle;
  try {
    db.pragma(`cache_size = -${CACHE_KIB}`);
    migrate(db, MIGRATIONS, () => undefined);
    const volume = described(db, fill(db));
    if (volume.entries > 0) save(db, library, volume.name);
    return volume;
  } catch (error) {
    throw explainFailure(error, library);
  } finally {
    db.close();
  }
}

export function writeVolume(library: string, name: string, entries: Iterable<Entry>): Volume {
  return makeVolume(library, (db) => {
    db.transaction(() => {
      for (const entry of entries) insertRows(db, null, rowsOf(entry, ''));
    })();
    return name;
  });
}

/** The entries of a term base file that nobody is writing to, without its history. `owner` goes into the name. */
export function copyVolume(library: string, file: string, owner: string, checkpoint: () => void): Volume {
  return makeVolume(library, (db) => {
    db.prepare('ATTACH ? AS original').run(file);
    db.exec(`
      INSERT INTO concepts (${COPIED.concepts}, created_at, changed_at)
        SELECT ${COPIED.concepts}, '', '' FROM original.concepts;
      INSERT INTO terms (${COPIED.terms}, origin, added_at) SELECT ${COPIED.terms}, 'imported', '' FROM original.terms;
      DETACH original`);
    return volumeName(
      (function* (): Generator {
        yield owner;
        for (const [table, columns] of Object.entries(COPIED)) {
          const rows = db.prepare(`SELECT json_array(${columns}) FROM ${table} ORDER BY id`).pluck();
          for (const row of rows.iterate()) {
            checkpoint();
            yield row;
          }
        }
      })(),
    );
  });
}

/** `fill` writes one memory. The volume keeps no name of it: another term base may know the same segments by another. */
export function memoryVolume(library: string, fill: (place: MemoryPlace) => void): Volume {
  return makeVolume(library, (db) => {
    db.pragma(`cache_size = -${MEMORY_CACHE_KIB}`);
    db.transaction(() => fill({ db, reliesOn: () => undefined }))();
    db.exec("UPDATE memory SET name = '', imported_at = ''");
    return volumeName(db.prepare('SELECT hex(digest) FROM segment ORDER BY id').pluck().iterate());
  });
}
