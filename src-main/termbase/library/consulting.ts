/** The volumes that a reader has open beside its term base. */
import type { ReadHandle } from '../handle.ts';
import { type Listed, readListed } from './list.ts';
import { findVolume } from './volumes.ts';

const open = new WeakMap<ReadHandle, Map<string, ReadHandle>>();

/** By name. `db` is the term base. */
export function openVolumesOf(db: ReadHandle): Map<string, ReadHandle> {
  if (!open.has(db)) open.set(db, new Map());
  return open.get(db)!;
}

/** After a failure, which does not say in which file it lay. Returns the references that it may have lain in. */
export function closeDamagedVolumes(db: ReadHandle, library: string): Listed[] {
  const handles = openVolumesOf(db);
  const damaged = [...handles.keys()].filter((name) => !findVolume(library, name, true));
  if (damaged.length === 0) return [];
  for (const name of damaged) {
    handles.get(name)?.close();
    handles.delete(name);
  }
  return readListed(db).filter(({ volumes }) => volumes.some(({ name }) => damaged.includes(name)));
}
