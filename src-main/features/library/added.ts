/**
 * The user's own files that a term base has put into the library. Its list and history lose sight of one whose adding
 * failed or was undone, and erasing must still find it.
 */
import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeAtomically } from '../../formats/write/atomic-file.ts';
import type { Listed } from '../../termbase/library/list.ts';
import type { Places } from '../../threads/storage/known/known-files.ts';

/** As much of a reference as finds its files. */
export type StoredReference = Pick<Listed, 'id' | 'name' | 'origin' | 'volumes' | 'link'>;

function fileOf({ privateFolder }: Places): string {
  return join(privateFolder, 'added-references.json');
}

export function readAdded(places: Places): StoredReference[] {
  try {
    return JSON.parse(readFileSync(fileOf(places), 'utf8')) as StoredReference[];
  } catch {
    return [];
  }
}

export function writeAdded(places: Places, added: readonly StoredReference[]): void {
  if (JSON.stringify(added) === JSON.stringify(readAdded(places))) return;
  mkdirSync(dirname(fileOf(places)), { recursive: true, mode: 0o700 });
  writeAtomically(fileOf(places), 'The profile', [JSON.stringify(added)]);
}
