import { join, resolve } from 'node:path';
import { Problem } from '../../core/problem.ts';
import { type Changes, type OpenTermBase, TERM_BASE_EXTENSION } from '../../core/term-base.ts';
import { UnusableFile } from '../../termbase/failures.ts';
import { setAside } from '../../termbase/restore.ts';
import { Profile } from './profile.ts';
import { fillSample, isSample } from './sample.ts';
import { Session } from './session.ts';

export interface StorageData {
  home: string;
  /** False for a one-shot command, which leaves "last opened" alone. */
  background: boolean;
  /** What was open when the previous thread ended. */
  current?: OpenTermBase;
}

export type StorageNotice = { opened: OpenTermBase } | { changed: Changes };

/** The state of the storage thread: the profile, and the term base that is current. */
export class Store {
  readonly profile: Profile;
  readonly background: boolean;
  readonly #notify: (notice: StorageNotice) => void;
  #session?: Session;
  current?: OpenTermBase;
  /** The term base that the app was started on, which may have failed to open. */
  wanted?: string;

  constructor({ home, background, current }: StorageData, notify: (notice: StorageNotice) => void) {
    this.profile = new Profile(home);
    this.background = background;
    this.current = current;
    this.#notify = notify;
  }

  /** Opened again after a crash or a restore. */
  get session(): Session {
    if (!this.current) throw new Problem('storage', 'No term base is open. Create or open one.');
    return (this.#session ??= new Session(this.profile, this.current.info.path, { file: this.current.file }));
  }

  open(path: string, create = false): OpenTermBase {
    return this.#adopt(new Session(this.profile, resolve(path), { create }));
  }

  /** `notice` says why it stands in for the term base last opened, which is tried again at the next start. */
  openSample(notice?: string): OpenTermBase {
    const path = join(this.profile.folder(), `sample.${TERM_BASE_EXTENSION}`);
    let session: Session;
    try {
      session = new Session(this.profile, path, { create: true });
    } catch (error) {
      if (!(error instanceof UnusableFile)) throw error;
      setAside(path);
      session = new Session(this.profile, path, { create: true });
    }
    if (!isSample(session.db)) fillSample(session.db);
    return this.#adopt(session, notice);
  }

  announceChanges(): void {
    try {
      const changed = this.#session?.news();
      if (changed) this.#notify({ changed });
    } catch {
      // Nobody asked, so nobody is told: the next operation meets the same fault and explains it.
    }
  }

  close(): void {
    this.#session?.close();
    this.#session = undefined;
  }

  #adopt(session: Session, notice?: string): OpenTermBase {
    const opened = session.describe();
    session.news();
    this.close();
    this.#session = session;
    this.current = opened;
    if (notice) opened.info.notice = notice;
    else this.#remember(opened);
    this.#notify({ opened });
    return opened;
  }

  #remember({ info }: OpenTermBase): void {
    try {
      if (!info.sample) this.profile.remember(info.path);
      if (this.background) this.profile.setLastOpened(info.sample ? null : info.path);
    } catch {
      // A profile folder that cannot be written is no reason to keep a term base shut.
    }
  }
}
