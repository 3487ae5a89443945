/** A thread whose operations misbehave on request. */
import { workerData } from 'node:worker_threads';
import { Problem } from '../../src-main/core/problem.ts';
import { steps } from '../../src-main/features/call.ts';
import type { Job } from '../../src-main/threads/messages.ts';
import { serveOperations } from '../../src-main/threads/serve.ts';

const WORK = {
  echo: (_: Job, text: string) => text,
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

export const trial = steps('reading', async () => WORK, 'echo', 'spin', 'refuse', 'crash', 'hoard');

if (workerData === 'trial') serveOperations(Object.values(trial), (work, job) => work(job));
