import type { Entry } from '../../core/entry.ts';
import type { Layout } from '../table/layout.ts';

/** What is to be written. */
export interface Selection {
  /** In the order of writing, the source language first. */
  languages: readonly string[];
  /** The same entries at each call, none empty, with terms in the order of `languages` and preferred ones first. */
  entries(): Iterable<Entry>;
  /** For a table that is to have a client's columns instead of our own. */
  layout?: Layout;
}

/** A file, piece by piece. */
export type Pieces = Iterable<string | Uint8Array>;
