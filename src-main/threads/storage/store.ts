import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Emit } from '../../core/events.ts';
import { reportOf } from '../../core/problem.ts';
import { TERM_BASE_EXTENSION, type TermBaseInfo } from '../../core/term-base.ts';
import { goneAway, UnusableFile } from '../../termbase/failures.ts';
import { setAside } from '../../termbase/restore.ts';
import { newFlag, waitFor } from '../messages.ts';
import type { KnownFile } from './known/records.ts';
import { Profile, termBaseId } from './profile.ts';
import type { StorageData, StorageNotice } from './protocol.ts';
import { Session } from './session.ts';

/** A reader ends within moments. This only keeps a fault from hanging the thread for ever. */
const READERS_PATIENCE_MS = 30_000;

/** The state of the storage thread: the profile, and the term base that is current. */
export class Store {
  readonly profile: Profile;
  /** Those given so far, for a window that opened after them. */
  readonly warnings = new Set<string>();
  /** The current term base, or the one that the app was started on and could not open. */
  path?: string;
  readonly #data: StorageData;
  readonly #notify: (notice: StorageNotice) => void;
  #session?: Session;
  /** Why the first term base could not be opened. */
  #failure?: unknown;
  #started: boolean;
  #justReplaced = false;

  constructor(data: StorageData, notify: (notice: StorageNotice) => void) {
    this.profile = new Profile(data.home);
    this.path = data.current;
    this.#started = data.current !== undefined;
    this.#data = data;
    this.#notify = notify;
  }

  readonly emit: Emit = (event, payload) => this.#notify({ event, payload });

  /** Each warning is given once. */
  readonly warn = (message: string): void => {
    if (!this.warnings.has(message)) this.emit('warning', { message });
    this.warnings.add(message);
  };

  /** Opened again where a crash, a failed restore or a replaced file has closed it. */
  get session(): Session {
    if (!this.#started) throw this.#failure;
    return this.#session ?? this.open(this.path!);
  }

  /** Of the term base that is open, where one is. */
  get known(): KnownFile | undefined {
    return this.#session?.known;
  }

  /** Names the current term base in calls. */
  get id(): string | undefined {
    return this.#started ? termBaseId(this.path!) : undefined;
  }

  /** Opens the first term base. Where that fails, operations that need none still run: they are the way out. */
  beforeOperation(): void {
    this.#justReplaced = this.followFile();
    try {
      if (!this.#started) this.#start();
    } catch (error) {
      this.#failure = error;
    }
  }

  /** Alone, for erasing, which must not begin by making a backup. */
  requireWritable(): void {
    // The change was meant for the entries of the file that is gone.
    if (this.#justReplaced) throw goneAway(this.path!);
    this.session.requireWritable();
  }

  /** Comes before every change by the user. */
  prepareToWrite(): void {
    this.requireWritable();
    this.session.backUpIfDue();
  }

  /** After a failure, the current term base stays current. */
  open(given: string, create = false): Session {
    const path = resolve(given);
    if (this.#session?.isAt(path)) this.close();
    return this.#adopt(new Session(this.profile, path, { create, warn: this.warn }));
  }

  /** `notice` says why it stands in for the term base last opened, which is tried again at the next start. */
  openSample(notice?: string): Session {
    const { home } = this.profile;
    const name = `sample.${TERM_BASE_EXTENSION}`;
    const folder = existsSync(join(home, name)) ? home : this.profile.folderOrSpare();
    if (folder !== home)
      this.warn(`The folder ${home} cannot be written, so the sample keeps no changes. Allow writing to it.`);
    const path = join(folder, name);
    const open = (): Session =>
      new Session(this.profile, path, { sample: true, create: true, warn: this.warn });
    if (this.#session?.isAt(path)) this.close();
    try {
      return this.#adopt(open(), notice);
    } catch (error) {
      if (!(error instanceof UnusableFile)) throw error;
      setAside(path);
      return this.#adopt(open(), notice);
    }
  }

  /** Where another program has put a different file in the place of the open one, opens that. True if so. */
  followFile(): boolean {
    try {
      const fate = this.#session?.fate();
      if (fate === 'gone')
        this.warn(`The term base ${this.path} was moved or deleted. Open it again to go on working.`);
      if (fate !== 'replaced') return false;
      this.emit('warning', {
        message: `Another program replaced ${this.path}. Termwright now shows the new file.`,
      });
      this.open(this.path!);
    } catch {
      // The next operation meets the same fault and explains it.
      return !this.#session;
    }
    return true;
  }

  /** Brings every change into the file itself, and tells of those that any process has made. */
  keepUp(): void {
    try {
      const changed = this.#session?.keepUp();
      if (changed) this.emit('changed', changed);
    } catch {
      // The next operation meets the same fault and explains it.
    }
  }

  /** They let go of every file and forget what they had read. The term base stays open, and gets new ones. */
  stopReaders(): void {
    if (!this.#session) return;
    this.#endLease();
    this.#notify({ current: this.#session.info.path });
  }

  /** Stops the readers first. */
  close(): void {
    if (!this.#session) return;
    this.#endLease();
    this.#closeSession();
  }

  /** After `close`, for a term base that must not be opened again unasked. A window needs another to show. */
  leave(): void {
    if (this.#data.background) this.openSample();
  }

  /** For the end of the app, which has stopped the readers itself. */
  shutDown(): void {
    this.#closeSession();
    this.profile.close();
  }

  #endLease(): void {
    const stopReaders = newFlag();
    this.#notify({ stopReaders });
    waitFor(stopReaders, READERS_PATIENCE_MS);
  }

  #closeSession(): void {
    const session = this.#session;
    this.#session = undefined;
    session?.close();
  }

  /** The term base named, else the one last opened, else the sample. */
  #start(): void {
    const { path, create, background } = this.#data;
    try {
      const wanted = path ?? this.profile.lastOpened();
      if (wanted === null) return void this.openSample();
      this.path = resolve(wanted);
      this.open(wanted, create && path !== undefined);
    } catch (error) {
      // A window can show why the sample stands in. A command would quietly answer from the wrong term base.
      if (path !== undefined || !background) throw error;
      this.openSample(reportOf(error).message);
    }
  }

  #adopt(session: Session, notice?: string): Session {
    const { info } = session;
    this.close();
    this.#session = session;
    this.path = info.path;
    if (notice) info.notice = notice;
    else this.#remember(info);
    this.#notify({ current: info.path });
    if (this.#started || this.#failure) this.emit('opened', info);
    this.#started = true;
    return session;
  }

  #remember({ sample, path }: TermBaseInfo): void {
    try {
      if (!sample) this.profile.remember(path);
      if (this.#data.background) this.profile.setLastOpened(sample ? null : path);
    } catch {
      // A profile folder that cannot be written is no reason to keep a term base shut.
    }
  }
}
