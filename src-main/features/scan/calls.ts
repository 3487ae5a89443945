import { z } from 'zod';
import { calls, canonical, direction, directionAlone, fileToken, steps } from '../call.ts';

/** More files than a job has, and few enough to list. */
const MOST_FILES = 500;

const encoding = z.string().max(40).optional();
const phrases = z.strictObject({ ...direction, phrases: z.array(z.string()).min(1) }).transform(canonical);
const query = z.strictObject({
  term: z.string(),
  count: z.int().min(0),
  context: z.string(),
  files: z.array(z.string()).optional(),
  fullForm: z.string().optional(),
  awaiting: z.strictObject({ translation: z.string(), note: z.string() }).optional(),
});

export const scanCalls = {
  ...calls('reading', () => import('./scan.ts'), {
    /** Scans a document, or the source side of a bilingual file. `encoding` settles a text file that does not show its own. */
    scanFile: z.strictObject({ ...direction, file: fileToken, encoding }).transform(canonical),
    /** Scans several as one text. One that cannot be read is left out, with a warning. */
    scanFiles: z
      .strictObject({ ...direction, files: z.array(fileToken).min(1).max(MOST_FILES), encoding })
      .transform(canonical),
    scanText: z.strictObject({ ...direction, text: z.string() }).transform(canonical),
  }),
  ...calls('storage', () => import('./ignoring.ts'), {
    /** No scan of a text in the source language lists them again. They also leave the queue. */
    ignorePhrases: phrases,
    stopIgnoring: phrases,
    listIgnored: directionAlone,
  }),
  ...calls('main', () => import('./queries.ts'), {
    /** Writes a sheet of questions for the client, with a suggestion for each term where there is a sound one. */
    exportQueries: z
      .strictObject({
        ...direction,
        file: fileToken,
        queries: z.array(query),
        suggestions: z.boolean().default(true),
        sentences: z.boolean().default(true),
        fileNames: z.boolean().default(true),
      })
      .transform(canonical),
  }),
};

export const scanSteps = steps('storage', () => import('./query-sheet.ts'), 'writeQuerySheet');
