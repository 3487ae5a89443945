/** The vocabulary of import and export, shared by the readers, the writers and the interface. */
import type { Entry, TermStatus } from './entry.ts';
import type { Conflict, EntryDifference } from './merging.ts';

/** What a column of a table holds. `field` keeps it under its heading; `forbidden` holds terms not to use. */
export const COLUMN_ROLES = [
  'term',
  'synonyms',
  'forbidden',
  'id',
  'language',
  'subject',
  'definition',
  'note',
  'status',
  'partOfSpeech',
  'gender',
  'context',
  'source',
  'field',
  'ignore',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** What a cell of terms may hold besides one term. The first six divide synonyms. */
export const CELL_MARKS = [
  'bar',
  'semicolon',
  'slash',
  'lines',
  'ideographic',
  'comma',
  'grammar',
  'abbreviation',
  'placeholder',
  'wildcards',
  'tags',
] as const;
export type CellMark = (typeof CELL_MARKS)[number];

export interface ColumnMapping {
  role: ColumnRole;
  /** The language of a term, or of the term that a detail belongs to. Without it a detail is the concept's. */
  language?: string;
  /** The marks to act on in a column of terms. Left out, the column as a whole decides. */
  split?: CellMark[];
}

/** The user's corrections. Whatever is left out is told from the file. */
export interface ReadSettings {
  encoding?: string;
  /** One character, or `tab`. */
  delimiter?: string;
  /** A sheet's name, or its number from 1. Without it, every sheet that names its languages is read. */
  sheet?: string;
  /** The row that holds the headings, from 1; 0 where there is none. */
  headerRow?: number;
  /** One for each column, in order. A string is read as a heading would be: `en`, `status:fr`, `id`, `-`. */
  columns?: (ColumnMapping | string)[];
  /** The languages of the first two columns, where the file does not name them. */
  from?: string;
  to?: string;
  /** The marks to act on in every column of terms that has no choice of its own. Empty takes each cell as it is. */
  split?: CellMark[];
  /** Also takes the translations that nobody confirmed. */
  unconfirmed?: boolean;
  /** Imports the file although it does not look like terms, or like its languages. */
  force?: boolean;
}

export type ImportKind = 'terms' | 'memory' | 'inflections';

export interface Skipped {
  /** Its number, where it is a segment of a file that is verified. */
  segment?: number;
  where: string;
  reason: string;
}

export interface TablePreview {
  /** Absent for a workbook. */
  delimiter?: string;
  /** Empty for a text file. */
  sheets: string[];
  sheet?: string;
  /** From 1; 0 where there is none. */
  headerRow: number;
  /** `marks` says in how many of a column's first cells each mark was found, whether or not it is acted on. */
  columns: (ColumnMapping & { heading: string; marks?: Partial<Record<CellMark, number>> })[];
  /** The first rows under the headings. */
  rows: string[][];
}

export interface ImportPreview {
  /** The format's name, to show: "TBX", "Excel workbook". */
  format: string;
  /** What the file most likely holds. */
  kind: ImportKind;
  /** Absent for a workbook. */
  encoding?: string;
  table?: TablePreview;
  /** A reference that is taken as it is, with nothing to show or to correct. */
  whole?: boolean;
  /** A term base, which is merged. A dry run of the import shows what that would change. */
  termBase?: boolean;
  /** The imported file of which this seems to be a new edition. */
  editionOf?: string;
  /** It is a query sheet, whose answers `readAnswers` reads. */
  querySheet?: boolean;
  /** The first entries, as they would be imported. Segments of a memory are shown as entries too. */
  entries: Entry[];
  languages: string[];
  /** What the user must settle, by a correction, before the file can be imported. */
  questions: string[];
  /** Those of the questions that `force` settles. They stay here once it has. */
  doubts: string[];
  /** Guesses that the import will act on unless they are corrected. */
  warnings: string[];
}

export interface ImportReport {
  /** Concepts added. */
  concepts: number;
  /** Terms added, to new concepts and to old ones. */
  terms: number;
  /** Terms added, for each language of the files. */
  languages: Record<string, number>;
  /** Entries that were the same concept as one already there. */
  merged: number;
  /** The first of those, with where each stood and what it added. */
  merges: Skipped[];
  /** The first thousand; `skippedCount` counts them all. */
  skipped: Skipped[];
  skippedCount: number;
  /** Segments added to the translation memory. */
  segments: number;
  /** Rows added to the inflection table. */
  inflections: number;
  warnings: string[];
  dryRun: boolean;
  /** The change to name to `undo`. Null where nothing changed. */
  change: number | null;
  /** For a new edition or a colleague's copy: the entries that it changed, and that it withdrew. */
  changed?: number;
  withdrawn?: number;
  /** The first thousand of each kind. */
  differences?: EntryDifference[];
  /** The first thousand; `conflictCount` counts them all. A plain import has them only where it met some. */
  conflicts?: Conflict[];
  conflictCount?: number;
  /** Whom to credit, for a public term base. */
  credit?: string;
}

export const EXPORT_FORMATS = ['tbx', 'tbx3', 'xlsx', 'csv', 'tsv', 'omegat', 'termbase'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const EXPORT_FORMAT_DETAILS: Record<ExportFormat, { title: string; extension: string }> = {
  tbx: { title: 'TBX-Basic (version 2)', extension: 'tbx' },
  tbx3: { title: 'TBX-Basic (version 3)', extension: 'tbx' },
  xlsx: { title: 'Excel workbook', extension: 'xlsx' },
  csv: { title: 'Comma-separated values', extension: 'csv' },
  tsv: { title: 'Tab-separated values', extension: 'tsv' },
  omegat: { title: 'OmegaT glossary', extension: 'txt' },
  termbase: { title: 'Termwright term base, entries only', extension: 'termbase' },
};

/** The kinds of field that an export can leave out. The terms are always written, and "do not use" with them. */
export const EXPORT_FIELDS = [
  'terms',
  'id',
  'subject',
  'definition',
  'note',
  'status',
  'grammar',
  'context',
  'source',
  'other',
  'origin',
  'evidence',
  'sentences',
  'names',
] as const;
export type ExportField = (typeof EXPORT_FIELDS)[number];
/** Sentences from the user's own documents and memories, and the names of people. */
export const PRIVATE_FIELDS: readonly ExportField[] = ['sentences', 'names'];

export interface ExportFilter {
  /** Only these languages, in this order. `en` covers en-US and en-GB, and en-US covers `en` where there is no en-US. */
  languages?: string[];
  /** Each of `languages` stands for that very tag. */
  exactLanguages?: boolean;
  /** Only concepts that came from the imported file of this name, without what other files added to them. */
  import?: string;
  /** Only these concepts, such as those that a document uses. */
  concepts?: number[];
  /** Only concepts that hold an accepted term. */
  accepted?: boolean;
  /** By default, all but deprecated. A term without a status counts as admitted. */
  statuses?: TermStatus[];
  subject?: string;
  /** Concepts last changed on or after, and on or before, these days (YYYY-MM-DD). */
  since?: string;
  until?: string;
}

/** All that decides what an export writes. */
export interface ExportChoices extends ExportFilter {
  format?: ExportFormat;
  from?: string;
  to?: string;
  /** By default, all. */
  fields?: ExportField[];
  /** The name of an imported table, which goes back as it came. Without `import`, the user's own entries are added to it. */
  layout?: string;
}

export interface ExportPreview {
  concepts: number;
  terms: number;
  /** The headings and the first rows, as a table would hold them. */
  rows: string[][];
  /** How many of `rows` are headings. */
  headingRows: number;
  /** How many of the chosen entries have each kind of field, whether or not it is to be written. */
  fields: Partial<Record<ExportField, number>>;
  warnings: string[];
}

export interface ImportedFile {
  name: string;
  /** Those of a table, which an export can be laid out like. */
  headings?: string[];
  /** To tell it from another file of the same name. */
  firstTerms?: string[];
}

/** An export that is written again after each change. */
export interface KeptExport {
  id: string;
  path: string;
  /** Why the file is behind the term base, where it is. */
  hindrance?: string;
}

export interface ExportReport {
  concepts: number;
  terms: number;
  format: ExportFormat;
  /** What was left out, and how to have it. */
  warnings: string[];
}

export interface PublicTermBase {
  id: string;
  title: string;
  languages: string[];
  pairs: number;
  credit: string;
  /** Where its terms of use are stated. */
  termsOfUse: string;
  /** The one host that the download contacts. */
  host: string;
}
