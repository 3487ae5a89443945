import Database from 'better-sqlite3';
import { replaceBackup } from '../backups.ts';
import { explainFailure, UnusableFile } from '../failures.ts';
import type { WriteHandle } from '../handle.ts';

/** Rewrites a backup where `work` says that it has deleted something from it. */
export function eraseFromBackup(backup: string, work: (db: WriteHandle) => boolean): void {
  replaceBackup(backup, (copy) => {
    const db = new Database(copy) as WriteHandle;
    try {
      const deleted = db.transaction(work)(db);
      if (deleted) db.exec('VACUUM');
      return deleted;
    } catch (error) {
      // A damaged backup cannot be rewritten, and may be the best that is left of something.
      if (explainFailure(error, backup) instanceof UnusableFile) return false;
      throw error;
    } finally {
      db.close();
    }
  });
}
