/** What the file system keeps of a file that is moved or renamed on one disk, and does not give to a copy. */
import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { z } from 'zod';

/** Without the device, whose number changes from one mounting to the next. Times are in milliseconds. */
export const fileMarkSchema = z.object({
  number: z.string(),
  born: z.number().optional(),
  modified: z.number(),
});
export type FileMark = z.infer<typeof fileMarkSchema>;

/** Undefined where there is no such file. */
export function markOf(path: string): FileMark | undefined {
  try {
    const [file, folder] = [statSync(path, { bigint: true }), statSync(dirname(path), { bigint: true })];
    // Where the system does not say when a file was made, Node gives 0 or the time of its last change.
    const isTold = file.birthtimeNs > 0n && [file, folder].some((each) => each.birthtimeNs !== each.ctimeNs);
    const born = isTold ? Number(file.birthtimeNs) / 1e6 : undefined;
    return { number: String(file.ino), born, modified: Number(file.mtimeNs) / 1e6 };
  } catch {
    return undefined;
  }
}

/** The number alone will not do, since that of a deleted file is soon given to another. */
export function isSameFile(a: FileMark, b: FileMark): boolean {
  return a.number === b.number && (a.born && b.born ? a.born === b.born : a.modified === b.modified);
}

/** For two files at one path, on a disk that numbers its files afresh at each mounting, as Linux does on FAT. */
export function mayBeSameFile(a: FileMark, b: FileMark): boolean {
  // On other systems a copy can take over the time at which a file was made.
  if (a.born && b.born) return process.platform === 'linux' && a.born === b.born;
  return a.number === b.number || a.modified === b.modified;
}
