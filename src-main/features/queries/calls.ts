/** Questions to the client, and the answers. */
import { z } from 'zod';
import { MAX_BATCH_SIZE } from '../../core/limits.ts';
import { calls, canonical, direction, fileToken, steps } from '../call.ts';
import { source } from '../exchange/calls.ts';

const MOST_FILES = 100;

const query = z.strictObject({
  term: z.string(),
  count: z.int().min(0),
  context: z.string(),
  files: z.array(z.string()).optional(),
  fullForm: z.string().optional(),
  awaiting: z.strictObject({ translation: z.string(), note: z.string() }).optional(),
});
const ruling = z
  .strictObject({
    ...direction,
    term: z.string(),
    suggestion: z.string().optional(),
    wording: z.string(),
    keep: z.boolean().optional(),
  })
  .transform(canonical);

export const queryCalls = {
  ...calls('main', () => import('./export-queries.ts'), {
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
  ...calls('reading', () => import('./read-answers.ts'), {
    /** Changes nothing. Of a source's corrections, `encoding` counts, and `to` where the sheet does not name that language. */
    readAnswers: z.strictObject({ sources: z.array(source).min(1).max(MOST_FILES) }),
  }),
  ...calls('storage', () => import('./take-answers.ts'), {
    /** All of them, as one step to undo. */
    takeAnswers: z.strictObject({
      rulings: z.array(ruling).max(MAX_BATCH_SIZE),
      dryRun: z.boolean().optional(),
    }),
  }),
};

export const querySteps = steps('storage', () => import('./write-sheet.ts'), 'writeQuerySheet');
