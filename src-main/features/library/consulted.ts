/** The references of the open term base, for the threads that read it. */
import { type Direction, keyOf, languagesMatch } from '../../core/languages.ts';
import { absenceInWords, type ReferenceKind } from '../../core/library.ts';
import { Problem } from '../../core/problem.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import { openVolumesOf } from '../../termbase/library/consulting.ts';
import { type Listed, readListed } from '../../termbase/library/list.ts';
import { hasVolume, openVolume, type Volume } from '../../termbase/library/volumes.ts';
import { currentRevision } from '../../termbase/revisions.ts';
import type { ReaderContext } from '../../threads/reader.ts';

export interface OpenReference {
  id: string;
  name: string;
  kind: ReferenceKind;
  credit: string;
  /** Changes whenever its content does, and is the same for every term base that consults it. */
  version: string;
  /** Its entries, in the tables of a term base. */
  db: ReadHandle;
}

interface Consulted {
  revision: number;
  listed: Listed[];
  /** With the volumes that would have served, had they been there. */
  directions: Map<string, { references: OpenReference[]; absent: string[] }>;
}

const kept = new WeakMap<ReadHandle, Consulted>();

/** What is consulted together. */
const GROUPS = {
  entries: ['terminology', 'dictionary'],
  memories: ['memory'],
  abbreviations: ['abbreviations'],
} satisfies Record<string, ReferenceKind[]>;
type Group = keyof typeof GROUPS;

function serves(kind: ReferenceKind, { languages }: Volume, { from, to }: Direction): boolean {
  if (kind === 'abbreviations') return languages.some((language) => languagesMatch(from, language));
  return languages.some(
    (source) =>
      languagesMatch(from, source) &&
      languages.some((target) => target !== source && languagesMatch(to, target)),
  );
}

function consultedBy(db: ReadHandle): Consulted {
  const [revision, earlier] = [currentRevision(db), kept.get(db)];
  if (earlier?.revision === revision) return earlier;
  const listed = readListed(db);
  if (earlier && JSON.stringify(earlier.listed) === JSON.stringify(listed))
    return Object.assign(earlier, { revision });
  const handles = openVolumesOf(db);
  // Windows cannot delete an outdated volume while it is open.
  for (const [name, handle] of handles) {
    if (listed.some(({ volumes }) => volumes.some((volume) => volume.name === name))) continue;
    handle.close();
    handles.delete(name);
  }
  const consulted: Consulted = { revision, listed, directions: new Map() };
  kept.set(db, consulted);
  return consulted;
}

/**
 * Those that are switched on, are on this computer and hold both languages, in the user's order. While nothing has
 * changed, it is the same array each time.
 */
export function referencesOf(
  ctx: Pick<ReaderContext, 'db' | 'termBase'>,
  direction: Direction,
  group: Group = 'entries',
): OpenReference[] {
  const [key, kinds]: [string, ReferenceKind[]] = [`${keyOf(direction)} ${group}`, GROUPS[group]];
  const { library } = ctx.termBase;
  const [{ listed, directions }, handles] = [consultedBy(ctx.db), openVolumesOf(ctx.db)];
  const handleOf = (volume: string): ReadHandle | undefined => {
    const handle = handles.get(volume) ?? openVolume(library, volume);
    if (handle) handles.set(volume, handle);
    return handle;
  };
  const known = directions.get(key);
  const isSettled =
    known?.references.every(({ version }) => handles.has(version)) &&
    !known.absent.some((volume) => hasVolume(library, volume) && handleOf(volume));
  if (known && isSettled) return known.references;

  const absent: string[] = [];
  const references = listed.flatMap(({ id, name, kind, credit, enabled, volumes }): OpenReference[] => {
    const serving =
      enabled && kinds.includes(kind) ? volumes.filter((volume) => serves(kind, volume, direction)) : [];
    const version = serving.find((volume) => handleOf(volume.name))?.name;
    if (version === undefined) {
      absent.push(...serving.map((volume) => volume.name));
      return [];
    }
    return [
      {
        id,
        name,
        kind,
        credit,
        version,
        // Opened again for whoever has kept it while it was removed and brought back.
        get db() {
          const handle = handleOf(version);
          if (handle) return handle;
          throw new Problem('storage', `The reference ${name} has just changed. Try again.`);
        },
      },
    ];
  });
  directions.set(key, { references, absent });
  return references;
}

/** One for each reference that would serve the direction, were it on this computer and sound. */
export function referenceWarnings(
  ctx: Pick<ReaderContext, 'db' | 'termBase'>,
  direction: Direction,
): string[] {
  const consulted = (Object.keys(GROUPS) as Group[]).flatMap((group) =>
    referencesOf(ctx, direction, group).map(({ id }) => id),
  );
  return readListed(ctx.db).flatMap(({ id, enabled, volumes, ...reference }) => {
    const serving =
      enabled && !consulted.includes(id)
        ? volumes.filter((each) => serves(reference.kind, each, direction))
        : [];
    const damaged = serving.some(({ name }) => hasVolume(ctx.termBase.library, name));
    return serving.length > 0 ? absenceInWords({ ...reference, damaged }) : [];
  });
}
