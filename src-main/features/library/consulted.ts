/** The references of the open term base, for the threads that read it. */
import { type Direction, keyOf, languagesMatch } from '../../core/languages.ts';
import type { ReferenceKind } from '../../core/library.ts';
import { Problem } from '../../core/problem.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import { type Listed, readListed } from '../../termbase/library/list.ts';
import { hasVolume, openVolume, type Volume } from '../../termbase/library/volumes.ts';
import { currentRevision } from '../../termbase/revisions.ts';
import type { ReaderJob } from '../../threads/reader.ts';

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

interface Shelf {
  revision: number;
  listed: Listed[];
  /** By the name of the volume. */
  handles: Map<string, ReadHandle>;
  /** With the volumes that would have served, had they been there. */
  directions: Map<string, { references: OpenReference[]; absent: string[] }>;
}

const shelves = new WeakMap<ReadHandle, Shelf>();

export function serves({ languages }: Pick<Volume, 'languages'>, { from, to }: Direction): boolean {
  return languages.some(
    (source) =>
      languagesMatch(from, source) &&
      languages.some((target) => target !== source && languagesMatch(to, target)),
  );
}

function shelfOf(db: ReadHandle): Shelf {
  const [revision, earlier] = [currentRevision(db), shelves.get(db)];
  if (earlier?.revision === revision) return earlier;
  const listed = readListed(db);
  if (earlier && JSON.stringify(earlier.listed) === JSON.stringify(listed))
    return Object.assign(earlier, { revision });
  const handles = earlier?.handles ?? new Map<string, ReadHandle>();
  // Windows cannot delete an outdated volume while it is open.
  for (const [name, handle] of handles) {
    if (listed.some(({ volumes }) => volumes.some((volume) => volume.name === name))) continue;
    handle.close();
    handles.delete(name);
  }
  const shelf: Shelf = { revision, listed, handles, directions: new Map() };
  shelves.set(db, shelf);
  return shelf;
}

/**
 * Those that are switched on, are on this computer and hold both languages, in the user's order. While nothing has
 * changed, it is the same array each time.
 */
export function referencesOf(job: Pick<ReaderJob, 'db' | 'termBase'>, direction: Direction): OpenReference[] {
  const { library } = job.termBase;
  const { listed, handles, directions } = shelfOf(job.db);
  const handleOf = (volume: string): ReadHandle | undefined => {
    const handle = handles.get(volume) ?? openVolume(library, volume);
    if (handle) handles.set(volume, handle);
    return handle;
  };
  const known = directions.get(keyOf(direction));
  if (known && !known.absent.some((volume) => hasVolume(library, volume) && handleOf(volume)))
    return known.references;

  const absent: string[] = [];
  const references = listed.flatMap(({ id, name, kind, credit, enabled, volumes }): OpenReference[] => {
    const serving = enabled ? volumes.filter((volume) => serves(volume, direction)) : [];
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
  directions.set(keyOf(direction), { references, absent });
  return references;
}
