import { z } from 'zod';
import type { Backup, Changes, RecentTermBase, Stats, TermBaseInfo } from '../../core/term-base.ts';
import { fileToken, nothing, returns } from './call.ts';

export type { Backup, Changes, RecentTermBase, Stats, TermBaseInfo };
export { TERM_BASE_EXTENSION } from '../../core/term-base.ts';

export interface TermBaseEvents {
  /** Another term base is current, or a backup was restored: whatever was read before is void. */
  opened: TermBaseInfo;
  /** After every change, undo and redo, those of other processes included. */
  changed: Changes;
  /** A thread crashed or ran out of memory, and a new one takes its place. */
  workerRestarted: { worker: string; message: string };
}

const id = z.string().max(64);
/** A recent term base, which may be too damaged to open. Without it, the current one. */
const termBase = id.optional();

export const termBaseCalls = {
  currentTermBase: returns<TermBaseInfo>().from(nothing),
  stats: returns<Stats>().from(nothing),
  /** Never overwrites a file. */
  createTermBase: returns<TermBaseInfo>().from(z.strictObject({ file: fileToken })),
  /** After a failure, the current term base stays open. */
  openTermBase: returns<TermBaseInfo>().from(z.strictObject({ file: fileToken })),
  openSample: returns<TermBaseInfo>().from(nothing),
  /** Last used first, without the sample. */
  recentTermBases: returns<RecentTermBase[]>().from(nothing),
  switchTermBase: returns<TermBaseInfo>().from(z.strictObject({ id })),
  /** Takes it off the list and leaves its file alone. */
  forgetTermBase: returns<RecentTermBase[]>().from(z.strictObject({ id })),
  /** Newest first. */
  listBackups: returns<Backup[]>().from(z.strictObject({ termBase })),
  backUp: returns<Backup>().from(nothing),
  /** Keeps what it replaces, and makes the restored term base the current one. */
  restoreBackup: returns<TermBaseInfo>().from(z.strictObject({ backup: z.string().max(80), termBase })),
};
