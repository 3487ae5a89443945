import { join, parse } from 'node:path';
import { Problem } from '../../core/problem.ts';
import type { Changes, OpenTermBase, TermBaseInfo } from '../../core/term-base.ts';
import { fileNumberOf } from '../../formats/disk.ts';
import { isBackupDue, makeBackup } from '../../termbase/backups.ts';
import { backupFailure, goneAway, readOnly, UnusableFile } from '../../termbase/failures.ts';
import { type Fate, FileWatch } from '../../termbase/file-watch.ts';
import type { ReadHandle, WriteHandle } from '../../termbase/handle.ts';
import { followLinks } from '../../termbase/library/links.ts';
import { type Lineage, readLineage, sign } from '../../termbase/lineage.ts';
import { foldLog, inWriteTransaction, removeEmptyLog } from '../../termbase/log.ts';
import { openForWriting, type OpenOptions } from '../../termbase/open.ts';
import { changesSince, currentRevision } from '../../termbase/revisions.ts';
import { fillSample, isSample, termsToTry } from '../../termbase/sample.ts';
import type { Places } from './known/known-files.ts';
import type { KnownFile } from './known/records.ts';
import { type Profile, termBaseId } from './profile.ts';
import { isMarkedReadOnly, isReadOnly, makeWorkingCopy, removeWorkingCopy } from './read-only.ts';

interface SessionOptions extends Pick<OpenOptions, 'create' | 'migrations' | 'warn'> {
  /** Fills a new term base with the sample. */
  sample?: boolean;
}

/** How soon a change to a term base that serves as a reference shows. */
const FOLLOW_INTERVAL_MS = 1000;
/** How soon the profile's record of the file follows a change, so that a run of changes costs few writes. */
const NOTE_INTERVAL_MS = 1000;

/** One open term base, with what the storage thread keeps in memory about it. */
export class Session {
  readonly db: WriteHandle;
  readonly info: TermBaseInfo;
  readonly #profile: Profile;
  readonly #warn?: (message: string) => void;
  readonly #watch: FileWatch;
  #known: KnownFile;
  /** The revision before the user's first change. */
  #unchanged?: number;
  #reported: number;
  #followedAt = -Infinity;

  constructor(profile: Profile, path: string, { create, sample, migrations, warn }: SessionOptions = {}) {
    const readOnly = isReadOnly(path);
    const file = readOnly ? makeWorkingCopy(path, profile.folderOrSpare('read-only')) : path;
    let db: WriteHandle | undefined;
    let met: ReturnType<Profile['known']['meet']> | undefined;
    try {
      this.db = db = openForWriting(file, {
        create: create && !readOnly,
        shownAs: path,
        migrations,
        warn,
        beforeMigration: (old) => {
          met ??= profile.known.meet(path, old);
          if (!readOnly) backUpBeforeMigration(old, path, profile.known.placesOf(met.known).backups);
        },
      });
      met ??= profile.known.meet(path, db);
      if (sample && !isSample(db)) fillSample(db);
      this.info = { id: termBaseId(path), name: parse(path).name, path, sample: isSample(db), readOnly };
      if (this.info.sample) Object.assign(this.info, { name: 'Sample', termsToTry: termsToTry() });
    } catch (error) {
      db?.close();
      if (readOnly) removeWorkingCopy(file);
      throw error;
    }
    this.#profile = profile;
    this.#warn = warn;
    this.#watch = new FileWatch(db);
    this.#reported = currentRevision(db);
    this.#known = met.known;
    this.#note(this.#lineage());
    if (met.original && !this.info.sample) warn?.(startsAfresh(path, met.original));
  }

  get known(): KnownFile {
    return this.#known;
  }

  get places(): Places {
    return this.#profile.known.placesOf(this.#known);
  }

