/** What the readers refuse. Each limit is far above any real file, and is there to bound time and memory. */

const MEGABYTE = 2 ** 20;

/** A million concepts with definitions make about 1 GB of TBX. */
export const MAX_FILE_BYTES = 4096 * MEGABYTE;
/** For one part of a workbook. A sheet at Excel's own limit of rows unzips to about a third of this. */
export const MAX_UNZIPPED_BYTES = 1024 * MEGABYTE;
/** TBX nests about ten deep. */
export const MAX_XML_DEPTH = 100;
/** Characters in one entry, translation unit or row: the most that a reader holds at a time. */
export const MAX_RECORD_LENGTH = 16 * MEGABYTE;
/** Characters in a file whose reader needs it in one piece. */
export const MAX_WHOLE_LENGTH = 256 * MEGABYTE;
/** Excel's own limit. */
export const MAX_COLUMNS = 16_384;
/** IATE's largest entries hold a few hundred. */
export const MAX_TERMS_IN_ENTRY = 2000;

export function sizeInWords(bytes: number): string {
  return bytes >= 1024 * MEGABYTE ? `${bytes / 1024 / MEGABYTE} GB` : `${bytes / MEGABYTE} MB`;
}
