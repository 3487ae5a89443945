/** Downloads are kept in the library under their hashes, which also name the volume that is made of them. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Direction } from '../../core/languages.ts';
import type { PublishedId } from '../../core/library.ts';
import { chunksOf, fileSource, type Source } from '../../formats/source.ts';
import { writeAtomically } from '../../formats/write/atomic-file.ts';
import { volumeName } from '../../termbase/library/volumes.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import { type PinnedFile, publishedTag } from './catalogue.ts';

/** Raise one when its reader comes to read the same files differently, so that their volumes get new names. */
const READER_VERSIONS: Record<PublishedId, number> = {
  orphanet: 2,
  hpo: 2,
  ta2: 2,
  wiktionary: 3,
  abbreviations: 1,
};

export type Ingredient = Pick<PinnedFile, 'sha256' | 'language'>;

export function hashOf(source: Source): string {
  const hash = createHash('sha256');
  for (const chunk of chunksOf(source)) hash.update(chunk);
  return hash.digest('hex');
}

export function tagsOf({ from, to }: Direction): string[] {
  return [from, to].map(publishedTag).sort();
}

/** The same files give the same name on every computer, whether they were downloaded or came from a disk. */
export function nameFor(
  id: PublishedId,
  files: readonly Ingredient[],
  languages?: readonly string[],
): string {
  // The abbreviations are English alone, and serve every pair.
  const held = id === 'abbreviations' ? undefined : languages;
  return volumeName([READER_VERSIONS[id], held ?? null, files.map(({ sha256 }) => sha256).sort()]);
}

export function downloadPath(library: string, { sha256 }: PinnedFile): string {
  return join(library, 'downloads', sha256);
}

export function hasArrived(library: string, file: PinnedFile): boolean {
  const path = downloadPath(library, file);
  return existsSync(path) && hashOf(fileSource(path, path)) === file.sha256;
}

export function keepDownload(
  ctx: StorageContext,
  { file, bytes }: { file: PinnedFile; bytes: Uint8Array },
): void {
  const path = downloadPath(ctx.store.profile.library, file);
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  writeAtomically(path, `The download in ${dirname(path)}`, [bytes]);
}
