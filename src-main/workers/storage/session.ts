import {
  accessSync,
  chmodSync,
  constants,
  copyFileSync,
  existsSync,
  mkdtempSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, join, parse } from 'node:path';
import type { Changes, OpenTermBase } from '../../core/term-base.ts';
import { isBackupDue, makeBackup } from '../../termbase/backups.ts';
import { EntryList } from '../../termbase/editor/entry-list.ts';
import { explainFailure, readOnly, UnusableFile } from '../../termbase/failures.ts';
import type { WriteHandle } from '../../termbase/handle.ts';
import { openForWriting, type OpenOptions } from '../../termbase/open.ts';
import { changesSince, currentRevision } from '../../termbase/revisions.ts';
import { TermSearch } from '../../termbase/search/term-search.ts';
import { type Profile, termBaseId } from './profile.ts';
import { isSample, termsToTry } from './sample.ts';

const ANYONE_MAY_WRITE = 0o222;

/** The mode is asked as well as the system, because the system lets an administrator write anything. */
function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return (statSync(path).mode & ANYONE_MAY_WRITE) !== 0;
  } catch {
    return false;
  }
}

export function isReadOnly(path: string): boolean {
  const found = statSync(path, { throwIfNoEntry: false });
  // SQLite keeps its log beside the file, so the folder counts too. On Windows a folder's mode means nothing.
  const folderLocked = process.platform !== 'win32' && !isWritable(dirname(path));
  return found?.isFile() === true && (!isWritable(path) || folderLocked);
}

/** Even to read, SQLite would put files beside the term base. On a copy it is free to, and to store models. */
function workingCopy(path: string, profile: Profile): string {
  const copy = join(mkdtempSync(join(profile.folder('read-only'), 'copy-')), 'copy');
  for (const part of ['', '-wal'].filter((part) => existsSync(path + part))) {
    copyFileSync(path + part, copy + part);
    chmodSync(copy + part, 0o600);
  }
  return copy;
}

interface SessionOptions extends Pick<OpenOptions, 'create' | 'migrations'> {
  /** What an earlier thread had open for this term base. */
  file?: string;
}

/** One open term base, with what the storage thread keeps in memory about it. */
export class Session {
  readonly db: WriteHandle;
  readonly search: TermSearch;
  readonly list: EntryList;
  readonly #profile: Profile;
  readonly #path: string;
  readonly #file: string;
  #reported: number;

  constructor(profile: Profile, path: string, { create, file, migrations }: SessionOptions = {}) {
    this.#profile = profile;
    this.#path = path;
    this.#file = file ?? (isReadOnly(path) ? workingCopy(path, profile) : path);
    try {
      this.db = openForWriting(this.#file, {
        create: create && !this.#readOnly,
        shownAs: path,
        migrations,
        beforeMigration: (db) =>
          void (this.#readOnly || makeBackup(db, profile.backupFolder(path), 'migration')),
      });
    } catch (error) {
      this.#removeCopy();
      throw error;
    }
    this.search = new TermSearch(this.db);
    this.list = new EntryList(this.db, this.search);
    this.#reported = currentRevision(this.db);
  }

  get #readOnly(): boolean {
    return this.#file !== this.#path;
  }

  describe(): OpenTermBase {
    const path = this.#path;
    const sample = isSample(this.db);
    const name = sample ? 'Sample' : parse(path).name;
    const info = { id: termBaseId(path), name, path, sample, readOnly: this.#readOnly };
    return { info: sample ? { ...info, termsToTry: termsToTry() } : info, file: this.#file };
  }

  /** Comes before every change by the user. */
  prepareToWrite(): void {
    if (this.#readOnly || isReadOnly(this.#path)) throw readOnly(this.#path);
    if (!existsSync(this.#path)) {
      throw new UnusableFile(
        `The term base ${this.#path} was moved or deleted, so nothing was changed. Open it from its new place.`,
      );
    }
    const folder = this.#profile.backupFolder(this.#path);
    try {
      if (!isSample(this.db) && isBackupDue(this.db, folder)) makeBackup(this.db, folder, 'daily');
    } catch (error) {
      // Damage must stop the change. A profile folder without room must not: the next change tries again.
      if (explainFailure(error, this.#path) instanceof UnusableFile) throw error;
    }
  }

  /** What any process has committed since this was last asked. */
  news(): Changes | undefined {
    if (this.db.inTransaction) return undefined;
    const changes = changesSince(this.db, this.#reported);
    if (changes.revision === this.#reported) return undefined;
    this.#reported = changes.revision;
    return changes;
  }

  close(): void {
    this.db.close();
    this.#removeCopy();
  }

  #removeCopy(): void {
    if (this.#readOnly) rmSync(dirname(this.#file), { recursive: true, force: true, maxRetries: 3 });
  }
}
