/** The review queue's operations in the storage thread. Directions arrive with canonical tags. */
import type { Direction } from '../../app/contract/look-up.ts';
import type { BulkPreview, QueueOrigin, QueuePage, QueueReport } from '../../app/contract/queue.ts';
import type { Proposal } from '../../engine/proposal.ts';
import { tidy } from '../../engine/text/fold.ts';
import {
  acceptQueued,
  rejectQueued,
  removeQueued,
  skipQueued,
  waitingIds,
  type Wording,
} from '../../termbase/queue/decide.ts';
import { addToQueue, type NewTerm, readGaps } from '../../termbase/queue/fill.ts';
import { listQueue, previewBulkAccept, type QueueQuery } from '../../termbase/queue/list.ts';
import { keepProposals, type PendingTerm, readPending } from '../../termbase/queue/proposals.ts';
import { type Basis, isSameBasis, refreshQueue } from '../../termbase/queue/refresh.ts';
import { type QueuedTerm, requireQueued } from '../../termbase/queue/waiting.ts';
import type { StorageJob } from '../storage/job.ts';
import { requireStillOpen } from '../training/storage-operations.ts';

export interface WorkedOut extends Direction {
  file: string;
  /** As it was when the terms were handed out. */
  basis: Basis;
  results: { id: number; proposals: Proposal[] }[];
}

function counted(terms: number): string {
  return `${terms} ${terms === 1 ? 'term' : 'terms'}`;
}

function queueTerms(
  job: StorageJob,
  input: Direction & { origin: QueueOrigin; terms: NewTerm[] },
): QueueReport {
  return job.change({ kind: 'queue', label: '' }, (change) => {
    const report = addToQueue(change, input, job.progress);
    change.relabel(`Add ${counted(report.added)} to the review queue`);
    return report;
  });
}

export const queueOperations = {
  queueTerms,

  queueGaps(job: StorageJob, direction: Direction): QueueReport {
    return queueTerms(job, { ...direction, origin: 'gap', terms: readGaps(job.db, direction) });
  },

  listQueue({ db }: StorageJob, query: QueueQuery): QueuePage {
    refreshQueue(db, query);
    return listQueue(db, query);
  },

  readQueued({ db }: StorageJob, { id }: { id: number }): QueuedTerm & { basis: Basis } {
    const basis = refreshQueue(db, requireQueued(db, id));
    return { ...requireQueued(db, id), basis };
  },

  takePending(
    { db }: StorageJob,
    input: Direction & { after: number; limit: number },
  ): { basis: Basis; terms: PendingTerm[] } {
    const basis = refreshQueue(db, input);
    return { basis, terms: readPending(db, input, input.after, input.limit) };
  },

  keepProposals(job: StorageJob, { file, basis, results, ...direction }: WorkedOut): void {
    requireStillOpen(job, file);
    const keep = job.db.transaction(() => {
      const overtaken = !isSameBasis(basis, refreshQueue(job.db, direction));
      for (const { id, proposals } of results) keepProposals(job.db, id, proposals, overtaken);
    });
    keep.immediate();
  },

  acceptQueued(job: StorageJob, { id, ...wording }: Wording & { id: number }): { concept: number } {
    return job.change({ kind: 'accept', label: '' }, (change) => {
      const queued = requireQueued(change.db, id);
      change.relabel(`Accept “${tidy(wording.target)}” for “${queued.term}”`);
      return { concept: acceptQueued(change, queued, wording) };
    });
  },

  rejectQueued(job: StorageJob, { id, target }: { id: number; target: string }): null {
    return job.change({ kind: 'reject', label: '' }, (change) => {
      const queued = requireQueued(change.db, id);
      change.relabel(`Reject “${tidy(target)}” for “${queued.term}”`);
      rejectQueued(change, queued, target);
      return null;
    });
  },

  skipQueued({ db }: StorageJob, { id, skipped }: { id: number; skipped: boolean }): Direction {
    const { from, to } = requireQueued(db, id);
    skipQueued(db, id, skipped);
    return { from, to };
  },

  removeQueued(job: StorageJob, { ids, ...direction }: Direction & { ids?: number[] }): { removed: number } {
    return job.change({ kind: 'queue', label: '' }, (change) => {
      const waiting = waitingIds(change.db, direction);
      const chosen = [...(ids ?? waiting)].filter((id) => waiting.delete(id));
      for (const id of chosen) removeQueued(change, id);
      change.relabel(`Remove ${counted(chosen.length)} from the review queue`);
      return { removed: chosen.length };
    });
  },

  previewBulkAccept(
    { db }: StorageJob,
    { threshold, ...direction }: Direction & { threshold: number },
  ): BulkPreview {
    refreshQueue(db, direction);
    return previewBulkAccept(db, direction, threshold);
  },

  /** Terms that were decided since the preview are passed over. */
  bulkAccept(
    job: StorageJob,
    { items, ...direction }: Direction & { items: { id: number; target: string }[] },
  ): { accepted: number } {
    return job.change({ kind: 'accept', label: '' }, (change) => {
      const waiting = waitingIds(change.db, direction);
      const chosen = items.filter(({ id }) => waiting.delete(id));
      chosen.forEach(({ id, target }, done) => {
        job.progress({ stage: 'Accepting proposals', fraction: done / chosen.length });
        acceptQueued(change, requireQueued(change.db, id), { target });
      });
      change.relabel(`Accept the proposals for ${counted(chosen.length)}`);
      return { accepted: chosen.length };
    });
  },
};
