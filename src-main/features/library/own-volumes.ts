/** Makes volumes of the library out of a file of the user's: a glossary, a translation memory, or the Ding dictionary. */
import type { ImportReport } from '../../core/exchange.ts';
import type { ReferenceKind } from '../../core/library.ts';
import { Problem } from '../../core/problem.ts';
import type { FoundEntry } from '../../formats/glossary.ts';
import { DING, readDing } from '../../formats/library/ding.ts';
import { textOf } from '../../formats/library/published.ts';
import { openGlossary } from '../../formats/open.ts';
import { doubtsAbout, holdsSentences } from '../../formats/plausibility.ts';
import type { Source } from '../../formats/source.ts';
import { recordChange } from '../../termbase/history/change.ts';
import { withDraft } from '../../termbase/library/links.ts';
import {
  copyVolume,
  findVolume,
  memoryVolume,
  type Volume,
  volumeName,
  writeVolume,
} from '../../termbase/library/volumes.ts';
import { openForWriting } from '../../termbase/open.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import type { Given } from '../exchange/calls.ts';
import { importFiles } from '../exchange/import.ts';
import { sourceOf } from '../exchange/sources.ts';
import { takeSegments } from '../exchange/take-segments.ts';
import { Tally } from '../exchange/tally.ts';
import { hashOf } from './downloads.ts';

export interface OwnVolume {
  kind: ReferenceKind;
  volume: Volume;
  /** Of reading the file. */
  report?: ImportReport;
  /** Where they are not those of the file. */
  about?: { name: string; credit: string; licence: string };
}

/** Raise it when the reader comes to read the same file differently. */
const DING_READER_VERSION = 1;

/** Its medical fields are a terminology, and its everyday words a dictionary. */
export function dingVolumes(ctx: StorageContext, source: Source): OwnVolume[] {
  const { library } = ctx.store.profile;
  const hash = hashOf(source);
  return (['medical', 'general'] as const).flatMap((part, done): OwnVolume[] => {
    ctx.progress({ stage: `Reading ${source.name}`, fraction: done / 2 });
    function* entries(): ReturnType<typeof readDing> {
      for (const entry of readDing(textOf(source), part)) {
        ctx.checkpoint();
        yield entry;
      }
    }
    const name = volumeName([DING_READER_VERSION, part, hash]);
    const volume = findVolume(library, name, true) ?? writeVolume(library, name, entries());
    const about = { ...DING, name: part === 'medical' ? `${DING.name}, medicine` : DING.name };
    return volume.entries > 0
      ? [{ kind: part === 'medical' ? 'terminology' : 'dictionary', volume, about }]
      : [];
  });
}

/** Imports the file into a term base that is thrown away, so that it is read and reported on as any import is. */
function glossaryVolume(ctx: StorageContext, given: Given): OwnVolume {
  const { library } = ctx.store.profile;
  return withDraft(library, (draft) => {
    const db = openForWriting(draft, { create: true });
    let report: ImportReport;
    try {
      const change: StorageContext['change'] = (description, work) =>
        recordChange(db, { ...description, who: '' }, work);
      report = importFiles({ ...ctx, db, change }, { sources: [given], kind: 'terms' });
    } finally {
      db.close();
    }
    return { kind: 'terminology', volume: copyVolume(library, draft, '', ctx.checkpoint), report };
  });
}

/** Without `isMemory`, a file is a memory where it holds sentences, unless it is forced to be taken as it is. */
export function fileVolume(ctx: StorageContext, given: Given, isMemory: boolean): OwnVolume {
  const { content, settings } = given;
  let done: number | undefined;
  const source: Source = sourceOf(ctx, given, (bytes) =>
    ctx.progress({
      stage: `Reading ${content.name}`,
      fraction: done === undefined ? null : Math.min(1, (done += bytes) / source.size),
    }),
  );
  const glossary = openGlossary(source, settings, 'memory');
  if (!isMemory && (settings.force || glossary.questions.length > 0 || !holdsSentences(glossary)))
    return glossaryVolume(ctx, given);
  const asked = [...glossary.questions, ...(settings.force ? [] : doubtsAbout(glossary, source.name))];
  if (asked.length > 0) throw new Problem('ambiguous', asked.join(' '));

  const tally = new Tally(false);
  function* entries(): Generator<FoundEntry> {
    done = 0;
    for (const found of glossary.read()) {
      if ('reason' in found) tally.skip(found);
      else if ('entry' in found) yield found;
    }
    ctx.progress({ stage: 'Saving', fraction: null });
  }
  const volume = memoryVolume(ctx.store.profile.library, (place) =>
    takeSegments(place, entries(), tally, source.name, settings),
  );
  const [skipped] = tally.report.skipped;
  if (volume.entries === 0 && skipped)
    throw new Problem(
      'bad-input',
      `Nothing in ${source.name} can be added (${skipped.where}: ${skipped.reason}).`,
    );
  const warnings = [...glossary.warnings, ...tally.report.warnings];
  if (!isMemory)
    warnings.push(
      `${source.name} holds sentences, and was added as a memory. If they are terms, undo, and add it as it is (--force).`,
    );
  return { kind: 'memory', volume, report: { ...tally.report, warnings } };
}
