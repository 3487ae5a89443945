/** Jobs: kept in the term base until they are erased. None of these calls is a step of undo. */
import { z } from 'zod';
import type { Direction } from '../../core/languages.ts';
import { calls, canonical, direction, language, nothing } from '../call.ts';
import type { Verification } from '../verify/calls.ts';

export interface LastVerification extends Verification {
  /** The name of the file that was checked. */
  file: string;
  /** ISO 8601. */
  at: string;
  direction: Direction;
}

export interface JobState {
  ticked: string[];
  /** The terms that went to the client on a query sheet. */
  asked: string[];
  verification: LastVerification | null;
  /** The keys of the findings that the user has dismissed. */
  dismissed: string[];
}

const id = z.int().positive();
const name = z.string().trim().min(1).max(200);
const texts = z.array(z.string());
const document = z.strictObject({
  text: z.string(),
  files: z.array(z.strictObject({ name: z.string(), start: z.int().min(0) })),
  warnings: texts,
});
/** It is kept as `verifyFile` gave it, so only its outline is checked. */
const verificationOutline = z.object({
  file: z.string(),
  at: z.string(),
  direction: z.object(direction),
  segments: z.int(),
  findings: z.array(z.object({ kind: z.string(), term: z.string(), source: z.string(), target: z.string() })),
  skipped: z.array(z.object({ where: z.string(), reason: z.string() })),
  unchecked: texts,
  warnings: texts,
});
const parts = {
  open: z.boolean().optional(),
  /** As a scan gave it. */
  document: document.optional(),
  /** Those that the scan found, by which the queue knows the job's terms. */
  terms: texts.optional(),
  ticked: texts.optional(),
  asked: texts.optional(),
  verification: z
    .custom<LastVerification>((value) => verificationOutline.safeParse(value).success)
    .nullable()
    .optional(),
  dismissed: texts.optional(),
};

export const jobCalls = {
  ...calls('storage', () => import('./jobs.ts'), {
    listJobs: nothing,
    /** All but its text, which `scanJob` gives. */
    readJob: z.strictObject({ id }),
    createJob: z.strictObject({ ...direction, name, ...parts }).transform(canonical),
    /** What is left out stays as it is. */
    updateJob: z.strictObject({
      id,
      name: name.optional(),
      from: language.optional(),
      to: language.optional(),
      ...parts,
    }),
    /** Erases its text from the file and the backups, and the sentences of it that entries and the queue quote. It does not ask. */
    eraseJob: z.strictObject({ id }),
  }),
  ...calls('reading', () => import('../scan/scan.ts'), {
    /** Scans the job's stored text. Null where it has none. */
    scanJob: z.strictObject({ ...direction, id }).transform(canonical),
  }),
};
