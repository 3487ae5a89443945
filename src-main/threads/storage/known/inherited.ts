/**
 * The first two releases filed backups by path alone, and the second noted that path beside them. Each such folder
 * gets a record, and is given to a file on the little evidence that there is.
 */
import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { removePatiently, renamePatiently } from '../../../formats/disk.ts';
import { listBackups } from '../../../termbase/backups.ts';
import type { ReadHandle } from '../../../termbase/handle.ts';
import { hasChangeAt, latestChangeAt, peek } from '../../../termbase/lineage.ts';
import { identityOf } from '../../../termbase/properties.ts';
import { markOf } from './file-mark.ts';
import { freeId, type KnownFile, saveRecord, shortHash, wasAt } from './records.ts';

const NOTE = 'place.json';
/** `identities` are of the term bases that were opened there, the latest first. */
const noteSchema = z.object({ path: z.string(), identities: z.array(z.string()) });

function readNote(folder: string): (z.infer<typeof noteSchema> & { at: number }) | undefined {
  try {
    const file = join(folder, NOTE);
    return { ...noteSchema.parse(JSON.parse(readFileSync(file, 'utf8'))), at: statSync(file).mtimeMs };
  } catch {
    return undefined;
  }
}

/** Adds to `records` one for each term base that has backups in the folder `id`. `paths` may hold the one it is for. */
export function inherit(home: string, id: string, paths: readonly string[], records: KnownFile[]): void {
  const folder = join(home, 'backups', id);
  const note = readNote(folder);
  const path = note?.path ?? paths.find((each) => shortHash(each) === id);
  const backups = listBackups(folder).map((backup) => {
    const read = peek(join(folder, backup.id), (db) => [identityOf(db), latestChangeAt(db)]);
    // One of format 1 has no identity, and is of the first term base that was opened there.
    return { ...backup, identity: read?.[0] ?? note?.identities.at(-1), changedAt: read?.[1] };
  });
  const identities = new Set([...(note?.identities ?? []), ...backups.map(({ identity }) => identity)]);
  const made = [...identities].map((identity, place) => {
    const own = backups.filter((backup) => backup.identity === identity);
    const ownId = place === 0 ? id : freeId(path ?? id, records);
    const seenAt = (note?.at ?? Date.parse(own[0].at)) - place;
    const known: KnownFile = {
      ...{ id: ownId, signature: shortHash(`${ownId} ${seenAt}`), path, seenAt, identity },
      ...{ revision: 0, seals: [], inherited: { changedAt: own.at(0)?.changedAt } },
    };
    records.push(known);
    return { known, own };
  });
  try {
    // The folder's own record comes last, so that a kill leaves it to be sorted again.
    for (const { known, own } of made.reverse()) {
      const into = join(home, 'backups', known.id);
      mkdirSync(into, { recursive: true, mode: 0o700 });
      if (into !== folder)
        for (const each of own) renamePatiently(join(folder, each.id), join(into, each.id));
      saveRecord(home, known);
    }
    removePatiently(join(folder, NOTE));
  } catch {
    // A profile that cannot be written is sorted again each time.
  }
}

function hasLatestChange(db: ReadHandle, { inherited }: KnownFile): boolean {
  return inherited?.changedAt === undefined || hasChangeAt(db, inherited.changedAt);
}

/** A copy was made after its original was first opened, or lacks what has been done in it since. */
function bearsOut(path: string, db: ReadHandle, known: KnownFile): boolean {
  const wasThere = (markOf(path)?.born ?? Infinity) <= known.seenAt;
  return wasThere && identityOf(db) === known.identity && hasLatestChange(db, known);
}

function isInPlace(known: KnownFile): boolean {
  const { path } = known;
  return path !== undefined && peek(path, (db) => bearsOut(path, db, known)) === true;
}

/** Among inherited records, that of the file at `path`. */
export function inheritedBy(path: string, db: ReadHandle, records: KnownFile[]): KnownFile | undefined {
  const identity = identityOf(db);
  const here = records.filter((known) => wasAt(known, path));
  return (
    here.find((known) => bearsOut(path, db, known)) ??
    // The earliest, since an original is older than its copies' records too.
    records.findLast((known) => identity && bearsOut(path, db, known) && !isInPlace(known)) ??
    here.find((known) => known.identity === identity) ??
    // Another computer has brought it from format 1.
    here.find((known) => !known.identity && known.inherited?.changedAt && hasLatestChange(db, known))
  );
}
