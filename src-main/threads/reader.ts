/** The entry point of the threads that only read the term base. */
import { workerData } from 'node:worker_threads';
import { absenceInWords } from '../core/library.ts';
import { Problem } from '../core/problem.ts';
import type { OpenTermBase } from '../core/term-base.ts';
import { explainFailure } from '../termbase/failures.ts';
import type { ReadHandle } from '../termbase/handle.ts';
import { closeDamagedVolumes } from '../termbase/library/consulting.ts';
import { openForReading } from '../termbase/open.ts';
import { type Context, finishLoading, type Operation, type ReaderData, useTermBase } from './messages.ts';
import { serveOperations, warnUser, type Work } from './serve.ts';

/** Until it lets go, an operation sees one state of the term base, whatever is written meanwhile. */
export interface ReaderContext extends Context {
  db: ReadHandle;
  termBase: OpenTermBase;
  /** Long work must call this once it has read what it needs: meanwhile, new changes cannot enter the file. */
  letGo: () => void;
  /** Takes hold of the newest state, after `letGo`. */
  takeHold: () => void;
}

export function serveReader(operations: readonly Operation[]): void {
  const data = workerData as ReaderData;
  // The first look-up is waited for, so its code is loaded while the term base opens.
  const loading = Promise.allSettled(data.thread === 'look-up' ? operations.map(({ load }) => load()) : []);
  const all = [finishLoading, useTermBase, ...operations];
  let handle: ReadHandle | undefined;
  serveOperations(all, async (work: Work<ReaderContext | undefined>, ctx) => {
    await loading;
    const { termBase } = data;
    if (!termBase) return work(undefined);
    const db = (handle ??= openForReading(termBase.file));
    const letGo = (): void => void (db.inTransaction && db.exec('ROLLBACK'));
    const takeHold = (): void => void db.exec('BEGIN');
    for (;;) {
      try {
        takeHold();
        return await work({ ...ctx, db, termBase, letGo, takeHold });
      } catch (error) {
        // A reference can decay unnoticed. The work is then done again without it.
        const damaged = error instanceof Problem ? [] : closeDamagedVolumes(db, termBase.library);
        if (damaged.length === 0) throw explainFailure(error, termBase.info.path);
        for (const reference of damaged) warnUser(absenceInWords({ ...reference, damaged: true }));
      } finally {
        letGo();
      }
    }
  });
}
