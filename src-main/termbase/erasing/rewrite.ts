/** SQLite leaves what was deleted in its free pages and its log. Only writing the file afresh takes it out. */
import { Problem } from '../../core/problem.ts';
import { explainFailure, UnusableFile } from '../failures.ts';
import type { WriteHandle } from '../handle.ts';
import { inWriteTransaction } from '../log.ts';
import { readProperty, writeProperty } from '../properties.ts';
import { addRevision, WATCHED_TABLES } from '../revisions.ts';

/** Set from the deletion until the file has been rewritten, so that the next opening finishes what a kill cut short. */
const DUE = 'rewrite';

/** Does nothing where none is due. */
export function finishErasing(db: WriteHandle, shownAs = db.name): void {
  if (!readProperty(db, DUE)) return;
  const unfinished = (cause: string): Problem =>
    new Problem(
      'storage',
      `What was erased is gone from ${shownAs}, but can still be found in its bytes, because ${cause} Do not pass the file on until you have erased again.`,
    );
  try {
    db.exec('VACUUM');
    if (db.pragma('wal_checkpoint(TRUNCATE)', { simple: true }) !== 0)
      throw unfinished('another program is reading it. Close that program.');
    inWriteTransaction(db, () => writeProperty(db, DUE, null));
  } catch (error) {
    const explained = explainFailure(error, shownAs);
    if (explained === error || explained instanceof UnusableFile) throw explained;
    throw unfinished(
      `it could not be rewritten (${(error as { code?: string }).code}). That takes free disk space of twice its size, and no other program writing to it.`,
    );
  }
}

/** What `work` deletes is gone from the file's bytes when this returns. It is no step of undo. */
export function erase(db: WriteHandle, work: () => void): void {
  inWriteTransaction(db, () => {
    work();
    writeProperty(db, DUE, 'due');
    addRevision(db, { concepts: 'all', tables: WATCHED_TABLES });
  });
  finishErasing(db);
}
