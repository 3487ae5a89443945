/** Files of the user's as references: glossaries, memories, other term bases, and the published files brought on a disk. */
import { basename, parse } from 'node:path';
import type { ImportReport } from '../../core/exchange.ts';
import { directionOf } from '../../core/languages.ts';
import { PUBLISHED_IDS, type PublishedId, type ReferenceKind } from '../../core/library.ts';
import { Problem } from '../../core/problem.ts';
import { searchKey } from '../../engine/text/fold.ts';
import { isDingFile, openPublished } from '../../formats/library/published.ts';
import type { Source } from '../../formats/source.ts';
import { isReachable, isTermBaseFile, linkTermBase } from '../../termbase/library/links.ts';
import type { Listed } from '../../termbase/library/list.ts';
import { openVolume, type Volume } from '../../termbase/library/volumes.ts';
import { readStats } from '../../termbase/stats.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import type { Given } from '../exchange/calls.ts';
import { sourceOf } from '../exchange/sources.ts';
import { Tally } from '../exchange/tally.ts';
import { readAdded, writeAdded } from './added.ts';
import { creditOf, PUBLISHED } from './catalogue.ts';
import { publishedVolume } from './from-disk.ts';
import { dingVolumes, fileVolume, type OwnVolume } from './own-volumes.ts';
import { changeList, checkAttachable, missingVolumes, withPublished } from './references.ts';

type Own = Pick<Listed, 'name' | 'kind' | 'credit' | 'licence' | 'origin' | 'link'> & { volume: Volume };

/** It goes before the published references, whose wording is further from the user's. A dictionary goes last. */
function withOwn(library: string, list: Listed[], { name, origin, link, volume, ...about }: Own): Listed[] {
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
  const listed: Listed = { ...about, id, name: shown, origin, link, enabled: true, volumes: [volume] };
  const place = about.kind === 'dictionary' ? -1 : list.findIndex((other) => other.origin === 'published');
  return list.toSpliced(place < 0 ? list.length : place, 0, listed);
}

/** Without its extensions: a memory is often named like en-de.tmx.gz. */
function nameOf(file: string): string {
  return parse(file.replace(/(?<=\.\w+)\.(?:gz|zip)$/i, '')).name;
}

function ownVolumes(
  ctx: StorageContext,
  given: Given,
  source: Source,
  isMemory: boolean,
): (OwnVolume & Partial<Own>)[] {
  const { content } = given;
  const ding = isDingFile(source) ? dingVolumes(ctx, source) : [];
  if (ding.length > 0) return ding;
  if (!('path' in content) || !isTermBaseFile(source)) return [fileVolume(ctx, given, isMemory)];
  if (isMemory)
    throw new Problem(
      'usage',
      `Only the entries of ${content.name} can be consulted. Add the files of its memories instead.`,
    );
  ctx.progress({ stage: `Reading ${content.name}`, fraction: null });
  const { library, known } = ctx.store.profile;
  const means = { identify: known.identify, checkpoint: ctx.checkpoint };
  return [{ kind: 'terminology', origin: 'term base', ...linkTermBase(library, content.path, means) }];
}

function count(
  library: string,
  kind: ReferenceKind,
  { name, entries, languages: tags }: Volume,
  report: ImportReport,
): void {
  if (kind === 'memory') {
    report.segments += entries;
    for (const tag of tags) report.languages[tag] ??= 0;
    return;
  }
  const db = openVolume(library, name)!;
  const { concepts, terms, languages } = readStats(db);
  db.close();
  report.concepts += concepts;
  report.terms += terms;
  for (const [tag, number] of Object.entries(languages))
    report.languages[tag] = (report.languages[tag] ?? 0) + number;
}

/** Each file becomes a reference of its own, except that those of one publisher are joined. All of them or none. */
export function addReference(
  ctx: StorageContext,
  { sources, kind }: { sources: Given[]; kind?: 'memory' },
): ImportReport {
  checkAttachable(ctx);
  const { library } = ctx.store.profile;
  const tally = new Tally(false);
  const { report } = tally;
  const [names, credits]: string[][] = [[], []];
  const edits: ((list: Listed[]) => Listed[])[] = [];
  const take = (
    name: string,
    kind: ReferenceKind,
    volume: Volume,
    edit: (list: Listed[]) => Listed[],
  ): void => {
    if (volume.languages.length < (kind === 'abbreviations' ? 1 : 2)) {
      const held = volume.entries > 0 ? `has terms in ${volume.languages[0]} only` : 'holds no entries';
      throw new Problem(
        'bad-input',
        `${name} ${held}, and a reference needs two languages. Nothing was added.`,
      );
    }
    count(library, kind, volume, report);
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
    for (const { report: read, about, ...made } of ownVolumes(ctx, given, source, kind === 'memory')) {
      const name = about?.name ?? ('path' in content ? nameOf(content.name) : 'Pasted rows');
      const own: Own = {
        name,
        credit: name,
        licence: 'Your own',
        origin: 'file',
        link: null,
        ...about,
        ...made,
      };
      if (read) {
        tally.prefix = sources.length > 1 ? `${content.name}, ` : '';
        read.skipped.forEach((skipped) => tally.skip(skipped));
        read.merges.forEach((merged) => tally.merge(merged));
        report.skippedCount += read.skippedCount - read.skipped.length;
        report.merged += read.merged - read.merges.length;
        report.warnings.push(...read.warnings);
      }
      const { places } = ctx.store.session;
      writeAdded(places, [
        ...readAdded(places),
        { id: '', name, origin: own.origin, link: own.link, volumes: [own.volume] },
      ]);
      take(about?.name ?? content.name, own.kind, own.volume, (list) => withOwn(library, list, own));
      if (about && !credits.includes(about.credit)) credits.push(about.credit);
    }
  }

  for (const [id, files] of published) {
    const { from, to } = files[0].given.settings;
    const direction = from && to ? directionOf({ from, to }) : undefined;
    const { volume, pinned, warnings } = publishedVolume(
      ctx,
      id,
      files.map(({ source }) => source),
      direction,
    );
    take(PUBLISHED[id].name, PUBLISHED[id].kind, volume, (list) => withPublished(list, id, volume, pinned));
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
