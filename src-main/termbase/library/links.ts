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
import type { ReadHandle, WriteHandle } from '../handle.ts';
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
  /** Another term base has taken its place. */
  replaced?: true;
}

/** What links ask of the profile, which knows one file from another. A link has the id of its file. */
export interface Files {
  /** Call it before the file is copied. What it returns tells the file's id from that copy. */
  identify: (path: string) => (copy: ReadHandle) => string;
  isOpen: (path: string) => boolean;
}

const APPLICATION_ID_OFFSET = 68;
const COPIED_PARTS = ['', '-wal'];

class Replaced extends Error {}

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

export function linkFile(library: string, link: string): string {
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
  const known = readLink(library, link);
  return known !== undefined && !known.replaced && existsSync(known.path);
}

function writeLink(library: string, link: string, content: Link): void {
  const file = linkFile(library, link);
  mkdirSync(dirname(file), { recursive: true });
  writeAtomically(file, 'The library', [JSON.stringify(content)]);
}

/** The link stays, so a new copy is made when it is next followed. False where a copy could not be deleted. */
export function discardCopies(library: string, link: string): boolean {
  const known = readLink(library, link);
  const names = known ? [known.volume.name, ...known.outdated] : [];
  return !names.map((name) => discardVolume(library, name)).includes(false);
}

export function discardLink(library: string, link: string): boolean {
  const discarded = discardCopies(library, link);
  if (discarded) removePatiently(linkFile(library, link));
  return discarded;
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

/**
 * `work` is given a checked copy, in the present format, so that the file itself is never held open or written.
 * `beforeMigration` sees the copy as it was.
 */
export function withCopyOf<Result>(
  library: string,
  { path, name }: { path: string; name: string },
  work: (copy: WriteHandle) => Result,
  beforeMigration?: (old: ReadHandle) => void,
): Result {
  const state = stateOf(path);
  return withDraft(library, (draft) => {
    for (const part of COPIED_PARTS.filter((part) => existsSync(path + part))) {
      copyFileSync(path + part, draft + part);
      chmodSync(draft + part, 0o600);
    }
    if (stateOf(path) !== state)
      throw new Problem('storage', `${name} is being changed by another program. Try again in a moment.`);
    const db = openForWriting(draft, { shownAs: name, beforeMigration });
    try {
      return work(db);
    } finally {
      db.close();
    }
  });
}

/** Copies the entries of the term base at `path` as they are now. With `expected`, only if it is that link's file. */
export function linkTermBase(
  library: string,
  path: string,
  { identify, checkpoint, expected }: Pick<Files, 'identify'> & { checkpoint: () => void; expected?: string },
): { link: string; volume: Volume } {
  const [idOf, state] = [identify(path), stateOf(path)];
  let link = '';
  const volume = withCopyOf(
    library,
    { path, name: path },
    (copy) => {
      link ||= idOf(copy);
      copy.close();
      if (expected !== undefined && link !== expected) throw new Replaced();
      return copyVolume(library, copy.name, link, checkpoint);
    },
    (old) => void (link ||= idOf(old)),
  );
  const earlier = readLink(library, link);
  const outdated = (earlier ? [earlier.volume.name, ...earlier.outdated] : []).filter(
    (name) => name !== volume.name && !discardVolume(library, name),
  );
  writeLink(library, link, { path, state, volume, outdated });
  return { link, volume };
}

/** A term base that is gone, replaced or cannot be read goes on being consulted as it last was. */
function latestVolume(library: string, link: string, { identify, isOpen }: Files): Volume | undefined {
  const known = readLink(library, link);
  // Even reading the open term base's own file would drop SQLite's locks on it.
  if (!known || !existsSync(known.path) || isOpen(known.path)) return known?.volume;
  const { path, volume } = known;
  const state = stateOf(path);
  const upToDate =
    state === known.state && !known.replaced && (volume.entries === 0 || hasVolume(library, volume.name));
  if (upToDate || failed.get(link) === state) return volume;
  try {
    return linkTermBase(library, path, { identify, checkpoint: () => undefined, expected: link }).volume;
  } catch (error) {
    failed.set(link, state);
    if (error instanceof Replaced) writeLink(library, link, { ...known, replaced: true });
    return volume;
  }
}

/** Brings in the changes of the term bases that this one consults. That is nobody's decision, so no step of undo. */
export function followLinks(db: WriteHandle, library: string, files: Files): void {
  for (const { link, enabled, volumes } of readListed(db)) {
    const latest = link !== null && enabled ? latestVolume(library, link, files) : undefined;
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
