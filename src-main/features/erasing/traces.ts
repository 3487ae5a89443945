/** What a term base's words leave in the parts of the profile that all term bases share. */
import { existsSync } from 'node:fs';
import { join, parse } from 'node:path';
import { Problem } from '../../core/problem.ts';
import { namesIn, removePatiently } from '../../formats/disk.ts';
import { listBackups } from '../../termbase/backups.ts';
import { eraseQuotations } from '../../termbase/erasing/reference.ts';
import { discardLink } from '../../termbase/library/links.ts';
import { everListed } from '../../termbase/library/list.ts';
import { discardDrafts, discardVolume } from '../../termbase/library/volumes.ts';
import { peek } from '../../termbase/lineage.ts';
import type { KnownFile } from '../../threads/storage/known/records.ts';
import { learnedFolder, type Profile } from '../../threads/storage/profile.ts';
import { readAdded, type StoredReference, writeAdded } from '../library/added.ts';
import { allFilesOf, isPublished } from '../library/catalogue.ts';
import { downloadPath } from '../library/downloads.ts';

/** A term base, with every reference that its file or its backups name, or that it once added. */
export interface Consulter {
  known?: KnownFile;
  name: string;
  references: StoredReference[];
}

export function backupFiles(profile: Profile, known?: KnownFile): string[] {
  const folder = known && profile.known.placesOf(known).backups;
  return folder ? listBackups(folder).map(({ id }) => join(folder, id)) : [];
}

/** `path` is left out for one whose file is gone. */
export function consulter(profile: Profile, known: KnownFile | undefined, path?: string): Consulter {
  const files = [...(path ? [path] : []), ...backupFiles(profile, known)];
  const added = known ? readAdded(profile.known.placesOf(known)) : [];
  const references = [...files.flatMap((file): StoredReference[] => peek(file, everListed) ?? []), ...added];
  return { known, name: parse(path ?? known?.path ?? 'A term base').name, references };
}

/** All that the profile knows of, but the one given. */
export function otherConsulters(profile: Profile, own: { known?: KnownFile; path?: string }): Consulter[] {
  const records = profile.known.all();
  const paths = new Set([...records, ...profile.recent()].flatMap(({ path }) => path ?? []));
  const present = [...paths]
    .filter((path) => path !== own.path && existsSync(path))
    .map((path) => ({ path, known: profile.known.at(path, records) }));
  const absent = records.filter(({ id }) => !present.some(({ known }) => known?.id === id));
  return [...present, ...absent.map((known) => ({ known, path: undefined }))]
    .filter(({ known }) => !known || known.id !== own.known?.id)
    .map(({ known, path }) => consulter(profile, known, path));
}

/** Whether two references are, in part, the same files of the library. */
export function overlap(a: StoredReference, b: StoredReference): boolean {
  const shareVolume = a.volumes.some(({ name }) => b.volumes.some((other) => other.name === name));
  return shareVolume || (a.link !== null && a.link === b.link);
}

/** The user's own among these references that none of the others needs. */
export function unshared(
  references: readonly StoredReference[],
  others: readonly StoredReference[],
): StoredReference[] {
  return references.filter(
    (reference) => reference.origin !== 'published' && !others.some((other) => overlap(reference, other)),
  );
}

export function dropAdded(profile: Profile, known: KnownFile, references: readonly StoredReference[]): void {
  const places = profile.known.placesOf(known);
  writeAdded(places, unshared(readAdded(places), references));
}

/** The models of one term base, and what else it has learned. Readers must have stopped. */
export function eraseLearned(profile: Profile, known: KnownFile): void {
  const { models, privateFolder } = profile.known.placesOf(known);
  for (const folder of [models, learnedFolder(privateFolder), join(profile.spare, 'models')])
    removePatiently(folder);
  profile.sweep();
}

/** A model does not say which references it learned from, so all go. They are a cache. */
export function eraseAllModels(profile: Profile): void {
  for (const home of [profile.home, profile.spare])
    for (const name of namesIn(join(home, 'models'))) removePatiently(join(home, 'models', name));
}

/** Their files, and what `consulters` have learned or quoted from them in the profile. Readers must have stopped. */
export function eraseFromLibrary(
  profile: Profile,
  references: readonly StoredReference[],
  consulters: readonly Consulter[],
): void {
  if (references.length === 0) return;
  const { library } = profile;
  for (const { known, references: consulted } of consulters) {
    const affected = consulted.filter((each) => references.some((reference) => overlap(reference, each)));
    if (!known || affected.length === 0) continue;
    eraseLearned(profile, known);
    for (const backup of backupFiles(profile, known)) eraseQuotations(backup, affected);
  }
  eraseAllModels(profile);
  discardDrafts(library);
  for (const { id, name, origin, volumes, link } of references) {
    if (origin === 'published' && isPublished(id))
      for (const file of allFilesOf(id)) removePatiently(downloadPath(library, file));
    const gone = volumes.map((volume) => discardVolume(library, volume.name));
    if (gone.includes(false) || (link !== null && !discardLink(library, link))) throw heldOpen(name, library);
  }
  for (const { known } of consulters) if (known) dropAdded(profile, known, references);
}

export function heldOpen(name: string, library: string): Problem {
  return new Problem(
    'storage',
    `The copy of ${name} in ${library} could not be erased. Close any other Termwright, allow writing to that folder, and erase again.`,
  );
}
