/** The list of references that the open term base consults. Every change to it is a step of undo. */
import { existsSync } from 'node:fs';
import type { Direction } from '../../core/languages.ts';
import { type LibraryOffer, PUBLISHED_IDS, type PublishedId, type References } from '../../core/library.ts';
import { Problem } from '../../core/problem.ts';
import { isReachable } from '../../termbase/library/links.ts';
import { type Listed, readListed, writeListed } from '../../termbase/library/list.ts';
import { findVolume, hasVolume, type Volume } from '../../termbase/library/volumes.ts';
import { addRevision } from '../../termbase/revisions.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import {
  creditOf,
  filesFor,
  homeAddressOf,
  isPublished,
  libraryAddress,
  type PinnedFile,
  PUBLISHED,
  wantedFor,
} from './catalogue.ts';
import { downloadPath, hasArrived, nameFor, tagsOf } from './downloads.ts';

export function missingVolumes(library: string, { volumes }: Listed): Volume[] {
  return volumes.filter(({ name, entries }) => entries > 0 && !findVolume(library, name));
}

function cautionFor(library: string, { id, origin, link }: Listed): string | undefined {
  if (origin === 'published') return isPublished(id) ? PUBLISHED[id].caution : undefined;
  return link !== null && !isReachable(library, link)
    ? 'Its file is no longer where it was, so its changes are not followed. Add it again.'
    : undefined;
}

export function listReferences(ctx: StorageContext): References {
  const { library } = ctx.store.profile;
  return {
    references: readListed(ctx.db).map((listed) => {
      const { volumes, link, ...shown } = listed;
      const absent = missingVolumes(library, listed);
      const lacking = absent.map(({ languages }) => languages);
      const missing = lacking.length > 0;
      return {
        ...shown,
        entries: volumes.reduce((sum, { entries }) => sum + entries, 0),
        languages: [...new Set(volumes.flatMap(({ languages }) => languages))].sort(),
        missing,
        damaged: absent.some(({ name }) => hasVolume(library, name)),
        lacking,
        caution: missing ? undefined : cautionFor(library, listed),
      };
    }),
  };
}

/** Lets long work be refused before it starts. */
export function checkAttachable(ctx: StorageContext): void {
  if (ctx.store.session.info.sample) {
    throw new Problem(
      'usage',
      'The sample consults no references, so that what you accept from them never lands in it. ' +
        'Create or open a term base of your own first; on the command line, add --db FILE.',
    );
  }
  ctx.store.prepareToWrite();
}

/** Returns the change to name to `undo`, or null where the list is as it was. */
export function changeList(
  ctx: StorageContext,
  label: string,
  edit: (list: Listed[]) => Listed[],
): number | null {
  return ctx.change({ kind: 'reference', label }, (change) => {
    writeListed(change.db, edit(readListed(change.db)));
    // A reference that was listed but missing may have arrived, which everyone must hear of all the same.
    if (change.undoable === null) addRevision(change.db, { concepts: [], tables: ['reference'] });
    return change.undoable;
  });
}

/** The volume takes the place of those whose languages it has. A dictionary stays behind the terminologies. */
export function withPublished(list: Listed[], id: PublishedId, volume: Volume, pinned = true): Listed[] {
  const { name, kind, licence } = PUBLISHED[id];
  const earlier = list.find((listed) => listed.id === id);
  const others = (earlier?.volumes ?? []).filter(
    ({ languages }) => !languages.every((language) => volume.languages.includes(language)),
  );
  const isThere = earlier?.volumes.some((other) => other.name === volume.name);
  const listed: Listed = {
    ...{ id, name, kind, licence, origin: 'published', enabled: true, link: null },
    credit: creditOf(id, pinned),
    volumes: earlier && isThere ? earlier.volumes : [volume, ...others],
  };
  if (earlier) return list.map((other) => (other === earlier ? listed : other));
  const place = list.findIndex(
    (other) => kind !== 'abbreviations' && (other.kind === 'dictionary' || other.kind === 'abbreviations'),
  );
  return list.toSpliced(place < 0 ? list.length : place, 0, listed);
}

