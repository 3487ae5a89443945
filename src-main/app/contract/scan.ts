import { z } from 'zod';
import type { Finding, KnownFinding } from '../../engine/scan/findings.ts';
import { direction, fileToken, returns } from './call.ts';

export interface ScannedTerm extends KnownFinding {
  /** In the target language, preferred first; none where the concept lacks that language. */
  translations: string[];
}

export interface Scan {
  /** The text that was scanned, a paragraph to a line. Spans point into it. */
  text: string;
  words: number;
  /** Most frequent first. */
  known: ScannedTerm[];
  /** Likeliest first. */
  unknown: Finding[];
}

export const scanCalls = {
  /** Scans a TXT, DOCX, HTML, XLIFF or SDLXLIFF file. `encoding` settles a text file that does not show its own. */
  scanFile: returns<Scan>().from(
    z.strictObject({ ...direction, file: fileToken, encoding: z.string().max(40).optional() }),
  ),
  scanText: returns<Scan>().from(z.strictObject({ ...direction, text: z.string() })),
};