  describe(): OpenTermBase {
    const { info, db } = this;
    return {
      info,
      file: db.name,
      models: this.places.models,
      spareModels: join(this.#profile.spare, 'models'),
      privateFolder: this.places.privateFolder,
      library: this.#profile.library,
    };
  }

  /** Whether a path is this term base's, or names its file in another way. */
  isAt(path: string): boolean {
    return path === this.info.path || fileNumberOf(path) === this.#watch.fileNumber;
  }

  fate(): Fate {
    return this.#watch.fate();
  }

  requireWritable(): void {
    const { path } = this.info;
    // SQLite would go on writing to the file that it has open, where nobody will look again.
    if (this.fate() !== 'there') throw goneAway(path);
    if (this.info.readOnly || isMarkedReadOnly(path)) throw readOnly(path);
    this.#unchanged ??= currentRevision(this.db);
  }

  backUpIfDue(): void {
    const { path, sample } = this.info;
    const folder = this.places.backups;
    try {
      if (!sample && isBackupDue(this.db, folder)) makeBackup(this.db, folder, 'daily');
    } catch (error) {
      // Damage must stop the change. A profile folder without room must not: the next change tries again.
      const problem = backupFailure(error, path, folder);
      if (problem instanceof UnusableFile) throw problem;
      this.#warn?.(`${problem.message} Your changes are saved, but have no backup until then.`);
    }
  }

  /** Finishes folding the log into the file. Returns what any process has committed since this was last called. */
  keepUp(): Changes | undefined {
    if (this.db.inTransaction) return undefined;
    this.#sign();
    if (Math.abs(Date.now() - this.#known.seenAt) > NOTE_INTERVAL_MS) this.#note(this.#lineage());
    this.#followLinks();
    const fault = foldLog(this.db);
    if (fault) {
      this.#warn?.(
        `The latest changes are saved beside ${this.info.path}, but could not be written into it (${fault}). Free some disk space before you copy or move it.`,
      );
    }
    const changes = changesSince(this.db, this.#reported);
    if (changes.revision === this.#reported) return undefined;
    this.#reported = changes.revision;
    return changes;
  }

  close(): void {
    const fate = this.fate();
    // SQLite does neither of these itself for a file that has moved.
    if (fate !== 'replaced') foldLog(this.db);
    const lineage = this.#lineage();
    this.db.close();
    this.#note(lineage);
    if (fate === 'gone') removeEmptyLog(this.db.name);
    if (this.info.readOnly) removeWorkingCopy(this.db.name);
  }

  /** Only once the user has changed the file, so that looking at it, or a change that fails, leaves its bytes alone. */
  #sign(): void {
    const { signature, signer } = this.#known;
    if (signer === signature || currentRevision(this.db) <= (this.#unchanged ?? Infinity)) return;
    try {
      if (this.fate() === 'there') inWriteTransaction(this.db, () => sign(this.db, signature));
      this.#note(this.#lineage());
    } catch {
      // Tried again soon. Until then the file is known by its number.
    }
  }

  /** Undefined where it would not be that of the known file. */
  #lineage(): Lineage | undefined {
    try {
      return !this.info.readOnly && this.fate() === 'there' ? readLineage(this.db) : undefined;
    } catch {
      return undefined;
    }
  }

  #note(lineage?: Lineage): void {
    if (!lineage || this.#known.seals.at(-1) === lineage.seal) return;
    this.#known = this.#profile.known.note(this.#known, this.info.path, lineage);
  }

  #followLinks(): void {
    if (performance.now() - this.#followedAt < FOLLOW_INTERVAL_MS) return;
    try {
      const { library, known } = this.#profile;
      const files = { identify: known.identify, isOpen: (path: string) => this.isAt(path) };
      if (this.fate() === 'there') followLinks(this.db, library, files);
    } catch {
      // The reference stays as it was, and the next attempt comes soon.
    }
    this.#followedAt = performance.now();
  }
}

function startsAfresh(path: string, original: KnownFile): string {
  const where = original.path === path ? 'that was in its place' : `that was at ${original.path}`;
  return (
    `${path} is a copy of the term base ${where}, or has come from another disk, so it starts without that file's backups, settings and kept exports. ` +
    'The earlier backups are not lost: choose Backups in the window, or run "former-term-bases".'
  );
}

function backUpBeforeMigration(db: ReadHandle, path: string, folder: string): void {
  try {
    makeBackup(db, folder, 'migration');
  } catch (error) {
    const problem = backupFailure(error, path, folder);
    if (problem instanceof UnusableFile) throw problem;
    const why = 'The term base is in an older format, and is backed up before it is updated.';
    throw new Problem('storage', `${why} ${problem.message}`, { cause: error });
  }
}
