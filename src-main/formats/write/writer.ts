import type { Entry } from '../../core/entry.ts';

/** What is to be written. */
export interface Selection {
  /** In the order of writing, the source language first. */
  languages: readonly string[];
  /** The same entries at each call, none empty, with terms in the order of `languages` and preferred ones first. */
  entries(): Iterable<Entry>;
}

/** A file, piece by piece. */
export type Pieces = Iterable<string | Uint8Array>;
