import { z } from 'zod';
import { calls, canonical, direction, directionAlone, fileToken } from '../call.ts';

/** More files than a job has, and few enough to list. */
const MOST_FILES = 500;

const encoding = z.string().max(40).optional();
const phrases = z.strictObject({ ...direction, phrases: z.array(z.string()).min(1) }).transform(canonical);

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
};
