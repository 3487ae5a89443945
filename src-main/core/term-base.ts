/** What the term base tells the rest of the program about itself. */
import type { Entry, TermOrigin, TermStatus } from './entry.ts';

export interface StoredEntry extends Entry {
  id: number;
  /** ISO 8601. */
  createdAt: string;
  /** ISO 8601, and different for every state of the entry, so it also tells a stale copy. */
  changedAt: string;
}

export interface Stats {
  concepts: number;
  terms: number;
  /** Terms by language tag, most first. */
  languages: Record<string, number>;
}

export interface Changes {
  revision: number;
  /** Added, edited or deleted; `all` where they are too many to list. */
  concepts: number[] | 'all';
  /** Which of `decisions`, `inflections`, `queue` and `memory` changed. */
  tables: string[];
}

/** One step of undo. */
export interface ChangeSummary {
  id: number;
  kind: string;
  /** What was done, such as `Accept “rein”`. */
  label: string;
  who: string;
  at: string;
}

/** An entry as a change left it. */
export interface EntryVersion {
  change: ChangeSummary;
  /** Null where the change deleted it. */
  entry: StoredEntry | null;
}

export interface EntryQuery {
  from: string;
  to: string;
  /** Words to find in the terms of either language. */
  query?: string;
  subject?: string;
  /** Has a term with this status in either language. */
  status?: TermStatus;
  /** Has a term of this origin in either language. */
  origin?: TermOrigin;
  /** Has no usable term in this language. */
  lacking?: string;
  /** Without it, the best matches come first, or with no query the order is by source term. */
  sort?: 'source' | 'target' | 'subject' | 'changed' | 'added';
  descending?: boolean;
}

export interface Backup {
  id: string;
  at: string;
  reason: 'daily' | 'manual' | 'migration' | 'restore';
  bytes: number;
}
