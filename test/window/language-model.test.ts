/** Run by `npm run test:window`, outside CI: see docs/install.md. */
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { startChatServer, stubEnvironment } from '../features/language-model/chat-server.ts';
import { writeStubModel } from '../features/language-model/stub-model.ts';
import { startMirror } from '../features/library/mirror.ts';
import { getSmolLm, SMOL_LM } from '../real-model/smol-lm.ts';
import { openDesktop } from './desktop.ts';

const click = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const call = (page: Page, name: string, input = {}) =>
  page.evaluate(`termwright.call(-1, '${name}', ${JSON.stringify(input)})`);

/** Of the app that has this profile. */
function modelProcesses(home: string) {
  const reads = (path: string, text: string) => {
    try {
      return readFileSync(path, 'utf8').includes(text);
    } catch {
      return false;
    }
  };
  return readdirSync('/proc').filter(
    (id) => reads(`/proc/${id}/cmdline`, home) && reads(`/proc/${id}/maps`, 'llama-addon'),
  );
}

test('a model runs in a process of its own, which may crash, and ends with the window', async () => {
  const { screen, terminal, start } = await openDesktop();
  const file = (await getSmolLm()) ? writeStubModel(terminal.folder) : SMOL_LM;
  const { page, quit } = await start();
  await click(page, 'Settings');
  await click(page, 'Another model, a file or an address…');
  await click(page, 'Choose a file…');
  await screen.answerDialog('Choose a language model', file);
  await click(page, 'Turn on');
  await click(page, 'Test');
  await page.getByText(/It answered in/).waitFor({ timeout: 60_000 });

  const [first, ...others] = modelProcesses(terminal.home);
  expect(others).toEqual([]);
  process.kill(Number(first), 'SIGKILL');
  await expect
    .poll(() => call(page, 'testLanguageModel'))
    .toMatchObject({ result: { translations: [expect.any(String)] } });
  await quit();
  await expect.poll(() => modelProcesses(terminal.home)).toEqual([]);
});

test('an address is reached through the system’s proxy, with a key that no file holds in clear', async () => {
  // The server is its own proxy, so the name is never looked up.
  const server = await startChatServer();
  stubEnvironment('XDG_CURRENT_DESKTOP', undefined);
  stubEnvironment('http_proxy', server.url);
  const { terminal, start } = await openDesktop();
  const { page, quit } = await start();
  const setting = { address: 'http://models.test/v1', name: 'small', key: 'very-secret' };
  await call(page, 'setLanguageModel', setting);
  expect(await call(page, 'testLanguageModel')).toMatchObject({
    result: { translations: ['RENAL VEIN THROMBOSIS'] },
  });
  expect(server.heard).toMatchObject([
    { url: 'http://models.test/v1/chat/completions', headers: { authorization: 'Bearer very-secret' } },
  ]);

  server.fault = (_, response) => response.writeHead(307, { location: 'http://elsewhere.test/v1' }).end();
  expect(await call(page, 'testLanguageModel')).toMatchObject({
    problem: { message: expect.stringContaining('pointed to another address') },
  });
  expect(server.heard).toHaveLength(2);
  await quit('http://models.test');
  expect(spawnSync('grep', ['-rq', setting.key, terminal.home]).status).toBe(1);
});

test('a download follows the host to its file server, and resumes there', async () => {
  const mirror = await startMirror();
  stubEnvironment('TERMWRIGHT_MODELS_URL', mirror.url);
  const ranges = [];
  mirror.fault = (path, response) => {
    if (path !== '/file') return response.writeHead(302, { location: '/file' }).end();
    ranges.push(response.req.headers.range);
    return ranges.length === 1 && response.end(Buffer.alloc(1e6, 'GGUF'));
  };
  const { page, quit } = await (await openDesktop()).start();
  expect(await call(page, 'getLanguageModel')).toMatchObject({
    problem: { message: expect.stringContaining('status 404') },
  });
  expect(ranges).toEqual([undefined, 'bytes=1000000-']);
  await quit(mirror.url);
});
