/** Turns a publisher's files into a volume of the library. Downloads are kept there too, under their hashes. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Entry } from '../../core/entry.ts';
import type { Direction } from '../../core/languages.ts';
import type { PublishedId } from '../../core/library.ts';
import { Problem } from '../../core/problem.ts';
import type { OnProgress } from '../../core/progress.ts';
import { joinOnIds } from '../../formats/library/join.ts';
import { openPublished } from '../../formats/library/published.ts';
import { chunksOf, fileSource, type Source } from '../../formats/source.ts';
import { writeAtomically } from '../../formats/write/atomic-file.ts';
import { findVolume, type Volume, volumeName, writeVolume } from '../../termbase/library/volumes.ts';
import type { Job } from '../../threads/messages.ts';
import type { ReaderJob } from '../../threads/reader.ts';
import type { StorageJob } from '../../threads/storage/serve-storage.ts';
import { filesFor, type PinnedFile, PUBLISHED, publishedTag } from './catalogue.ts';

/** Raise it when a reader comes to read the same files differently, so that their volumes get new names. */
const READERS_VERSION = 2;

type Ingredient = Pick<PinnedFile, 'sha256' | 'language'>;

export function hashOf(source: Source): string {
  const hash = createHash('sha256');
  for (const chunk of chunksOf(source)) hash.update(chunk);
  return hash.digest('hex');
}

export function tagsOf({ from, to }: Direction): string[] {
  return [from, to].map(publishedTag).sort();
}

/** The same files give the same name on every computer, whether they were downloaded or came from a disk. */
export function nameFor(files: readonly Ingredient[], languages?: readonly string[]): string {
  return volumeName([READERS_VERSION, languages ?? null, files.map(({ sha256 }) => sha256).sort()]);
}

export function downloadPath(library: string, { sha256 }: PinnedFile): string {
  return join(library, 'downloads', sha256);
}

export function hasArrived(library: string, file: PinnedFile): boolean {
  const path = downloadPath(library, file);
  return existsSync(path) && hashOf(fileSource(path, path)) === file.sha256;
}

export function keepDownload(
  job: StorageJob,
  { file, bytes }: { file: PinnedFile; bytes: Uint8Array },
): void {
  const path = downloadPath(job.store.profile.library, file);
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  writeAtomically(path, `The download in ${dirname(path)}`, [bytes]);
}

/** With `languages`, the volume holds only those. */
export function buildVolume(
  job: Job,
  library: string,
  id: PublishedId,
  files: readonly (Ingredient & { source: Source })[],
  languages?: readonly string[],
): Volume {
  const name = nameFor(files, languages);
  const stage = `Installing ${PUBLISHED[id].name}`;
  function* read(): Generator<Entry> {
    for (const [place, { source, language }] of files.entries()) {
      job.progress({ stage, fraction: place / (files.length + 1) });
      const file = openPublished(source);
      if (file?.id !== id) throw new Problem('bad-input', `${source.name} has changed meanwhile. Try again.`);
      yield* file.read(language);
    }
    job.progress({ stage, fraction: files.length / (files.length + 1) });
  }
  function* entries(): Generator<Entry> {
    for (const entry of joinOnIds(read(), languages)) {
      job.checkpoint();
      // A dictionary's ids only served the join.
      yield PUBLISHED[id].kind === 'dictionary' ? { ...entry, externalId: undefined } : entry;
    }
  }
  return findVolume(library, name, true) ?? writeVolume(library, name, entries());
}

/** From the files that have been downloaded. One at a time: threads side by side would take twice the memory. */
export function installPublished(
  job: ReaderJob,
  { ids, ...direction }: Direction & { ids: PublishedId[] },
): { id: PublishedId; volume: Volume }[] {
  job.letGo();
  const { library } = job.termBase;
  const languages = tagsOf(direction);
  return ids.map((id, place) => {
    const files = filesFor(id, direction);
    const progress: OnProgress = ({ stage, fraction }) =>
      job.progress({ stage, fraction: (place + (fraction ?? 0)) / ids.length });
    const opened = (file: PinnedFile): PinnedFile & { source: Source } => ({
      ...file,
      source: fileSource(downloadPath(library, file), basename(file.path)),
    });
    // Where the volume is there, its downloads need not be.
    const volume =
      findVolume(library, nameFor(files, languages), true) ??
      buildVolume({ ...job, progress }, library, id, files.map(opened), languages);
    return { id, volume };
  });
}
