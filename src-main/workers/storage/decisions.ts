import type { ChangeSummary } from '../../core/term-base.ts';
import { type AcceptedPair, acceptPair } from '../../termbase/decisions/accept.ts';
import { checkedPair, type DecidedPair } from '../../termbase/decisions/record.ts';
import { rejectPair, takeBackRejection } from '../../termbase/decisions/reject.ts';
import { nextRedo, nextUndo, recentChanges, redo, undo } from '../../termbase/history/undo.ts';
import type { StorageJob } from './job.ts';

interface Decided<Kind> {
  source: string;
  target: string;
  decision: Kind;
  concept?: number;
  change: number | null;
}

export const decisionOperations = {
  accept(job: StorageJob, pair: AcceptedPair): Decided<'accepted'> {
    const { source, target } = checkedPair(pair);
    return job.change({ kind: 'accept', label: `Accept “${target}” for “${source}”` }, (change) => {
      const concept = acceptPair(change, pair);
      return { source, target, decision: 'accepted', concept, change: change.undoable };
    });
  },

  reject(job: StorageJob, pair: DecidedPair): Decided<'rejected'> {
    const { source, target } = checkedPair(pair);
    return job.change({ kind: 'reject', label: `Reject “${target}” for “${source}”` }, (change) => {
      rejectPair(change, pair);
      return { source, target, decision: 'rejected', change: change.undoable };
    });
  },

  takeBackRejection(job: StorageJob, pair: DecidedPair): { change: number | null } {
    const label = `Take back the rejection of “${checkedPair(pair).target}”`;
    return job.change({ kind: 'take-back', label }, (change) => {
      takeBackRejection(change, pair);
      return { change: change.undoable };
    });
  },

  undo({ store, db, progress }: StorageJob, { change }: { change?: number }): ChangeSummary | null {
    store.session.prepareToWrite();
    return undo(db, change, progress);
  },

  redo({ store, db, progress }: StorageJob): ChangeSummary | null {
    store.session.prepareToWrite();
    return redo(db, progress);
  },

  undoState: ({ db }: StorageJob): Record<'undo' | 'redo', ChangeSummary | null> => ({
    undo: nextUndo(db),
    redo: nextRedo(db),
  }),

  recentChanges: (
    { db }: StorageJob,
    { offset, limit }: { offset: number; limit: number },
  ): ChangeSummary[] => recentChanges(db, offset, limit),
};
