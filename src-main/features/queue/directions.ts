import { type WaitingDirection, waitingDirections } from '../../termbase/queue/directions.ts';
import type { ReaderContext } from '../../threads/reader.ts';

export function queuedDirections({ db }: ReaderContext): WaitingDirection[] {
  return waitingDirections(db);
}
