/** A thread whose operations misbehave on request. */
import { pbkdf2Sync } from 'node:crypto';
import { workerData } from 'node:worker_threads';
import { Problem } from '../../src-main/core/problem.ts';
import { steps } from '../../src-main/features/call.ts';
import type { Context } from '../../src-main/threads/messages.ts';
import { serveOperations } from '../../src-main/threads/serve.ts';

const WORK = {
  echo: (_: Context, text: string) => text,
  spin(ctx: Context, _: null) {
    for (;;) ctx.progress({ stage: 'Spinning', fraction: null });
  },
  refuse(_: Context, message: string) {
    throw new Problem('limit', message);
  },
  /** Answers, and then does what a thread cannot be stopped in. */
  linger: (_: Context, rounds: number) => void setImmediate(() => pbkdf2Sync('', '', rounds, 64, 'sha512')),
  crash: (_: Context, code: number) => process.exit(code),
  hoard(_: Context, size: number) {
    for (const kept = []; ;) kept.push(Array<number>(size).fill(kept.length));
  },
};

export const trial = steps('reading', async () => WORK, 'echo', 'spin', 'refuse', 'linger', 'crash', 'hoard');

if (workerData === 'trial') serveOperations(Object.values(trial), (work, ctx) => work(ctx));
