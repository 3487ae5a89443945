/**
 * Which file is which. A copy has its original's bytes, and a path may come to hold any file, so neither says whose
 * backups, models and settings these are. In doubt, it is another file: it starts afresh, and nothing is deleted.
 */
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { namesIn, removePatiently } from '../../../formats/disk.ts';
import type { ReadHandle } from '../../../termbase/handle.ts';
import { type Files, linkFile } from '../../../termbase/library/links.ts';
import { type Lineage, peek, readLineage } from '../../../termbase/lineage.ts';
import { type FileMark, isSameFile, markOf, mayBeSameFile } from './file-mark.ts';
import { inherit, inheritedBy } from './inherited.ts';
import {
  forgottenSignatures,
  freeId,
  type KnownFile,
  readRecords,
  recordsFolder,
  removeRecord,
  saveRecord,
  shortHash,
  wasAt,
} from './records.ts';

/** Work that makes no revision, such as proposing for the queue, can renew the seal many times. */
const KEPT_SEALS = 50;

/** Where the profile keeps what is one file's alone. None of them need exist. */
export interface Places {
  backups: string;
  models: string;
  keptExports: string;
  privateFolder: string;
  /** Is there while it serves as a reference. */
  link: string;
}

interface Sighting extends Lineage {
  path: string;
  file?: FileMark;
  signer?: string;
}

/** Neither an older state of the known file, nor one that has been worked on here as another. */
function continues(known: KnownFile, { identity, signer, revision }: Sighting): boolean {
  if (revision < known.revision) return false;
  // Format 1 gains its identity when it is migrated.
  const isKin = !known.inherited && signer === known.signer && (known.identity ?? identity) === identity;
  return signer === known.signature || isKin;
}

export class KnownFiles {
  readonly #home: string;
  readonly #recentPaths: () => string[];

  constructor(home: string, recentPaths: () => string[]) {
    this.#home = home;
    this.#recentPaths = recentPaths;
  }

