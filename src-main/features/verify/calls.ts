import { z } from 'zod';
import type { Skipped } from '../../core/exchange.ts';
import { FAULT_NAMES, type FaultKind, type Harm, HARM_NAMES } from '../../core/findings.ts';
import type { Segment } from '../../engine/proposal.ts';
import type { RankedFault } from '../../engine/verify/ranking.ts';
import { calls, canonical, direction, fileToken, steps } from '../call.ts';

export interface PlacedSegment extends Segment {
  /** Its number among the file's segments, from 1. */
  segment: number;
  /** Its line or row. */
  where: string;
}

export type SegmentFinding = PlacedSegment & RankedFault;

export interface Verification {
  /** How many were checked. */
  segments: number;
  /** In the order of the file. */
  findings: SegmentFinding[];
  /** What could not be checked, such as a segment without a translation. */
  skipped: Skipped[];
  /** The kinds of check that did not run. `warnings` say why. */
  unchecked: string[];
  warnings: string[];
}

export const verifyCalls = {
  ...calls('main', () => import('./verify.ts'), {
    /** Checks an XLIFF, SDLXLIFF, TMX or PO file, or a table. Trains first where there is no usable model. */
    verifyFile: z
      .strictObject({
        ...direction,
        file: fileToken,
        encoding: z.string().max(40).optional(),
        sheet: z.string().max(100).optional(),
        columns: z.array(z.string().max(100)).max(1000).optional(),
      })
      .transform(canonical),
  }),
  ...calls('storage', () => import('./report.ts'), {
    /** Writes findings and what was not checked, as `verifyFile` gave them, to an XLSX, CSV or TSV file. */
    exportFindings: z
      .strictObject({
        ...direction,
        file: fileToken,
        findings: z.array(
          z.object({
            segment: z.int(),
            where: z.string(),
            kind: z.enum(Object.keys(FAULT_NAMES) as FaultKind[]),
            harm: z.enum(Object.keys(HARM_NAMES) as Harm[]).optional(),
            term: z.string(),
            expected: z.string(),
            message: z.string(),
            source: z.string(),
            target: z.string(),
          }),
        ),
        skipped: z
          .array(z.object({ segment: z.int().optional(), where: z.string(), reason: z.string() }))
          .optional(),
        warnings: z.array(z.string()).optional(),
      })
      .transform(canonical),
  }),
};

export const verifySteps = {
  ...steps('storage', () => import('./report.ts'), 'refuseTermBase'),
  ...steps('reading', () => import('./bilingual-file.ts'), 'readBilingualFile'),
  ...steps('training', () => import('./check-segments.ts'), 'checkSegments'),
};
