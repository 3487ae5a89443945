/** Turns a publisher's files into a volume of the library. */
import { basename } from 'node:path';
import type { Entry } from '../../core/entry.ts';
import type { Direction } from '../../core/languages.ts';
import type { PublishedId } from '../../core/library.ts';
import { Problem } from '../../core/problem.ts';
import type { OnProgress } from '../../core/progress.ts';
import { joinOnIds } from '../../formats/library/join.ts';
import { openPublished } from '../../formats/library/published.ts';
import { fileSource, type Source } from '../../formats/source.ts';
import { findVolume, type Volume, writeVolume } from '../../termbase/library/volumes.ts';
import type { Context } from '../../threads/messages.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import { filesFor, type PinnedFile, PUBLISHED } from './catalogue.ts';
import { downloadPath, type Ingredient, nameFor, tagsOf } from './downloads.ts';

/** With `languages`, the volume holds only those. */
export function buildVolume(
  ctx: Context,
  library: string,
  id: PublishedId,
  files: readonly (Ingredient & { source: Source })[],
  languages?: readonly string[],
): Volume {
  const name = nameFor(id, files, languages);
  const stage = `Installing ${PUBLISHED[id].name}`;
  function* read(): Generator<Entry> {
    for (const [place, { source, language }] of files.entries()) {
      ctx.progress({ stage, fraction: place / (files.length + 1) });
      const file = openPublished(source);
      if (file?.id !== id) throw new Problem('bad-input', `${source.name} has changed meanwhile. Try again.`);
      yield* file.read(language);
    }
    ctx.progress({ stage, fraction: files.length / (files.length + 1) });
  }
  function* entries(): Generator<Entry> {
    for (const entry of id === 'abbreviations' ? read() : joinOnIds(read(), languages)) {
      ctx.checkpoint();
      // A dictionary's ids only served the join.
      yield PUBLISHED[id].kind === 'dictionary' ? { ...entry, externalId: undefined } : entry;
    }
  }
  return findVolume(library, name, true) ?? writeVolume(library, name, entries());
}

/** From the files that have been downloaded. One at a time: threads side by side would take twice the memory. */
export function installPublished(
  ctx: ReaderContext,
  { ids, ...direction }: Direction & { ids: PublishedId[] },
): { id: PublishedId; volume: Volume }[] {
  ctx.letGo();
  const { library } = ctx.termBase;
  const languages = tagsOf(direction);
  return ids.map((id, place) => {
    const files = filesFor(id, direction);
    const progress: OnProgress = ({ stage, fraction }) =>
      ctx.progress({ stage, fraction: (place + (fraction ?? 0)) / ids.length });
    const opened = (file: PinnedFile): PinnedFile & { source: Source } => ({
      ...file,
      source: fileSource(downloadPath(library, file), basename(file.path)),
    });
    // Where the volume is there, its downloads need not be.
    const volume =
      findVolume(library, nameFor(id, files, languages), true) ??
      buildVolume({ ...ctx, progress }, library, id, files.map(opened), languages);
    return { id, volume };
  });
}
