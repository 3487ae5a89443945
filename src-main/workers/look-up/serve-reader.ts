import { workerData } from 'node:worker_threads';
import { explainFailure } from '../../termbase/failures.ts';
import type { Operations } from '../messages.ts';
import { serveOperations } from '../serve.ts';
import { type LookUpJob, Reader } from './reader.ts';

/** Serves operations that only read the term base. Each sees one state of it, whatever is written meanwhile. */
export function serveReader(operations: Operations<LookUpJob>): void {
  const { file } = workerData as { file: string };
  let reader: Reader | undefined;
  serveOperations(
    operations,
    (job) => {
      reader ??= new Reader(file);
      reader.db.exec('BEGIN');
      return { ...job, reader };
    },
    { explain: (error) => explainFailure(error, file), after: () => reader?.release() },
  );
}
