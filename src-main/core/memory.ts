/** One imported translation memory. It serves its two languages in either direction. */
export interface Memory {
  id: number;
  name: string;
  languages: [string, string];
  segments: number;
  /** ISO 8601. */
  importedAt: string;
}

/** In characters: a long sentence. */
export const MAX_CONCORDANCE_QUERY = 500;

export interface ConcordanceQuery {
  from: string;
  to: string;
  query: string;
  side: 'source' | 'target' | 'both';
  offset: number;
  limit: number;
}

export interface ConcordanceLine {
  source: string;
  target: string;
  /** The name of the memory that holds it. */
  memory: string;
  sourceMarks: [start: number, end: number][];
  targetMarks: [start: number, end: number][];
}

export interface Concordance {
  /** How many segments match, which may be more than are given. */
  total: number;
  lines: ConcordanceLine[];
}

/** Sentences of a document and of its translation that belong together. A side is empty where the other has no match. */
export interface AlignedRow {
  /** Each sentence keeps the space after it. */
  source: string[];
  target: string[];
  doubtful: boolean;
}

/** Those with text on both sides, as a memory holds them. */
export function segmentsOfRows(
  rows: readonly AlignedRow[],
): { source: string; target: string; doubtful: boolean }[] {
  return rows
    .map(({ source, target, doubtful }) => ({
      source: source.join('').trim(),
      target: target.join('').trim(),
      doubtful,
    }))
    .filter(({ source, target }) => source !== '' && target !== '');
}
