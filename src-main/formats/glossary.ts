/** What every reader makes of a file: what it found out by looking at the start, and a stream of the rest. */
import type { Entry, Inflection } from '../core/entry.ts';
import type { ImportKind, ReadSettings, Skipped, TablePreview } from '../core/exchange.ts';
import type { Cells, Layout } from './table/layout.ts';

export interface Reading extends ReadSettings {
  /** For a scan or a verification: each segment is an entry, whatever its state, and even without a translation. */
  everySegment?: boolean;
}

export interface FoundEntry {
  where: string;
  entry: Entry;
  /** Where the further rows stood that were made part of it. */
  joined?: string[];
  /** The rows of a table that it was read from, where `read` was asked for them. */
  cells?: Cells[];
  /** A segment's number in the translator's tool. Without it, the segment follows the one before. */
  number?: number;
  /** With `everySegment`, why its target does not count as a translation. */
  fault?: string;
}

export interface FoundInflection {
  where: string;
  inflection: Inflection;
}

export type Found = FoundEntry | FoundInflection | Skipped;

export interface Glossary {
  format: string;
  kind: ImportKind;
  encoding?: string;
  table?: TablePreview;
  /** While there is one, the file must not be imported. */
  questions: string[];
  /** Reading the file to its end may add to them. */
  warnings: string[];
  /** Termwright wrote it, so its terms are what they seem, however odd. */
  ours?: boolean;
  /** How to write entries back in the shape of this table. */
  layout?: Layout;
  /**
   * Starts from the top at each call, and holds one entry at a time. Throws a Problem where the file is broken. With
   * `onLoose`, the table that `layout` describes gives each entry its cells, and at its end the rows that gave none.
   */
  read(onLoose?: (rows: Cells[]) => void): Iterable<Found>;
}

export type Warn = (warning: string) => void;

/** A file may be read several times, and each warning is given once. */
export function warnInto(warnings: string[]): Warn {
  return (warning) => void (warnings.includes(warning) || warnings.push(warning));
}
