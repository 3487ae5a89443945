/**
 * Another term base as a reference. Readers use a copy of its entries, so its own file is never held open or written.
 * The profile remembers where it is, and the copy is made again when it has changed.
 */
import { chmodSync, copyFileSync, existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Problem } from '../../core/problem.ts';
import { removePatiently } from '../../formats/disk.ts';
import type { Source } from '../../formats/source.ts';
import { writeAtomically } from '../../formats/write/atomic-file.ts';
import type { WriteHandle } from '../handle.ts';
import { FILE_PARTS, inWriteTransaction } from '../log.ts';
import { APPLICATION_ID } from '../migrations/index.ts';
import { openForWriting } from '../open.ts';
import { addRevision } from '../revisions.ts';
import { readListed, writeListed } from './list.ts';
import { copyVolume, discardVolume, draftIn, hasVolume, type Volume } from './volumes.ts';

interface Link {
  path: string;
  /** Of the file when `volume` was copied from it. */
  state: string;
  volume: Volume;
  /** Earlier copies that could not be deleted yet. */
  outdated: string[];
}

const APPLICATION_ID_OFFSET = 68;
const COPIED_PARTS = ['', '-wal'];

/** The states in which a file could not be copied, so that it is not tried again until it changes. */
const failed = new Map<string, string>();

export function isTermBaseFile(source: Source): boolean {
  const head = source.read(0, APPLICATION_ID_OFFSET + 4);
  return (
    head.length === APPLICATION_ID_OFFSET + 4 &&
    head.toString('latin1').startsWith('SQLite format 3') &&
    head.readUInt32BE(APPLICATION_ID_OFFSET) === APPLICATION_ID
  );
}

function stateOf(path: string): string {
  return COPIED_PARTS.map((part) => {
    const found = statSync(path + part, { bigint: true, throwIfNoEntry: false });
    return found?.size ? `${found.size} ${found.mtimeNs}` : '';
  }).join();
}

function linkFile(library: string, link: string): string {
  return join(library, 'links', `${link.replace(/\W/g, '')}.json`);
}

function readLink(library: string, link: string): Link | undefined {
  try {
    return JSON.parse(readFileSync(linkFile(library, link), 'utf8')) as Link;
  } catch {
    return undefined;
  }
}

/** Whether this computer knows where the term base is, and it is still there. */
export function isReachable(library: string, link: string): boolean {
  const path = readLink(library, link)?.path;
  return path !== undefined && existsSync(path);
}

/** `work` is given the path of a term base file that is thrown away afterwards. */
export function withDraft<Result>(library: string, work: (draft: string) => Result): Result {
  const draft = draftIn(library);
  try {
    return work(draft);
  } finally {
    for (const part of FILE_PARTS) removePatiently(draft + part);
  }
}

/** Copies the entries of the term base at `path` as they are now. */
export function linkTermBase(library: string, link: string, path: string, checkpoint: () => void): Volume {
  const state = stateOf(path);
  const volume = withDraft(library, (draft) => {
    for (const part of COPIED_PARTS.filter((part) => existsSync(path + part))) {
      copyFileSync(path + part, draft + part);
      chmodSync(draft + part, 0o600);
    }
    if (stateOf(path) !== state)
      throw new Problem('storage', `${path} is being changed by another program. Try again in a moment.`);
    // Opening checks it, and brings an older format up to date.
    openForWriting(draft, { shownAs: path }).close();
    return copyVolume(library, draft, link, checkpoint);
  });
  const earlier = readLink(library, link);
  const outdated = (earlier ? [earlier.volume.name, ...earlier.outdated] : []).filter(
    (name) => name !== volume.name && !discardVolume(library, name),
  );
  const file = linkFile(library, link);
  mkdirSync(dirname(file), { recursive: true });
  writeAtomically(file, 'The library', [JSON.stringify({ path, state, volume, outdated } satisfies Link)]);
  return volume;
}

/** A term base that is gone or cannot be read goes on being consulted as it last was. */
function latestVolume(library: string, link: string, isOpen: (path: string) => boolean): Volume | undefined {
  const known = readLink(library, link);
  // Even reading the open term base's own file would drop SQLite's locks on it.
  if (!known || !existsSync(known.path) || isOpen(known.path)) return known?.volume;
  const { path, volume } = known;
  const state = stateOf(path);
  const upToDate = state === known.state && (volume.entries === 0 || hasVolume(library, volume.name));
  if (upToDate || failed.get(path) === state) return volume;
  try {
    return linkTermBase(library, link, path, () => undefined);
  } catch {
    failed.set(path, state);
    return volume;
  }
}

/** Brings in the changes of the term bases that this one consults. That is nobody's decision, so no step of undo. */
export function followLinks(db: WriteHandle, library: string, isOpen: (path: string) => boolean): void {
  for (const { link, enabled, volumes } of readListed(db)) {
    const latest = link !== null && enabled ? latestVolume(library, link, isOpen) : undefined;
    if (!latest || latest.name === volumes.at(0)?.name) continue;
    inWriteTransaction(db, () => {
      writeListed(
        db,
        readListed(db).map((listed) => (listed.link === link ? { ...listed, volumes: [latest] } : listed)),
      );
      addRevision(db, { concepts: [], tables: ['reference'] });
    });
  }
}
