import { z } from 'zod';
import { calls, fileToken, nothing } from '../call.ts';

const id = z.string().max(64);
/** A recent term base, which may be too damaged to open, or a former one. Without it, the current one. */
const termBase = id.optional();

export const termBaseCalls = calls('storage', () => import('./term-bases.ts'), {
  currentTermBase: nothing,
  /** Those that the `warning` event has brought so far. */
  warnings: nothing,
  stats: nothing,
  /** Never overwrites a file. */
  createTermBase: z.strictObject({ file: fileToken }),
  /** After a failure, the current term base stays open. */
  openTermBase: z.strictObject({ file: fileToken }),
  openSample: nothing,
  /** Last used first, without the sample. */
  recentTermBases: nothing,
  switchTermBase: z.strictObject({ id }),
  /** Takes it off the list and leaves its file alone. */
  forgetTermBase: z.strictObject({ id }),
  /** Those whose files were deleted, replaced or taken to another disk, and whose backups are still kept. */
  formerTermBases: nothing,
  /** Newest first. */
  listBackups: z.strictObject({ termBase }),
  backUp: nothing,
  /** Keeps what it replaces, and makes the restored term base the current one. A former one replaces nothing. */
  restoreBackup: z.strictObject({ backup: z.string().max(80), termBase }),
});
