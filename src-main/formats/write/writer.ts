import type { Entry } from '../../core/entry.ts';
import type { Cells, Layout } from '../table/layout.ts';

/** An entry as the client's table had it, and the rows that it stood in. */
export interface GivenEntry {
  entry: Entry;
  cells: Cells[];
}

export type SelectedEntry = Entry & { given?: GivenEntry[] };

/** What is to be written. */
export interface Selection {
  /** In the order of writing, the source language first. */
  languages: readonly string[];
  /** The same entries at each call, none empty, with terms in the order of `languages` and preferred ones first. */
  entries(): Iterable<SelectedEntry>;
  /** For a table that is to have a client's columns instead of our own. */
  layout?: Layout;
  /** That table's titles and headings, and its other rows that gave no entry. */
  loose?: Cells[];
}

/** A file, piece by piece. */
export type Pieces = Iterable<string | Uint8Array>;

/** How many of a table's rows are headings, or stand above them. */
export function headingRowsOf({ layout, loose }: Selection): number {
  if (!layout || !loose?.length) return layout?.headings.length ?? 1;
  const { headerRow = 0, delimiter } = layout;
  return delimiter ? loose.filter(([number]) => number <= headerRow).length : headerRow;
}
