/** A thread whose operations misbehave on request. */
import { Problem } from '../../src-main/core/problem.ts';
import type { Job } from '../../src-main/workers/messages.ts';
import { serveOperations } from '../../src-main/workers/serve.ts';

export const operations = {
  echo: (_: Job, text: string) => text,
  handBack: (_: Job, parcel: { bytes: Uint8Array }) => parcel,
  spin(job: Job, _: null) {
    for (;;) job.progress({ stage: 'Spinning', fraction: null });
  },
  refuse(_: Job, message: string) {
    throw new Problem('limit', message);
  },
  crash: (_: Job, code: number) => process.exit(code),
  hoard(_: Job, size: number) {
    for (const kept = []; ;) kept.push(Array<number>(size).fill(kept.length));
  },
};

serveOperations(operations, (job) => job);
