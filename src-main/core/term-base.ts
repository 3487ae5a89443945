/** What the term base tells the rest of the program about itself. */
import type { Entry, EntryTerm, TermOrigin, TermStatus } from './entry.ts';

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
  /** Which of `decisions`, `inflections`, `queue`, `memory` and `reference` changed. */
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

/** Without the dot. */
export const TERM_BASE_EXTENSION = 'termbase';

export interface TermBaseInfo {
  /** Names it in `switchTermBase`, `listBackups` and `restoreBackup`. */
  id: string;
  name: string;
  path: string;
  /** The model-written sample, which is not for clinical use and takes no imports. */
  sample: boolean;
  /** Its file cannot be written: look-ups work, changes are refused. */
  readOnly: boolean;
  /** For the sample: terms that it lacks, by language. */
  termsToTry?: Record<string, string[]>;
  /** Why the term base last used could not be opened, where the sample stands in for it. */
  notice?: string;
}

export interface RecentTermBase {
  id: string;
  name: string;
  path: string;
  /** Its file is not there at present. */
  missing: boolean;
}

/** A file that is no longer where it was last seen, and of which the profile still keeps backups or settings. */
export interface FormerTermBase {
  /** Names it in `listBackups`, `restoreBackup` and `eraseFromProfile`. */
  id: string;
  name: string;
  /** Empty where that is not known. */
  path: string;
  /** ISO 8601. */
  seenAt: string;
  backups: number;
}

export interface EntryRow extends StoredEntry {
  /** Its terms in the two languages of the query, preferred first. */
  source: EntryTerm[];
  target: EntryTerm[];
}

export interface EntryPage {
  total: number;
  rows: EntryRow[];
}

/** `pair`: they share a term in both languages. `source` and `target`: in that one only, so may be homonyms. */
export type DuplicateKind = 'pair' | 'source' | 'target';

export interface DuplicateGroup {
  shares: DuplicateKind;
  /** Set where the shared terms differ in more than case and accents: hyphens, word order, region or number. */
  respelled?: true;
  entries: EntryRow[];
}

export interface OpenTermBase {
  info: TermBaseInfo;
  /** What other threads open. For a read-only term base it is a working copy, and not `info.path`. */
  file: string;
  /** The folder that keeps its trained models. */
  models: string;
  /** Stands in for the folder above that one, for this run, where a model cannot be written there. */
  spareModels: string;
  /** The profile's folder for this file alone. No copy inherits it, and `forget` erases it. It may not exist yet. */
  privateFolder: string;
  /** The folder that keeps the references of all term bases. */
  library: string;
}
