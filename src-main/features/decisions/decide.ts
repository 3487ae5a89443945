import type { ChangeSummary } from '../../core/term-base.ts';
import { type AcceptedPair, acceptPair } from '../../termbase/decisions/accept.ts';
import { checkedPair, type DecidedPair } from '../../termbase/decisions/record.ts';
import { rejectPair, takeBackRejection as takeBack } from '../../termbase/decisions/reject.ts';
import * as history from '../../termbase/history/undo.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import type { Decision, Undoable, UndoState } from './calls.ts';

export function accept(ctx: StorageContext, pair: AcceptedPair): Decision {
  const { source, target } = checkedPair(pair);
  return ctx.change({ kind: 'accept', label: `Accept “${target}” for “${source}”` }, (change) => {
    const concept = acceptPair(change, pair);
    return { source, target, decision: 'accepted', concept, change: change.undoable };
  });
}

export function reject(ctx: StorageContext, pair: DecidedPair): Decision {
  const { source, target } = checkedPair(pair);
  return ctx.change({ kind: 'reject', label: `Reject “${target}” for “${source}”` }, (change) => {
    rejectPair(change, pair);
    return { source, target, decision: 'rejected', change: change.undoable };
  });
}

export function takeBackRejection(ctx: StorageContext, pair: DecidedPair): Undoable {
  const label = `Take back the rejection of “${checkedPair(pair).target}”`;
  return ctx.change({ kind: 'take-back', label }, (change) => {
    takeBack(change, pair);
    return { change: change.undoable };
  });
}

export function undo(
  { store, db, progress }: StorageContext,
  { change }: { change?: number },
): ChangeSummary | null {
  store.prepareToWrite();
  return history.undo(db, change, progress);
}

export function redo({ store, db, progress }: StorageContext): ChangeSummary | null {
  store.prepareToWrite();
  return history.redo(db, progress);
}

export function undoState({ db }: StorageContext): UndoState {
  return {
    undo: history.nextUndo(db),
    redo: history.nextRedo(db),
  };
}

export function recentChanges(
  { db }: StorageContext,
  { offset, limit }: { offset: number; limit: number },
): ChangeSummary[] {
  return history.recentChanges(db, offset, limit);
}
