import { z } from 'zod';
import type { Scan } from '../../engine/scan/findings.ts';
import { direction, fileToken, returns } from './call.ts';

export type { Scan };

export const scanCalls = {
  /** Scans a TXT, DOCX, HTML, XLIFF or SDLXLIFF file. `encoding` settles a text file that does not show its own. */
  scanFile: returns<Scan>().from(
    z.strictObject({ ...direction, file: fileToken, encoding: z.string().max(40).optional() }),
  ),
  scanText: returns<Scan>().from(z.strictObject({ ...direction, text: z.string() })),
};
