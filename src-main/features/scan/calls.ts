import { z } from 'zod';
import { calls, canonical, direction, fileToken } from '../call.ts';

export const scanCalls = calls('reading', () => import('./scan.ts'), {
  /** Scans a TXT, DOCX, HTML, XLIFF or SDLXLIFF file. `encoding` settles a text file that does not show its own. */
  scanFile: z
    .strictObject({ ...direction, file: fileToken, encoding: z.string().max(40).optional() })
    .transform(canonical),
  scanText: z.strictObject({ ...direction, text: z.string() }).transform(canonical),
});
