import { copyFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join, parse } from 'node:path';
import { z } from 'zod';
import { shortcutOn } from '../../core/global-shortcut.ts';
import { Problem } from '../../core/problem.ts';
import { type Settings, settingsSchema } from '../../core/settings.ts';
import type { RecentTermBase } from '../../core/term-base.ts';
import { patiently, removePatiently } from '../../formats/disk.ts';
import { writeAtomically } from '../../formats/write/atomic-file.ts';
import { KnownFiles } from './known/known-files.ts';
import { freeId, shortHash, wasAt } from './known/records.ts';
import { passingFolder, removePassing, sweepPassing } from './passing-folder.ts';
import { isWritable } from './read-only.ts';

/** Term bases whose files are there stay on the list, which may be the only way back to them. */
const MAX_MISSING_RECENT = 5;
const SPARE = 'termwright-spare-';

function accountName(): string {
  try {
    return userInfo().username;
  } catch {
    return '';
  }
}

const { reviewer, theme, textSize, globalShortcut, window, languagePair } = settingsSchema.shape;

/** A value that is missing or spoilt falls back by itself, and what a newer version added is kept. */
const stored = z.looseObject({
  reviewer: reviewer.catch(accountName),
  theme: theme.catch('system'),
  textSize: textSize.catch(100),
  globalShortcut: globalShortcut
    .catch(shortcutOn(process.platform))
    .transform((keys) => shortcutOn(process.platform, keys)),
  window: window.catch(null),
  languagePairs: z.record(z.string(), languagePair).catch({}),
  recent: z.array(z.string()).catch([]),
  lastOpened: z.string().nullable().catch(null),
});
type Stored = z.infer<typeof stored>;

/** Names a path in calls. What is one file's alone goes by its `KnownFile`, since a path may come to hold another. */
export function termBaseId(path: string): string {
  return shortHash(path);
}

/** The part of a term base's private folder that can hold its words, and that every kind of erasing deletes. */
export function learnedFolder(privateFolder: string): string {
  return join(privateFolder, 'learned');
}

/** The user's own folder. Its settings are read at every use, since another process may have changed them. */
export class Profile {
  readonly home: string;
  /** Made by whatever first writes to it. */
  readonly library: string;
  readonly known: KnownFiles;
  /** Stands in for a profile that cannot be written, for this run only. Made by whatever first writes to it. */
  readonly spare = passingFolder(tmpdir(), SPARE);
  #lastRead?: Stored;

  constructor(home: string) {
    this.home = home;
    this.library = join(home, 'library');
    this.known = new KnownFiles(home, () => this.#readOrRecall().recent);
  }

  /** Makes the folder where it is missing. Only its owner may look inside, as terms are confidential. */
  folder(...names: string[]): string {
    const folder = join(this.home, ...names);
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return folder;
  }

  /** Of the file that is at a path, or was last. For one that is not known, a folder without backups. */
  backupFolder(termBase: string): string {
    const records = this.known.all();
    return this.known.placesOf(this.known.at(termBase, records) ?? { id: freeId(termBase, records) }).backups;
  }

  /** The same, or where it cannot be written, its like in the spare folder. For what need not outlast this run. */
  folderOrSpare(...names: string[]): string {
    try {
      if (isWritable(this.folder(...names))) return join(this.home, ...names);
    } catch {
      // It cannot even be made.
    }
    const folder = join(this.spare, ...names);
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return folder;
  }

  /** Deletes what processes that were killed have left of their working copies and spare folders. */
  sweep(): void {
    sweepPassing(join(this.home, 'read-only'));
    sweepPassing(tmpdir(), SPARE);
  }

  close(): void {
    if (!existsSync(this.spare)) return;
    removePassing(this.spare);
    this.sweep();
  }

  settings(termBase = ''): Settings {
    const all = this.#readOrRecall();
    return settingsSchema.parse({ ...all, languagePair: all.languagePairs[termBase] ?? null });
  }

  updateSettings({ languagePair, ...changed }: Partial<Settings>, termBase = ''): void {
    const all = this.#read();
    if (languagePair !== undefined) all.languagePairs[termBase] = languagePair;
    const given = Object.entries<unknown>(changed).filter(([, value]) => value !== undefined);
    this.#write({ ...all, ...Object.fromEntries(given) });
  }

  /** Null for the sample. */
  lastOpened(): string | null {
    return this.#read().lastOpened;
  }

  setLastOpened(lastOpened: string | null): void {
    const all = this.#read();
    if (all.lastOpened !== lastOpened) this.#write({ ...all, lastOpened });
  }

  recent(): RecentTermBase[] {
    let missing = 0;
    return this.#readOrRecall()
      .recent.map((path) => ({
        id: termBaseId(path),
        name: parse(path).name,
        path,
        missing: !existsSync(path),
      }))
      .filter((recent) => !recent.missing || missing++ < MAX_MISSING_RECENT);
  }

  pathOfRecent(id: string): string {
    const found = this.recent().find((recent) => recent.id === id);
    if (!found)
      throw new Problem('bad-input', 'That term base is no longer on the list. Open its file instead.');
    return found.path;
  }

  remember(path: string): void {
    const all = this.#read();
    const paths = this.recent().map((recent) => recent.path);
    if (paths[0] !== path) this.#write({ ...all, recent: [...new Set([path, ...paths])] });
  }

  forget(id: string): void {
    const all = this.#read();
    this.#write({ ...all, recent: all.recent.filter((path) => termBaseId(path) !== id) });
  }

  /** Takes a path out of the settings, with those that lead to nothing any more, where the file may once have been. */
  erasePath(erased?: string): void {
    const [all, records] = [this.#read(), this.known.all()];
    const isDeadEnd = (path: string): boolean =>
      !existsSync(path) && !records.some((known) => wasAt(known, path));
    const paths = [...all.recent.filter(isDeadEnd), ...(erased ? [erased] : [])];
    for (const path of paths) delete all.languagePairs[termBaseId(path)];
    const lastOpened = paths.some((path) => path === all.lastOpened) ? null : all.lastOpened;
    this.#write({ ...all, lastOpened, recent: all.recent.filter((path) => !paths.includes(path)) });
    removePatiently(join(this.home, 'settings.json.damaged'));
  }

  /** Throws where the file is there but cannot be read: settings that are written must start from the real ones. */
  #read(): Stored {
    const file = join(this.home, 'settings.json');
    let text = '{}';
    try {
      text = patiently(() => readFileSync(file, 'utf8'));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'ENOENT' && code !== 'ENOTDIR') {
        throw new Problem(
          'storage',
          `The settings in ${file} could not be read (${code}), and were left as they are. Close any program that has them open, and try again.`,
        );
      }
    }
    try {
      // Notepad may have put a byte-order mark first.
      return (this.#lastRead = stored.parse(JSON.parse(text.trim())));
    } catch {
      if (isWritable(this.home)) copyFileSync(file, `${file}.damaged`);
      return this.#lastRead ?? stored.parse({});
    }
  }

  /** For showing only. */
  #readOrRecall(): Stored {
    try {
      return this.#read();
    } catch {
      return this.#lastRead ?? stored.parse({});
    }
  }

  #write(all: Stored): void {
    writeAtomically(join(this.folder(), 'settings.json'), 'The settings file', [
      JSON.stringify(all, null, 2),
    ]);
    this.#lastRead = all;
  }
}
