/** Run by `npm run test:real-model`. It shows that a real model's words arrive, not that they are good. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { startModelApp } from '../features/language-model/chat-server.ts';
import { listen } from '../features/library/mirror.ts';
import { getSmolLm, SMOL_LM } from './smol-lm.ts';

const LLAMA_SERVER = process.env.TERMWRIGHT_LLAMA_SERVER ?? 'llama-server';
const TERMS = ['blood', 'water', 'head', 'hand'];
const [SPANISH, FRENCH] = [/\b(el|del|una|los)\b/i, /\b(je|une|les|pour)\b/i];
const PATIENTLY = { background: true };
const unavailable = await getSmolLm();

test('a real model answers inside the app', async ({ skip }) => {
  if (unavailable) skip(unavailable);
  const { app, model } = startModelApp();
  await app.call('setLanguageModel', { file: app.grant(SMOL_LM).token });
  const asked = await model();
  // So small a model hardly translates, but it does write in the language that it is asked for.
  const inLanguage = async (to: string) => {
    const answers = await Promise.all(TERMS.map((term) => asked.ask({ term, from: 'en', to }, PATIENTLY)));
    return answers.flat().join(' ');
  };
  const [spanish, french] = [await inLanguage('es'), await inLanguage('fr')];
  expect([SPANISH.test(spanish), FRENCH.test(spanish)], spanish).toEqual([true, false]);
  expect([SPANISH.test(french), FRENCH.test(french)], french).toEqual([false, true]);
});

test('a real model answers behind a real llama-server that wants a key', async ({ skip }) => {
  if (unavailable) skip(unavailable);
  if (spawnSync(LLAMA_SERVER, ['--version']).error)
    skip('llama-server is neither on the PATH nor named in TERMWRIGHT_LLAMA_SERVER');
  const placeholder = createServer();
  const { port, host: address } = await listen(placeholder);
  await once(placeholder.close(), 'close');
  const flags = {
    model: SMOL_LM,
    alias: 'smol',
    host: '127.0.0.1',
    port,
    'api-key': 'secret',
    'ctx-size': 2048,
    threads: 1,
  };
  const server = spawn(
    LLAMA_SERVER,
    Object.entries(flags).flatMap(([flag, value]) => [`--${flag}`, `${value}`]),
    { stdio: 'ignore' },
  );
  onTestFinished(() => void server.kill('SIGKILL'));

  const { app, model } = startModelApp();
  await expect
    .poll(() => app.call('listLanguageModels', { address, key: 'secret' }))
    .toMatchObject({ models: ['smol'] });
  await expect(app.call('testLanguageModel', { address, name: 'smol', key: 'wrong' })).rejects.toThrow(
    'refused the key',
  );
  await app.call('setLanguageModel', { address, name: 'smol', key: 'secret' });
  const asked = await model();
  const answers = await Promise.all(
    TERMS.map((term) => asked.ask({ term, from: 'en', to: 'es' }, PATIENTLY)),
  );
  // Left to itself this model writes no JSON, so an answer shows that the server took the schema.
  expect(answers.flat()).not.toEqual([]);

  server.kill('SIGKILL');
  await once(server, 'exit');
  await expect(asked.ask({ term: 'liver', from: 'en', to: 'es' })).rejects.toThrow('Nothing answers at');
});
