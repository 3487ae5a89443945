import { statSync } from 'node:fs';
import { parse } from 'node:path';
import type { Changes, OpenTermBase } from '../../core/term-base.ts';
import { isBackupDue, makeBackup } from '../../termbase/backups.ts';
import { EntryList } from '../../termbase/editor/entry-list.ts';
import { explainFailure, readOnly, UnusableFile } from '../../termbase/failures.ts';
import type { WriteHandle } from '../../termbase/handle.ts';
import { openForWriting, type OpenOptions } from '../../termbase/open.ts';
import { changesSince, currentRevision } from '../../termbase/revisions.ts';
import { TermSearch } from '../../termbase/search/term-search.ts';
import { type Profile, termBaseId } from './profile.ts';
import { isReadOnly, makeWorkingCopy, removeWorkingCopy } from './read-only.ts';
import { isSample, termsToTry } from './sample.ts';

interface SessionOptions extends Pick<OpenOptions, 'create' | 'migrations'> {
  /** What an earlier thread had open for this term base. */
  file?: string;
}

function inodeOf(path: string): bigint | undefined {
  return statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
}

/** One open term base, with what the storage thread keeps in memory about it. */
export class Session {
  readonly db: WriteHandle;
  readonly search: TermSearch;
  readonly list: EntryList;
  readonly #profile: Profile;
  readonly #path: string;
  readonly #file: string;
  readonly #inode?: bigint;
  #reported: number;

  constructor(profile: Profile, path: string, { create, file, migrations }: SessionOptions = {}) {
    this.#profile = profile;
    this.#path = path;
    this.#file = file ?? (isReadOnly(path) ? makeWorkingCopy(path, profile.folder('read-only')) : path);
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
    this.#inode = inodeOf(path);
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
    // SQLite would go on writing to the file that it has open, where nobody will look again.
    if (inodeOf(this.#path) !== this.#inode) {
      throw new UnusableFile(
        `The term base ${this.#path} was moved, replaced or deleted, so nothing was changed. Open it again.`,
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
    if (this.#readOnly) removeWorkingCopy(this.#file);
  }
}