  placesOf({ id }: Pick<KnownFile, 'id'>): Places {
    return {
      backups: join(this.#home, 'backups', id),
      models: join(this.#home, 'models', id),
      keptExports: join(this.#home, 'kept-exports', `${id}.json`),
      privateFolder: join(this.#home, 'private', id),
      link: linkFile(join(this.#home, 'library'), id),
    };
  }

  /** Models aside, which are only a cache. */
  holdsAnything(known: KnownFile): boolean {
    const { backups, keptExports, privateFolder, link } = this.placesOf(known);
    return (
      [keptExports, link].some(existsSync) ||
      [backups, privateFolder].some((folder) => namesIn(folder).length > 0)
    );
  }

  /** The one seen last comes first. */
  all(): KnownFile[] {
    // Listed before the records, since a folder that another process makes meanwhile has its record first.
    const folders = namesIn(join(this.#home, 'backups'));
    const records = readRecords(this.#home);
    for (const id of folders.filter((name) => /^\w+$/.test(name)))
      if (!records.some((known) => known.id === id)) inherit(this.#home, id, this.#recentPaths(), records);
    return records.sort((a, b) => b.seenAt - a.seenAt);
  }

  /**
   * The record of the file at `path`, made where it has none. `db` is that file, or a working copy of it. The records
   * are read first, or another process could note a change that makes the file seem to have gone back.
   */
  meet(path: string, db: ReadHandle, records = this.all()): { known: KnownFile; original?: KnownFile } {
    const sighting = this.#sight(path, db, records);
    const found = this.#find(db, sighting, records);
    if (found) return { known: this.#save(found, sighting) };

    const id = freeId(path, records);
    // Two processes that meet a file at once must come to the same record.
    const signature = shortHash([id, sighting.file?.number, sighting.file?.born, sighting.signer].join());
    const known = this.#save({ id, signature, seenAt: 0, revision: 0, seals: [] }, sighting);
    this.#tidy(known, records);
    const original = records.find(
      (other) =>
        other.identity === known.identity &&
        (other.path === path || !existsSync(other.path ?? '')) &&
        this.holdsAnything(other),
    );
    return { known, original };
  }

  readonly identify: Files['identify'] = (path) => {
    const records = this.all();
    return (copy) => this.meet(path, copy, records).known.id;
  };

  /** For a file that is known to be the record's own, after it has changed. */
  note(known: KnownFile, path: string, lineage: Lineage): KnownFile {
    const signer = lineage.signatures.includes(known.signature) ? known.signature : known.signer;
    return this.#save(known, { ...lineage, path, file: markOf(path), signer });
  }

  /** For a file that was damaged before it could be met where it now is. */
  relocate(known: KnownFile, path: string): KnownFile {
    return saveRecord(this.#home, { ...known, path });
  }

  /** For a file that is not open. One that is damaged or gone cannot say what it is, and goes by where it was. */
  at(path: string, records = this.all()): KnownFile | undefined {
    const read = peek(path, (db) => ({ known: this.#find(db, this.#sight(path, db, records), records) }));
    if (read) return read.known;
    const file = markOf(path);
    return (
      records.find((known) => file && known.file && isSameFile(known.file, file)) ??
      records.find((known) => wasAt(known, path))
    );
  }

  /** Those of which the profile keeps something, and whose files are not where they were last seen. */
  former(): KnownFile[] {
    const records = this.all();
    const isThere = ({ id, path = '' }: KnownFile): boolean =>
      existsSync(path) && this.at(path, records)?.id === id;
    return records.filter((known) => this.holdsAnything(known) && !isThere(known));
  }

  /** The record goes last, so that what a kill leaves can still be found and erased. */
  erase(known: KnownFile): void {
    for (const place of Object.values({ ...this.placesOf(known) })) removePatiently(place);
    removeRecord(this.#home, known);
  }

  /** Earlier releases left these behind whenever a file was moved, and they do not say whose they are. */
  eraseUnowned(): void {
    const ids = this.all().map(({ id }) => id);
    for (const folder of ['models', 'kept-exports'].map((name) => join(this.#home, name)))
      for (const name of namesIn(folder).filter((each) => /^\w+(\.json)?$/.test(each)))
        if (!ids.includes(basename(name, '.json'))) removePatiently(join(folder, name));
  }

  #sight(path: string, db: ReadHandle, records: readonly KnownFile[]): Sighting {
    const lineage = readLineage(db);
    const ours = new Set([...records.map(({ signature }) => signature), ...forgottenSignatures(this.#home)]);
    const signer = lineage.signatures.findLast((signature) => ours.has(signature));
    return { ...lineage, path, file: markOf(path), signer };
  }

  #find(db: ReadHandle, sighting: Sighting, records: readonly KnownFile[]): KnownFile | undefined {
    const { path, file, revision, seal, signer } = sighting;
    const profile = markOf(recordsFolder(this.#home));
    // Until a file has been signed, only its seal tells that it was last seen as another.
    const isAnothers = (known: KnownFile): boolean =>
      signer !== known.signature &&
      !known.seals.includes(seal) &&
      records.some(({ seals }) => seal && seals.includes(seal));
    const candidates = records.filter((known) => continues(known, sighting) && !isAnothers(known));
    const tookItsPlace = (known: KnownFile): boolean =>
      // As a sync client brings it, after work on another computer. A mere copy is in a state that has been seen.
      revision > known.revision ||
      !known.seals.includes(seal) ||
      Boolean(file && known.file && mayBeSameFile(known.file, file)) ||
      known.profile?.number !== profile?.number ||
      Boolean(known.profile?.born && profile?.born && known.profile.born !== profile.born);
    const inherited = signer ? [] : records.filter((known) => known.inherited);
    return (
      candidates.find((known) => file && known.file && isSameFile(known.file, file)) ??
      candidates.find(
        (known) =>
          wasAt(known, path) &&
          (signer === known.signature || known.identity === sighting.identity) &&
          tookItsPlace(known),
      ) ??
      inheritedBy(path, db, inherited)
    );
  }

  #save(earlier: KnownFile, { path, file, identity, signer, revision, seal }: Sighting): KnownFile {
    const { id, signature } = earlier;
    const seals = [...new Set([...(revision === earlier.revision ? earlier.seals : []), seal])];
    const known: KnownFile = {
      ...{ id, signature, path, seenAt: Date.now(), file, identity, signer, revision },
      seals: seals.slice(-KEPT_SEALS),
    };
    return saveRecord(this.#home, known);
  }

  /** Drops the records of files that came and went without work, and the models that an earlier file left at this id. */
  #tidy(newest: KnownFile, records: readonly KnownFile[]): void {
    try {
      removePatiently(this.placesOf(newest).models);
      for (const known of records)
        if (!existsSync(known.path ?? '') && !this.holdsAnything(known) && known.signer !== known.signature)
          this.erase(known);
    } catch {
      // Nothing depends on it.
    }
  }
}
