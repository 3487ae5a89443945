import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from 'vitest';
import { openTerminal } from '../../cli/terminal.ts';
import { listen, startMirror, startProxy } from '../library/mirror.ts';
import { startChatServer, stubEnvironment } from './chat-server.ts';
import { writeStubModel } from './stub-model.ts';

const SET = ['set-language-model', '--db', 'a.termbase'];

test('an address is listed, previewed, set, tested, changed and turned off', async () => {
  const { run, json } = openTerminal();
  const server = await startChatServer();
  const at = ['--address', server.address];
  expect(await run([...SET, ...at])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('(--name)'),
  });
  expect((await run([...SET, ...at, '--list'])).stdout).toBe('large\nsmall\n');
  expect((await run([...SET, ...at, '--name', 'small', '--dry-run'])).stdout).toMatch(
    /^POST .*\/v1\/chat\/completions\n[^]*renal vein/,
  );
  expect([(await run(SET)).stdout, server.heard.length]).toEqual([
    'This term base uses no language model.\n',
    1,
  ]);

  expect((await run([...SET, ...at, '--name', 'small', '--test'])).stdout).toMatch(
    /is sent each term and its two languages[^]*may pass what it gets on[^]*→ RENAL VEIN THROMBOSIS/,
  );
  expect(await json([...SET, '--share', 'entries'])).toMatchObject([
    { languageModel: { name: 'small', share: 'entries' } },
  ]);
  expect((await run([...SET, '--off', ...at])).status).toBe(2);
  expect(await json([...SET, '--off'])).toEqual([{ languageModel: null }]);
});

test('a file runs from the command line, which then ends', async () => {
  const { json, folder } = openTerminal();
  writeStubModel(folder);
  expect(await json([...SET, '--file', 'Stub.gguf', '--test'])).toMatchObject([
    {
      languageModel: { kind: 'file', name: 'Stub', share: 'sentences' },
      test: { translations: ['thrombose rénale'] },
    },
  ]);
});

test('the key in the environment stays with the first address that had it', async () => {
  const { run } = openTerminal();
  const [first, second] = [await startChatServer(), await startChatServer()];
  const other = ['set-language-model', '--db', 'b.termbase', '--test'];
  await run([...SET, '--address', first.address, '--name', 'small']);
  stubEnvironment('TERMWRIGHT_MODEL_KEY', 'secret');
  await run([...SET, '--test']);
  expect((await run([...other, '--address', second.address, '--name', 'small'])).stderr).toMatch(
    'Add --with-key',
  );
  await run([...other, '--with-key']);
  await run([...other, '--no-key']);
  const keys = [first, second].map(({ heard }) => heard.map(({ headers }) => headers.authorization));
  expect(keys).toEqual([['Bearer secret'], [undefined, 'Bearer secret', undefined]]);
});

test('a download goes through the proxy, and an address on this computer does not', async () => {
  const { run } = openTerminal();
  const [mirror, server] = [await startMirror(), await startChatServer()];
  const proxy = await startProxy(mirror);
  stubEnvironment('TERMWRIGHT_MODELS_URL', mirror.url);
  for (const name of ['http_proxy', 'HTTP_PROXY']) stubEnvironment(name, proxy.host);
  for (const name of ['no_proxy', 'NO_PROXY']) stubEnvironment(name, undefined);

  expect((await run(['get-language-model', '--dry-run'])).stdout).toMatch(
    /^hy-mt2-1.8b +1.1 GB +needs .* GB of memory +Tencent, Apache 2.0/,
  );
  expect((await run([...SET, '--address', server.address, '--name', 'small', '--test'])).status).toBe(0);
  expect(proxy.asked).toEqual([]);
  const { stderr, status } = await run(['get-language-model', '--db', 'a.termbase']);
  expect(stderr).toMatch(/Apache 2.0[^]*1.1 GB to download from 127[^]*status 404/);
  expect([status, proxy.asked.length]).toEqual([1, 1]);
});

test('a server that is not running is named, with what to do', async () => {
  const stopped = createServer();
  const { host } = await listen(stopped);
  await once(stopped.close(), 'close');
  expect(await openTerminal().run([...SET, '--address', host, '--name', 'small', '--test'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`Nothing answers at ${host}. Start the program`),
  });
});
