/** The review queue as the rest of the program sees it. */
import type { Proposal } from '../../engine/proposal.ts';

export type QueueOrigin = 'list' | 'scan' | 'gap' | 'memory' | 'extract';

/** A term that waits for a decision. */
export interface QueueItem {
  id: number;
  term: string;
  origin: QueueOrigin;
  /** The sentence that the term was found in. */
  context: string | null;
  /** The concept whose gap the term fills. */
  concept: number | null;
  skipped: boolean;
  /** True until proposals have been computed, and again while they are refreshed. */
  pending: boolean;
  /** The first proposal, with the name of any reference that holds it; null where there is none. */
  best: (Omit<Proposal, 'evidence'> & { reference?: string }) | null;
}

export interface QueuePage {
  items: QueueItem[];
  /** Counts over the whole queue of this direction. */
  total: number;
  pending: number;
  skipped: number;
}

export interface QueueReport {
  added: number;
  alreadyQueued: number;
  /** Terms that the term base already translates. */
  known: number;
  refused: { term: string; reason: string }[];
}

export interface BulkPreview {
  items: { id: number; term: string; target: string; confidence: number; reference?: string }[];
  /** Above the threshold, but left out for a warning. */
  withWarnings: number;
  /** Left out because their proposals are not ready. */
  pending: number;
}
