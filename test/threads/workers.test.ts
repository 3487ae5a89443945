import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test } from 'vitest';
import { Problem } from '../../src-main/core/problem.ts';
import { RestartableWorker } from '../../src-main/threads/restartable-worker.ts';
import { EN_FR, startApp } from '../termbase/fixture.ts';
import { trial } from './trial-thread.ts';

function trialWorker() {
  const restarts: string[] = [];
  const worker = new RestartableWorker({
    name: 'trial',
    data: () => 'trial',
    script: new URL('trial-thread.ts', import.meta.url),
    resourceLimits: { maxOldGenerationSizeMb: 64 },
    onRestart: ({ message }) => restarts.push(message),
  });
  onTestFinished(() => worker.close());
  return { worker, restarts };
}

test('a Problem keeps its code and message across threads', async () => {
  const failure = await trialWorker()
    .worker.run(trial.refuse, 'Too much.')
    .catch((error: unknown) => error);
  expect(failure).toBeInstanceOf(Problem);
  expect(failure).toMatchObject({ code: 'limit', message: 'Too much.' });
});

test('cancelling interrupts synchronous work, and a waiting task at once', async () => {
  const { worker, restarts } = trialWorker();
  const [running, waiting] = [new AbortController(), new AbortController()];
  const spin = worker.run(trial.spin, null, { signal: running.signal });
  const skipped = worker.run(trial.crash, 1, { signal: waiting.signal });
  const last = worker.run(trial.echo, 'still here');
  waiting.abort();
  await expect(skipped).rejects.toMatchObject({ code: 'cancelled' });
  running.abort();
  await expect(spin).rejects.toMatchObject({ code: 'cancelled' });
  expect([await last, restarts]).toEqual(['still here', []]);
});

test('progress arrives during synchronous work, and closing ends that work', async () => {
  const { worker } = trialWorker();
  const spin = worker.run(trial.spin, null, { onProgress: () => void worker.close() });
  await expect(spin).rejects.toMatchObject({ code: 'cancelled' });
});

test('an answer that arrives during closing does not end the process before its last words', () => {
  const { status, stdout } = spawnSync(process.execPath, [join(import.meta.dirname, 'late-answer.ts')]);
  expect([status, String(stdout)]).toEqual([0, 'closed\n']);
});

test.each([
  ['crash', 1, /stopped unexpectedly/],
  ['hoard', 10_000, /out of memory/],
] as const)('after a %s only the running task fails', async (operation, input, message) => {
  const { worker, restarts } = trialWorker();
  const [doomed, next] = [worker.run(trial[operation], input), worker.run(trial.echo, 'again')];
  await expect(doomed).rejects.toThrow(message);
  expect([await next, restarts]).toEqual(['again', [expect.stringMatching(message)]]);
});

test('the app carries on with the same term base after its storage thread dies', async () => {
  const thread = new Promise<Worker>((resolve) => process.once('worker', resolve));
  const app = startApp([], { background: false });
  await app.call('accept', { ...EN_FR, source: 'kidney', target: 'rein' });
  const restarted = new Promise((resolve) => app.on('workerRestarted', resolve));
  await (await thread).terminate();
  expect(await restarted).toMatchObject({ worker: 'storage' });
  await app.call('accept', { ...EN_FR, source: 'liver', target: 'foie' });
  expect((await app.call('stats', {})).concepts).toBe(2);
});
