/** A publisher's files that were brought on a disk, to a computer that is offline. */
import { type Direction, languageName } from '../../core/languages.ts';
import type { PublishedId } from '../../core/library.ts';
import { Problem } from '../../core/problem.ts';
import type { Source } from '../../formats/source.ts';
import type { Volume } from '../../termbase/library/volumes.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import { allFilesOf, filesFor, PUBLISHED } from './catalogue.ts';
import { hashOf, tagsOf } from './downloads.ts';
import { buildVolume } from './install.ts';

interface Brought {
  volume: Volume;
  /** Whether every file is one that a download would have brought. */
  pinned: boolean;
  warnings: string[];
}

/** With a direction, only its two languages are kept. */
export function publishedVolume(
  ctx: StorageContext,
  id: PublishedId,
  sources: Source[],
  direction?: Direction,
): Brought {
  const { name, caution } = PUBLISHED[id];
  const [known, expected] = [allFilesOf(id), direction ? filesFor(id, direction) : []];
  const placeOf = (sha256: string): number => known.findIndex((file) => file.sha256 === sha256);
  const files = [...new Map(sources.map((source) => [hashOf(source), source]))]
    .map(([sha256, source]) => ({
      source,
      sha256,
      language: expected.find((file) => file.sha256 === sha256)?.language,
    }))
    // The order in which they were chosen must not change the volume.
    .sort((a, b) => placeOf(a.sha256) - placeOf(b.sha256) || a.sha256.localeCompare(b.sha256));
  const volume = buildVolume(ctx, ctx.store.profile.library, id, files, direction && tagsOf(direction));
  if (volume.entries === 0) {
    const wanted = direction
      ? `both ${languageName(direction.from)} and ${languageName(direction.to)}`
      : 'two languages';
    throw new Problem(
      'bad-input',
      `No entry in these files of ${name} has ${wanted}. Add the files of both languages together.`,
    );
  }
  const pinned = files.every(({ sha256 }) => placeOf(sha256) >= 0);
  const lacking = expected.filter(({ sha256 }) => !files.some((file) => file.sha256 === sha256)).length;
  const warnings = caution ? [`${name}: ${caution}`] : [];
  if (!pinned)
    warnings.push(`These are not the very files of ${name} that Termwright knows, and are read as they are.`);
  else if (lacking > 0)
    warnings.push(`${lacking} of the ${expected.length} files of ${name} were not among them.`);
  return { volume, pinned, warnings };
}
