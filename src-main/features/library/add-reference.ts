/** Files of the user's as references: glossaries, other term bases, and the published files brought on a disk. */
import { basename, parse } from 'node:path';
import type { ImportReport } from '../../core/exchange.ts';
import { directionOf } from '../../core/languages.ts';
import { PUBLISHED_IDS, type PublishedId } from '../../core/library.ts';
import { Problem } from '../../core/problem.ts';
import { searchKey } from '../../engine/text/fold.ts';
import { openPublished } from '../../formats/library/published.ts';
import type { Source } from '../../formats/source.ts';
import { recordChange } from '../../termbase/history/change.ts';
import { isReachable, isTermBaseFile, linkTermBase, withDraft } from '../../termbase/library/links.ts';
import type { Listed } from '../../termbase/library/list.ts';
import { copyVolume, openVolume, type Volume } from '../../termbase/library/volumes.ts';
import { openForWriting } from '../../termbase/open.ts';
import { readStats } from '../../termbase/stats.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import type { Given } from '../exchange/calls.ts';
import { importFiles } from '../exchange/import.ts';
import { sourceOf } from '../exchange/sources.ts';
import { Tally } from '../exchange/tally.ts';
import { readAdded, writeAdded } from './added.ts';
import { creditOf, PUBLISHED } from './catalogue.ts';
import { publishedVolume } from './from-disk.ts';
import { changeList, checkAttachable, missingVolumes, withPublished } from './references.ts';

type Own = Pick<Listed, 'name' | 'origin' | 'link'> & { volume: Volume };

/** It goes before the published references, whose wording is further from the user's. */
function withOwn(library: string, list: Listed[], { name, origin, link, volume }: Own): Listed[] {
  const isLost = (listed: Listed): boolean =>
    listed.link === null ? missingVolumes(library, listed).length > 0 : !isReachable(library, listed.link);
  const earlier = list.find(
    (listed) =>
      listed.origin === origin &&
      (listed.volumes.some((other) => other.name === volume.name) ||
        (link !== null && listed.link === link) ||
        (listed.name === name && isLost(listed))),
  );
  if (earlier)
    return list.map((other) =>
      other === earlier ? { ...earlier, link, volumes: [volume], enabled: true } : other,
    );
  const stem =
    searchKey(name)
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-') ?? 'reference';
  const taken = [...PUBLISHED_IDS, ...list.map(({ id }) => id)];
  let [id, shown] = [stem, name];
  for (let number = 2; taken.includes(id); number++)
    [id, shown] = [`${stem}-${number}`, `${name} (${number})`];
  const listed: Listed = {
    ...{ id, name: shown, kind: 'terminology', origin, link, enabled: true, volumes: [volume] },
    ...{ credit: name, licence: 'Your own' },
  };
  const place = list.findIndex((other) => other.origin === 'published');
  return list.toSpliced(place < 0 ? list.length : place, 0, listed);
}

/** Imports the file into a term base that is thrown away, so that it is read and reported on as any import is. */
function glossaryVolume(ctx: StorageContext, given: Given): { volume: Volume; report: ImportReport } {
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
    return { volume: copyVolume(library, draft, '', ctx.checkpoint), report };
  });
}

function count(library: string, { name }: Volume, report: ImportReport): void {
  const db = openVolume(library, name)!;
  const { concepts, terms, languages } = readStats(db);
  db.close();
  report.concepts += concepts;
  report.terms += terms;
  for (const [tag, number] of Object.entries(languages))
    report.languages[tag] = (report.languages[tag] ?? 0) + number;
}

/** Each file becomes a reference of its own, except that those of one publisher are joined. All of them or none. */
export function addReference(ctx: StorageContext, { sources }: { sources: Given[] }): ImportReport {
  checkAttachable(ctx);
  const { library } = ctx.store.profile;
  const tally = new Tally(false);
  const { report } = tally;
  const names: string[] = [];
  const edits: ((list: Listed[]) => Listed[])[] = [];
  const take = (name: string, volume: Volume, edit: (list: Listed[]) => Listed[]): void => {
    if (volume.languages.length < 2) {
      const held = volume.entries > 0 ? `has terms in ${volume.languages[0]} only` : 'holds no entries';
      throw new Problem(
        'bad-input',
        `${name} ${held}, and a reference needs two languages. Nothing was added.`,
      );
    }
    count(library, volume, report);
    names.push(name);
    edits.push(edit);
  };

  const published = new Map<PublishedId, { source: Source; given: Given }[]>();
  for (const given of sources) {
    const { content } = given;
    const source = sourceOf(ctx, given);
    const id = openPublished(source)?.id;
    if (id) {
      published.set(id, [...(published.get(id) ?? []), { source, given }]);
      continue;
    }
    const name = 'path' in content ? parse(content.name).name : 'Pasted rows';
    let own: Own;
    if ('path' in content && isTermBaseFile(source)) {
      ctx.progress({ stage: `Reading ${content.name}`, fraction: null });
      const means = { identify: ctx.store.profile.known.identify, checkpoint: ctx.checkpoint };
      own = { name, origin: 'term base', ...linkTermBase(library, content.path, means) };
    } else {
      const { volume, report: read } = glossaryVolume(ctx, given);
      tally.prefix = sources.length > 1 ? `${content.name}, ` : '';
      read.skipped.forEach((skipped) => tally.skip(skipped));
      read.merges.forEach((merged) => tally.merge(merged));
      report.skippedCount += read.skippedCount - read.skipped.length;
      report.merged += read.merged - read.merges.length;
      report.warnings.push(...read.warnings);
      own = { name, origin: 'file', link: null, volume };
    }
    const { places } = ctx.store.session;
    writeAdded(places, [
      ...readAdded(places),
      { id: '', name, origin: own.origin, link: own.link, volumes: [own.volume] },
    ]);
    take(content.name, own.volume, (list) => withOwn(library, list, own));
  }

  const credits: string[] = [];
  for (const [id, files] of published) {
    const { from, to } = files[0].given.settings;
    const direction = from && to ? directionOf({ from, to }) : undefined;
    const { volume, pinned, warnings } = publishedVolume(
      ctx,
      id,
      files.map(({ source }) => source),
      direction,
    );
    take(PUBLISHED[id].name, volume, (list) => withPublished(list, id, volume, pinned));
    report.warnings.push(...warnings);
    credits.push(creditOf(id, pinned));
  }
  const change = changeList(ctx, `Add ${names.join(', ')}`, (list) =>
    edits.reduce((longer, edit) => edit(longer), list),
  );
  return { ...report, change, ...(credits.length > 0 && { credit: `From ${credits.join('; ')}.` }) };
}

export function consultTermBase(ctx: StorageContext, { id }: { id: string }): ImportReport {
  const path = ctx.store.profile.pathOfRecent(id);
  return addReference(ctx, { sources: [{ content: { path, name: basename(path) }, settings: {} }] });
}
