import { type WaitingDirection, waitingDirections } from '../../termbase/queue/directions.ts';
import type { ReaderJob } from '../../threads/reader.ts';

export function queuedDirections({ db }: ReaderJob): WaitingDirection[] {
  return waitingDirections(db);
}
