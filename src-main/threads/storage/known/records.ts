/** The profile's record of each term base file that it has met: one small file each, so that processes need no lock. */
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { z } from 'zod';
import { namesIn, patiently, removePatiently } from '../../../formats/disk.ts';
import { writeAtomically } from '../../../formats/write/atomic-file.ts';
import { fileMarkSchema, markOf } from './file-mark.ts';

const recordSchema = z.object({
  /** Names all that the profile keeps about the file. */
  id: z.string().regex(/^\w+$/),
  /** Written into the file once it has been changed here. */
  signature: z.string().regex(/^\w+$/),
  /** The rest is as it was last seen. Of a file that only the first release met, the path may be unknown. */
  path: z.string().optional(),
  seenAt: z.number(),
  file: fileMarkSchema.optional(),
  /** Of the folder of records. Where that has been carried to another disk, so may the file have been. */
  profile: fileMarkSchema.optional(),
  identity: z.string().optional(),
  /** The latest of the file's signatures that is this profile's. In a copy, it is at first the original's. */
  signer: z.string().optional(),
  revision: z.number(),
  /** Those seen at that revision. */
  seals: z.array(z.string()),
  /** Of a file that has not been met since an earlier release backed it up: the latest change in those backups. */
  inherited: z.object({ changedAt: z.string().optional() }).optional(),
});
export type KnownFile = z.infer<typeof recordSchema>;

/** The ending of an empty file that is named after a signature, by which a forgotten file is still told from others. */
const FORGOTTEN = '.forgotten';

export function shortHash(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}

export function recordsFolder(home: string): string {
  return join(home, 'known');
}

/** The one seen last comes first. */
export function readRecords(home: string): KnownFile[] {
  const folder = recordsFolder(home);
  return namesIn(folder)
    .filter((name) => name.endsWith('.json'))
    .flatMap((name) => {
      try {
        return recordSchema.parse(JSON.parse(patiently(() => readFileSync(join(folder, name), 'utf8'))));
      } catch {
        // Its backups are then taken in like those of an earlier release.
        return [];
      }
    })
    .sort((a, b) => b.seenAt - a.seenAt);
}

export function forgottenSignatures(home: string): string[] {
  return namesIn(recordsFolder(home)).flatMap((name) => (name.endsWith(FORGOTTEN) ? parse(name).name : []));
}

/** A profile that cannot be written keeps no term base shut. It then has no backups or settings to mix up either. */
export function saveRecord(home: string, known: KnownFile): KnownFile {
  const folder = recordsFolder(home);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const text = JSON.stringify({ ...known, profile: markOf(folder) });
    writeAtomically(join(folder, `${known.id}.json`), 'The profile', [text]);
  } catch {
    // Tried again after the next change.
  }
  return known;
}

export function removeRecord(home: string, { id, signature, signer }: KnownFile): void {
  if (signer === signature) writeFileSync(join(recordsFolder(home), signature + FORGOTTEN), '');
  removePatiently(join(recordsFolder(home), `${id}.json`));
}

/** The first file at a path has the id under which earlier releases filed its backups. */
export function freeId(path: string, records: readonly KnownFile[]): string {
  for (let count = 0; ; count++) {
    const id = shortHash(count === 0 ? path : `${path}\n${count}`);
    if (!records.some((known) => known.id === id)) return id;
  }
}

export function wasAt({ id, path }: KnownFile, wanted: string): boolean {
  return path === undefined ? id === shortHash(wanted) : path === wanted;
}
