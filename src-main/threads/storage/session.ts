import { parse } from 'node:path';
import { Problem } from '../../core/problem.ts';
import type { Changes, OpenTermBase, TermBaseInfo } from '../../core/term-base.ts';
import { fileNumberOf } from '../../formats/disk.ts';
import { isBackupDue, makeBackup } from '../../termbase/backups.ts';
import { backupFailure, goneAway, readOnly, UnusableFile } from '../../termbase/failures.ts';
import { type Fate, FileWatch } from '../../termbase/file-watch.ts';
import { gatherBackups } from '../../termbase/gather-backups.ts';
import type { ReadHandle, WriteHandle } from '../../termbase/handle.ts';
import { followLinks } from '../../termbase/library/links.ts';
import { foldLog, removeEmptyLog } from '../../termbase/log.ts';
import { openForWriting, type OpenOptions } from '../../termbase/open.ts';
import { identityOf } from '../../termbase/properties.ts';
import { changesSince, currentRevision } from '../../termbase/revisions.ts';
import { fillSample, isSample, termsToTry } from '../../termbase/sample.ts';
import { type Profile, termBaseId } from './profile.ts';
import { isMarkedReadOnly, isReadOnly, makeWorkingCopy, removeWorkingCopy } from './read-only.ts';

interface SessionOptions extends Pick<OpenOptions, 'create' | 'migrations' | 'warn'> {
  /** Fills a new term base with the sample. */
  sample?: boolean;
}

/** How soon a change to a term base that serves as a reference shows. */
const FOLLOW_INTERVAL_MS = 1000;

/** One open term base, with what the storage thread keeps in memory about it. */
export class Session {
  readonly db: WriteHandle;
  readonly info: TermBaseInfo;
  readonly #profile: Profile;
  readonly #warn?: (message: string) => void;
  readonly #watch: FileWatch;
  #reported: number;
  #followedAt = -Infinity;

  constructor(profile: Profile, path: string, { create, sample, migrations, warn }: SessionOptions = {}) {
    const readOnly = isReadOnly(path);
    const file = readOnly ? makeWorkingCopy(path, profile.folder('read-only')) : path;
    let db: WriteHandle | undefined;
    try {
      this.db = db = openForWriting(file, {
        create: create && !readOnly,
        shownAs: path,
        migrations,
        warn,
        beforeMigration: (old) => void (readOnly || backUpBeforeMigration(old, path, profile)),
      });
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
    try {
      if (!this.info.sample) gatherBackups(profile.backupFolder(path), path, identityOf(db)!);
    } catch {
      // Tried again at the next opening. Where backups cannot be written at all, the first change says so.
    }
  }

  describe(): OpenTermBase {
    const { info, db } = this;
    return {
      info,
      file: db.name,
      models: this.#profile.modelFolder(info.path),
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

  prepareToWrite(): void {
    const { path, sample } = this.info;
    // SQLite would go on writing to the file that it has open, where nobody will look again.
    if (this.fate() !== 'there') throw goneAway(path);
    if (this.info.readOnly || isMarkedReadOnly(path)) throw readOnly(path);
    const folder = this.#profile.backupFolder(path);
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
    this.db.close();
    if (fate === 'gone') removeEmptyLog(this.db.name);
    if (this.info.readOnly) removeWorkingCopy(this.db.name);
  }

  #followLinks(): void {
    if (performance.now() - this.#followedAt < FOLLOW_INTERVAL_MS) return;
    try {
      if (this.fate() === 'there') followLinks(this.db, this.#profile.library, (path) => this.isAt(path));
    } catch {
      // The reference stays as it was, and the next attempt comes soon.
    }
    this.#followedAt = performance.now();
  }
}

function backUpBeforeMigration(db: ReadHandle, path: string, profile: Profile): void {
  const folder = profile.backupFolder(path);
  try {
    makeBackup(db, folder, 'migration');
  } catch (error) {
    const problem = backupFailure(error, path, folder);
    if (problem instanceof UnusableFile) throw problem;
    const why = 'The term base is in an older format, and is backed up before it is updated.';
    throw new Problem('storage', `${why} ${problem.message}`, { cause: error });
  }
}
