/** A term base's language model is set in the profile. Its own file travels by e-mail, and must not make anyone send anything. */
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { SHARES } from '../../core/language-model.ts';
import { Problem } from '../../core/problem.ts';
import { patiently, removePatiently } from '../../formats/disk.ts';
import { writeAtomically } from '../../formats/write/atomic-file.ts';

const common = { name: z.string(), share: z.enum(SHARES) };

const storedKey = z.union([
  z.object({ place: z.literal('key-store'), encrypted: z.string() }),
  z.object({ place: z.enum(['memory', 'environment']) }),
]);

const setting = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('address'), ...common, address: z.url(), key: storedKey.optional() }),
  z.object({ kind: z.literal('file'), ...common, path: z.string(), id: z.string().optional() }),
]);

export type StoredKey = z.infer<typeof storedKey>;
export type Setting = z.infer<typeof setting>;
export type AddressSetting = Extract<Setting, { kind: 'address' }>;
export type FileSetting = Extract<Setting, { kind: 'file' }>;

const fileIn = (folder: string): string => join(folder, 'language-model.json');

/** In doubt, it is off. */
export function readSetting(folder: string): Setting | undefined {
  try {
    return setting.parse(JSON.parse(patiently(() => readFileSync(fileIn(folder), 'utf8'))));
  } catch {
    return undefined;
  }
}

export function writeSetting(folder: string, next: Setting | undefined): void {
  try {
    if (!next) return removePatiently(fileIn(folder));
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch (cause) {
    throw new Problem(
      'storage',
      `The language model's setting could not be changed in ${folder} (${(cause as NodeJS.ErrnoException).code}). Check that the folder may be written.`,
    );
  }
  writeAtomically(fileIn(folder), "The language model's setting", [JSON.stringify(next, null, 2)]);
}

/** Changes with the model and with what it is sent, and is empty without one. It tells nothing of either. */
export function markOfSetting(folder: string): string {
  const found = readSetting(folder);
  if (!found) return '';
  const place = found.kind === 'file' ? found.path : found.address;
  return createHash('sha256')
    .update(JSON.stringify([place, found.name, found.share]))
    .digest('hex')
    .slice(0, 12);
}
