import { readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startNodeProcess } from '../../../src-main/app/node-process.ts';
import { scratchFolder } from '../../termbase/fixture.ts';
import { RENAL_CYST, startModelApp } from './chat-server.ts';
import { writeStubModel } from './stub-model.ts';

const REPLY = ['thrombose rénale'];
const about = (term: string) => ({ ...RENAL_CYST, term });

async function startInside(stub = {}, setting = {}) {
  const path = writeStubModel(scratchFolder(), stub);
  const processes = [];
  const started = startModelApp({
    startProcess(script, { onMessage, onExit }) {
      const seen = { sent: [], running: true };
      const real = startNodeProcess(script, { onMessage, onExit: () => ((seen.running = false), onExit()) });
      processes.push(Object.assign(seen, { kill: real.kill }));
      return { kill: real.kill, send: (message) => (seen.sent.push(message), real.send(message)) };
    },
  });
  const file = started.app.grant(path).token;
  await started.app.call('setLanguageModel', { file, ...setting });
  return {
    ...started,
    path,
    processes,
    running: () => processes.map(({ running }) => running),
    asked: await started.model(),
  };
}

test('the model is loaded when first needed, freed when idle, and ends with the app', async () => {
  const { app, asked, processes, running } = await startInside();
  expect([asked, processes]).toMatchObject([{ name: 'Stub', share: 'sentences', parallel: 1 }, []]);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const question = {
    ...RENAL_CYST,
    entries: [{ source: 'cyst', target: 'kyste' }],
    forbidden: ['cyste'],
    sentence: 'One renal cyst.',
  };
  expect(await asked.ask(question)).toEqual(REPLY);
  expect(processes[0].sent[0].prompt).toMatch(
    /One renal cyst\.[^]*cyst translates to kyste[^]*cyste[^]*English.*French[^]*\nrenal cyst$/,
  );
  vi.advanceTimersByTime(290_000);
  expect([await asked.ask(about('liver')), running()]).toEqual([REPLY, [true]]);
  vi.advanceTimersByTime(300_000);
  vi.useRealTimers();
  await expect.poll(running).toEqual([false]);

  expect(await asked.ask(about('lung'))).toEqual(REPLY);
  await app.close();
  await expect.poll(running).toEqual([false, false]);
});

test('a crash costs one answer, and a cancelled question not even the process', async () => {
  const { asked, processes, running } = await startInside();
  const stop = new AbortController();
  const asking = [
    asked.ask(about('a')),
    asked.ask(about('b'), { signal: stop.signal }),
    asked.ask(about('c')),
  ];
  const outcomes = Promise.allSettled(asking);
  processes[0].kill();
  await expect.poll(() => processes.length).toBe(2);
  stop.abort();
  expect(await outcomes).toMatchObject([
    { reason: { message: expect.stringContaining('Stub stopped before it had answered') } },
    { reason: { code: 'cancelled' } },
    { value: REPLY },
  ]);
  expect(running()).toEqual([false, true]);
});

test('a reply that does not end, and a question that does not fit, give no answer', async () => {
  expect(await (await startInside({ reply: 'a', endless: true })).asked.ask(about('x'))).toEqual([]);
  const { asked } = await startInside({ reply: 'rein\nand', endless: true });
  expect([await asked.ask(RENAL_CYST), await asked.ask(about('肾'.repeat(900)))]).toEqual([['rein'], []]);
});

test('a file that is wrong, damaged, replaced or gone is told as such', async () => {
  const { app, path, asked, model, running } = await startInside();
  const notes = join(dirname(path), 'notes.gguf');
  writeFileSync(notes, 'Not a model');
  const set = (file: string) => app.call('setLanguageModel', { file: app.grant(file).token });
  await expect(set(notes)).rejects.toThrow('notes.gguf is not a GGUF file');
  await expect(set(`${notes}x`)).rejects.toThrow('There is no file');
  await expect(set(dirname(path))).rejects.toThrow('could not be read');

  await asked.ask(RENAL_CYST);
  const whole = readFileSync(path);
  await app.call('setLanguageModel', { share: 'terms' });
  await expect.poll(running).toEqual([false]);
  truncateSync(path, whole.length / 2);
  const damaged = await model();
  for (const term of ['renal cyst', 'liver'])
    await expect(damaged.ask(about(term))).rejects.toThrow('Stub could not be loaded');
  await expect.poll(running).toEqual([false, false]);

  rmSync(path);
  expect((await app.call('languageModel', {})).languageModel.failure).toMatch('is not there');
  await expect((await model()).ask(RENAL_CYST)).rejects.toThrow('is not there');
});

test('an uploaded file is kept in the profile for as long as it is in use', async () => {
  const { app, path, asked, events } = await startInside({}, { copy: true });
  rmSync(path);
  expect(await asked.ask(RENAL_CYST)).toEqual(REPLY);
  await app.call('setLanguageModel', { off: true });
  expect(readdirSync(dirname(events[0].path)).filter((name) => name.endsWith('.gguf'))).toEqual([]);
});
