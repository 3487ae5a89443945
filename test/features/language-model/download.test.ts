import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { MODELS, modelsAddress } from '../../../src-main/features/language-model/inside/catalogue.ts';
import { scratchFolder } from '../../termbase/fixture.ts';
import { startMirror } from '../library/mirror.ts';
import { startModelApp, stubEnvironment } from './chat-server.ts';
import { writeStubModel } from './stub-model.ts';

/** Puts the stub on offer, on a mirror that hands it out through a redirect, as the real host does. */
async function startOffer() {
  const file = readFileSync(writeStubModel(scratchFolder()));
  const sha256 = createHash('sha256').update(file).digest('hex');
  MODELS.push({ ...MODELS[0], id: 'stub', name: 'Stub', file: 'stub.gguf', bytes: file.length, sha256 });
  onTestFinished(() => void MODELS.pop());
  const mirror = await startMirror();
  stubEnvironment('TERMWRIGHT_MODELS_URL', mirror.url);
  const host = {
    starts: [] as number[],
    send: (response, start: number): unknown =>
      response.writeHead(start ? 206 : 200).end(file.subarray(start)),
  };
  mirror.fault = (path, response) => {
    if (path !== '/files/stub') return response.writeHead(302, { location: '/files/stub' }).end();
    host.starts.push(Number(/\d+/.exec(response.req.headers.range ?? '0')));
    host.send(response, host.starts.at(-1));
    return true;
  };
  const { app } = startModelApp();
  return {
    ...{ app, file, host, mirror },
    get: (options = {}) => app.call('getLanguageModel', { id: 'stub' }, options),
    kept: () => readdirSync(join(app.home, 'language-models')),
    lacking: async () => (await app.call('languageModelOffer', {})).models.at(-1).bytesToFetch,
  };
}

test('a model is downloaded once, set, run, and deleted', async () => {
  const { app, file, mirror, get, kept, lacking } = await startOffer();
  expect([await lacking(), mirror.asked]).toEqual([file.length, []]);
  expect(await get()).toMatchObject({
    languageModel: { kind: 'file', id: 'stub', name: 'Stub', share: 'sentences' },
  });
  await get();
  expect([mirror.asked, await lacking()]).toEqual([
    [expect.stringMatching(/\/resolve\/\w{40}\/stub\.gguf$/), '/files/stub'],
    0,
  ]);
  expect((await app.call('testLanguageModel', {})).translations).toEqual(['thrombose rénale']);
  expect([await app.call('deleteLanguageModel', { id: 'stub' }), kept()]).toEqual([
    { languageModel: null },
    [],
  ]);
});

test('a download resumes after it is cancelled, and by itself after a cut', async () => {
  const { app, file, host, get, kept, lacking } = await startOffer();
  const whole = host.send;
  const stop = new AbortController();
  host.send = (response) => response.write(file.subarray(0, 1000));
  const onProgress = ({ fraction }) => fraction > 0 && stop.abort();
  await expect(get({ signal: stop.signal, onProgress })).rejects.toMatchObject({ code: 'cancelled' });
  expect([kept(), await lacking(), await app.call('languageModel', {})]).toEqual([
    ['stub.gguf.part'],
    file.length - 1000,
    { languageModel: null },
  ]);

  let cut;
  host.send = (response, start) => {
    response.writeHead(206).write(file.subarray(start, 3000));
    cut = () => response.destroy();
    host.send = whole;
  };
  const { languageModel } = await get({
    onProgress: ({ stage }) => stage.startsWith('Downloading') && cut(),
  });
  expect([host.starts, readFileSync(languageModel.path).equals(file)]).toEqual([[0, 1000, 3000], true]);
});

test('what has arrived survives a sign-in page, and a host that cannot resume is taken from the start', async () => {
  const { file, host, get, kept, lacking } = await startOffer();
  host.send = (response, start) => response.end(start ? '<html>Sign in</html>' : file.subarray(0, 1000));
  await expect(get()).rejects.toThrow('A proxy or a sign-in page');
  expect(await lacking()).toBe(file.length - 1000);
  host.send = (response) => response.end(file);
  await get();
  expect(kept()).toEqual(['stub.gguf']);
});

test('a file with the wrong hash is deleted and never set', async () => {
  const { app, file, host, get, kept } = await startOffer();
  host.send = (response) => response.end(Buffer.from(file).fill(1, 5000, 5001));
  await expect(get()).rejects.toThrow('checksum differs');
  expect([kept(), await app.call('languageModel', {})]).toEqual([[], { languageModel: null }]);
});

test('the offer puts a model that has the pair first, and downloads can be switched off', async () => {
  const { app } = startModelApp();
  const offered = async (to: string) =>
    (await app.call('languageModelOffer', { from: 'en', to })).models.map(
      ({ id, servesPair }) => `${id} ${servesPair}`,
    );
  expect(await offered('pt-BR')).toEqual(['hy-mt2-1.8b true', 'qwen3-4b true']);
  expect(await offered('fi')).toEqual(['qwen3-4b true', 'hy-mt2-1.8b false']);
  await expect(app.call('getLanguageModel', {})).rejects.toThrow('switched off');
  await expect(app.call('getLanguageModel', { id: 'gpt' })).rejects.toThrow('Choose among hy-mt2-1.8b');

  stubEnvironment('TERMWRIGHT_MODELS_URL', undefined);
  expect(modelsAddress()).toBeUndefined();
  stubEnvironment('TERMWRIGHT_LIBRARY_URL', undefined);
  expect(modelsAddress().host).toBe('huggingface.co');
});
