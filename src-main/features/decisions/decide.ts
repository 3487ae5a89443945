import type { ChangeSummary } from '../../core/term-base.ts';
import { type AcceptedPair, acceptPair } from '../../termbase/decisions/accept.ts';
import { checkedPair, type DecidedPair } from '../../termbase/decisions/record.ts';
import { rejectPair, takeBackRejection as takeBack } from '../../termbase/decisions/reject.ts';
import * as history from '../../termbase/history/undo.ts';
import type { StorageJob } from '../../threads/storage/serve-storage.ts';
import type { Decision, Undoable, UndoState } from './calls.ts';

export function accept(job: StorageJob, pair: AcceptedPair): Decision {
  const { source, target } = checkedPair(pair);
  return job.change({ kind: 'accept', label: `Accept “${target}” for “${source}”` }, (change) => {
    const concept = acceptPair(change, pair);
    return { source, target, decision: 'accepted', concept, change: change.undoable };
  });
}

export function reject(job: StorageJob, pair: DecidedPair): Decision {
  const { source, target } = checkedPair(pair);
  return job.change({ kind: 'reject', label: `Reject “${target}” for “${source}”` }, (change) => {
    rejectPair(change, pair);
    return { source, target, decision: 'rejected', change: change.undoable };
  });
}

export function takeBackRejection(job: StorageJob, pair: DecidedPair): Undoable {
  const label = `Take back the rejection of “${checkedPair(pair).target}”`;
  return job.change({ kind: 'take-back', label }, (change) => {
    takeBack(change, pair);
    return { change: change.undoable };
  });
}

export function undo(
  { store, db, progress }: StorageJob,
  { change }: { change?: number },
): ChangeSummary | null {
  store.prepareToWrite();
  return history.undo(db, change, progress);
}

export function redo({ store, db, progress }: StorageJob): ChangeSummary | null {
  store.prepareToWrite();
  return history.redo(db, progress);
}

export function undoState({ db }: StorageJob): UndoState {
  return {
    undo: history.nextUndo(db),
    redo: history.nextRedo(db),
  };
}

export function recentChanges(
  { db }: StorageJob,
  { offset, limit }: { offset: number; limit: number },
): ChangeSummary[] {
  return history.recentChanges(db, offset, limit);
}
