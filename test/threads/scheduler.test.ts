import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { modelInParts } from '../../src-main/engine/learning/stored-model.ts';
import { learnOpposites, train } from '../../src-main/engine/learning/training.ts';
import { helpersFor, ThreadScheduler } from '../../src-main/threads/scheduler.ts';
import { PAIRS } from '../engine/clinic.ts';
import { scratchFolder } from '../termbase/fixture.ts';

const SCRIPT = new URL('../../src-main/app/thread.ts', import.meta.url);

function hire(script: URL, size: number) {
  const scheduler = new ThreadScheduler(script, size);
  onTestFinished(() => scheduler.dismiss());
  return scheduler;
}

/** Stands idle until the helpers have had time to take a task, as it does while it learns a large table. */
function dawdling(scheduler: ThreadScheduler): Pick<ThreadScheduler, 'start'> {
  let pause = 5000;
  return {
    start(task, given, pulse) {
      const result = scheduler.start(task, given, pulse);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
      pause = 50;
      return result;
    },
  };
}

test('a model is the same, byte for byte, whichever threads learn it', () => {
  const together = Buffer.concat(modelInParts(train(PAIRS, { scheduler: dawdling(hire(SCRIPT, 2)) })));
  expect(together.equals(Buffer.concat(modelInParts(train(PAIRS))))).toBe(true);
}, 120_000);

test.each([
  ['fails', 'port.postMessage({ id }); Atomics.store(done, 0, 1);'],
  ['dies', 'process.exit(1);'],
])(
  'a task is done all the same where its helper %s',
  async (_, ending) => {
    const [script, mark] = ['helper.mjs', 'claimed'].map((name) => join(scratchFolder(), name));
    writeFileSync(
      script,
      `import { writeFileSync } from 'node:fs';
      import { workerData } from 'node:worker_threads';
      const { port } = workerData;
      port.on('message', ({ id, claimed, done }) => {
        Atomics.store(claimed, 0, 1);
        writeFileSync(${JSON.stringify(mark)}, '');
        ${ending}
      });`,
    );
    const result = hire(pathToFileURL(script), 1).start(learnOpposites, { pairs: PAIRS });
    await expect.poll(() => existsSync(mark), { timeout: 30_000 }).toBe(true);
    expect(result()).toEqual(learnOpposites({ pairs: PAIRS }));
  },
  120_000,
);

test.each([
  [300, 8, 0],
  [27_000, 1, 0],
  [27_000, 2, 1],
  [27_000, 16, 5],
  [100_000, 16, 1],
  [270_000, 16, 0],
])('%i pairs on %i cores get %i helpers', (pairs, cores, helpers) =>
  expect(helpersFor(pairs, cores)).toBe(helpers),
);
