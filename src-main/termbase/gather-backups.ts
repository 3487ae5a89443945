/**
 * Backups are filed by the term base's path, since a damaged file cannot say what it is. When a term base turns up
 * under a new path, this brings them after it. A copy whose original is still in its place starts a series of its own.
 */

import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { z } from 'zod';
import { fileNumberOf, renamePatiently } from '../formats/disk.ts';
import { writeAtomically } from '../formats/write/atomic-file.ts';
import { listBackups } from './backups.ts';
import type { ReadHandle } from './handle.ts';
import { identityOf } from './properties.ts';

/** Kept in each folder of backups. */
const PLACE = 'place.json';

const placeSchema = z.object({
  path: z.string(),
  /** Of the term bases that were opened there, the latest first. */
  identities: z.array(z.string()),
});
type Place = z.infer<typeof placeSchema>;

function readPlace(folder: string): Place | undefined {
  try {
    return placeSchema.parse(JSON.parse(readFileSync(join(folder, PLACE), 'utf8')));
  } catch {
    return undefined;
  }
}

function writePlace(folder: string, place: Place): void {
  writeAtomically(join(folder, PLACE), PLACE, [JSON.stringify(place)]);
}

/** One from before format 2 has no identity, and counts as the term base's own. */
function isBackupOf(file: string, identity: string): boolean {
  let db: ReadHandle | undefined;
  try {
    db = new Database(file, { readonly: true });
    return (identityOf(db) ?? identity) === identity;
  } catch {
    return false;
  } finally {
    db?.close();
  }
}

/** `folder` is where the backups of `path` belong. The folders of other paths lie beside it. */
export function gatherBackups(folder: string, path: string, identity: string): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const earlier = readPlace(folder)?.identities ?? [];
  if (earlier[0] !== identity) writePlace(folder, { path, identities: [...new Set([identity, ...earlier])] });

  for (const other of readdirSync(dirname(folder)).map((name) => join(dirname(folder), name))) {
    const place = readPlace(other);
    if (other === folder || !place?.identities.includes(identity)) continue;
    const stillThere = place.identities[0] === identity && existsSync(place.path);
    if (stillThere && fileNumberOf(place.path) !== fileNumberOf(path)) continue;
    for (const { id } of listBackups(other))
      if (isBackupOf(join(other, id), identity)) renamePatiently(join(other, id), join(folder, id));
    writePlace(other, { ...place, identities: place.identities.filter((each) => each !== identity) });
  }
}