export interface Planned {
  id: PublishedId;
  /** Where the library has it already. */
  volume?: Volume;
  lacking: PinnedFile[];
}

export function planReferences(
  ctx: StorageContext,
  { ids, ...direction }: Direction & { ids?: string[] },
): Planned[] {
  const wanted = wantedFor(direction, ids);
  checkAttachable(ctx);
  const { library } = ctx.store.profile;
  return wanted.map((id) => {
    const files = filesFor(id, direction);
    const volume = findVolume(library, nameFor(id, files, tagsOf(direction)), true);
    return { id, volume, lacking: volume ? [] : files.filter((file) => !hasArrived(library, file)) };
  });
}

export function attachPublished(
  ctx: StorageContext,
  installed: { id: PublishedId; volume: Volume }[],
): References {
  const useful = installed.filter(({ volume }) => volume.entries > 0);
  changeList(ctx, `Add ${useful.map(({ id }) => PUBLISHED[id].name).join(', ')}`, (list) =>
    useful.reduce((longer, { id, volume }) => withPublished(longer, id, volume), list),
  );
  return listReferences(ctx);
}

export function libraryOffer(ctx: StorageContext, direction: Direction): LibraryOffer {
  const { library } = ctx.store.profile;
  const listed = readListed(ctx.db).flatMap(({ volumes }) => volumes.map(({ name }) => name));
  const sizeOf = (files: PinnedFile[]): number => files.reduce((sum, { bytes }) => sum + bytes, 0);
  return {
    host: libraryAddress()?.host ?? null,
    references: PUBLISHED_IDS.flatMap((id) => {
      const files = filesFor(id, direction);
      if (files.length === 0) return [];
      const name = nameFor(id, files, tagsOf(direction));
      const installed = hasVolume(library, name) && findVolume(library, name) !== undefined;
      return {
        id,
        ...PUBLISHED[id],
        credit: creditOf(id, true),
        bytes: sizeOf(files),
        bytesToFetch: installed
          ? 0
          : sizeOf(files.filter((file) => !existsSync(downloadPath(library, file)))),
        consulted: installed && listed.includes(name),
        addresses: files.map(homeAddressOf),
      };
    }),
  };
}

export function requireListed(ctx: StorageContext, id: string): Listed {
  const list = readListed(ctx.db);
  const found = list.find((listed) => listed.id === id);
  if (found) return found;
  const choice =
    list.length > 0 ? `It consults ${list.map((listed) => listed.id).join(', ')}.` : 'It consults none.';
  throw new Problem('bad-input', `This term base has no reference "${id}". ${choice}`);
}

/** Its volumes stay in the library, for undo and for other term bases. */
export function removeReference(ctx: StorageContext, { id }: { id: string }): References {
  const { name } = requireListed(ctx, id);
  changeList(ctx, `Remove ${name}`, (list) => list.filter((listed) => listed.id !== id));
  return listReferences(ctx);
}

export function switchReference(
  ctx: StorageContext,
  { id, enabled }: { id: string; enabled: boolean },
): References {
  const { name } = requireListed(ctx, id);
  changeList(ctx, `Switch ${name} ${enabled ? 'on' : 'off'}`, (list) =>
    list.map((listed) => (listed.id === id ? { ...listed, enabled } : listed)),
  );
  return listReferences(ctx);
}

export function moveReference(ctx: StorageContext, { id, place }: { id: string; place: number }): References {
  const moved = requireListed(ctx, id);
  changeList(ctx, `Move ${moved.name}`, (list) =>
    list.filter((listed) => listed.id !== id).toSpliced(place, 0, moved),
  );
  return listReferences(ctx);
}
