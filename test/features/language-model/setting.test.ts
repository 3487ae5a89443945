import { appendFileSync, copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { RememberedAnswers } from '../../../src-main/features/language-model/remembered-answers.ts';
import { scratchFolder } from '../../termbase/fixture.ts';
import {
  RENAL_CYST,
  replyWith,
  startAtAddress,
  startChatServer,
  startModelApp,
  stubEnvironment,
} from './chat-server.ts';

const KEY = 'sk-very-secret-key';
const keyStore = {
  encrypt: (text: string) => Buffer.from(text).toString('hex'),
  decrypt: (hex: string) => Buffer.from(hex, 'hex').toString(),
};

function filesHolding(text: string, ...folders: string[]) {
  return folders
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((file) => file.isFile() && readFileSync(join(file.parentPath, file.name)).includes(text))
    .map(({ name }) => name);
}

const keysHeardBy = (server) =>
  server.heard.map(({ headers }) => headers.authorization?.replace('Bearer ', ''));

test('it is off until it is set, and is then the profile’s for this one file', async () => {
  expect(await startModelApp().model()).toBeUndefined();
  const { app, server, termBase, events } = await startAtAddress();
  expect(events).toMatchObject([
    { kind: 'address', address: server.address, name: 'small', share: 'terms', key: null },
  ]);
  await app.close();
  expect(filesHolding(server.host, app.home, dirname(termBase))).toEqual(['language-model.json']);

  const copy = join(scratchFolder(), 'copy.termbase');
  copyFileSync(termBase, copy);
  expect(await startModelApp({ home: app.home, termBase: copy }).model()).toBeUndefined();
  expect(await startModelApp({ termBase }).model()).toBeUndefined();
  expect(await startModelApp({ home: app.home, termBase }).model()).toMatchObject({ name: 'small' });
});

test('what one address was allowed does not pass to the next', async () => {
  const { app, asked, model } = await startAtAddress({ share: 'sentences' });
  await app.call('setLanguageModel', { name: 'large' });
  expect(await model()).toMatchObject({ name: 'large', share: 'sentences' });
  await app.call('setLanguageModel', { address: (await startChatServer()).address, name: 'large' });
  expect(await model()).toMatchObject({ share: 'terms' });
  await expect(asked.ask(RENAL_CYST)).rejects.toMatchObject({ code: 'cancelled' });
});

test('nothing more is sent once another program has turned it off, or the term base is closed', async () => {
  const { app, server, termBase, asked, events, model } = await startAtAddress();
  const answered = Promise.withResolvers<false>();
  server.fault = () => answered.promise;
  const batch = Promise.allSettled(['a', 'b', 'c'].map((term) => asked.ask({ ...RENAL_CYST, term })));
  await expect.poll(() => server.heard.length).toBe(1);
  await startModelApp({ home: app.home, termBase }).app.call('setLanguageModel', { off: true });
  answered.resolve(false);
  expect((await batch).slice(1)).toMatchObject(Array(2).fill({ reason: { code: 'cancelled' } }));
  expect([events.at(-1), filesHolding('"A"', app.home)]).toEqual([null, []]);

  await app.call('setLanguageModel', { address: server.address, name: 'small' });
  const again = await model();
  await app.call('openSample', {});
  await expect(again.ask(RENAL_CYST)).rejects.toMatchObject({ code: 'cancelled' });
  expect([await model(), server.heard.length]).toEqual([undefined, 1]);
});

test('answers are remembered by address, name and question, and the question itself is not stored', async () => {
  const { app, server, termBase, asked } = await startAtAddress({ share: 'sentences' });
  const inSentence = { ...RENAL_CYST, sentence: 'Mrs Okafor has a renal cyst.' };
  expect(asked.remembered(inSentence)).toBeUndefined();
  await asked.ask(inSentence);
  await app.close();
  expect(filesHolding('Okafor', app.home)).toEqual([]);

  const next = startModelApp({ home: app.home, termBase });
  const again = await next.model();
  expect([await again.ask(inSentence), again.identity, server.heard.length]).toEqual([
    ['RENAL CYST'],
    asked.identity,
    1,
  ]);
  for (const other of [RENAL_CYST, { ...inSentence, to: 'de' }])
    expect(again.remembered(other)).toBeUndefined();
  for (const change of [
    { name: 'large' },
    { address: `${server.url}/other/v1`, name: 'small', share: 'sentences' },
  ]) {
    await next.app.call('setLanguageModel', change);
    const other = await next.model();
    expect([other.remembered(inSentence), other.identity === asked.identity]).toEqual([undefined, false]);
  }
});

test('erasing the history erases the answers, and forgetting the term base its setting too', async () => {
  const { app, server, asked, model } = await startAtAddress();
  await asked.ask(RENAL_CYST);
  expect(filesHolding('RENAL CYST', app.home)).toHaveLength(1);
  await app.call('eraseHistory', {});
  expect([filesHolding('RENAL CYST', app.home), (await model()).remembered(RENAL_CYST)]).toEqual([
    [],
    undefined,
  ]);
  await app.call('eraseFromProfile', {});
  expect(filesHolding(server.host, app.home)).toEqual([]);
});

test('remembered answers are bounded, shared between programs, and outlast a torn line', () => {
  const folder = scratchFolder();
  const [first, second] = [new RememberedAnswers(folder, 8), new RememberedAnswers(folder, 8)];
  first.add('0', []);
  expect(second.get('0')).toEqual([]);
  const file = join(folder, readdirSync(folder)[0]);
  appendFileSync(file, '\n["torn",["li');
  second.add('1', ['un']);
  expect([first.get('1'), first.get('torn')]).toEqual([['un'], undefined]);
  for (let key = 2; key < 100; key++) first.add(`${key}`, ['mot']);
  expect([second.get('1'), second.get('99')]).toEqual([undefined, ['mot']]);
  expect(readFileSync(file, 'utf8').trim().split('\n').length).toBeLessThanOrEqual(8);
});

test('a key goes to the key store and to its own address, and nowhere else', async () => {
  const { app, server, termBase, events } = await startAtAddress({ key: ` ${KEY}\n` }, { keyStore });
  await app.close();
  expect([events[0].key, filesHolding(KEY, app.home, dirname(termBase))]).toEqual(['key-store', []]);

  const next = startModelApp({ home: app.home, termBase, keyStore }).app;
  await next.call('setLanguageModel', { address: server.host, name: 'large' });
  server.fault = (_, response) => replyWith(response, 404, { error: `No model for ${KEY}` });
  await expect(next.call('testLanguageModel', {})).rejects.toThrow('“No model for [the key]”');
  expect(keysHeardBy(server)).toEqual([KEY]);

  const other = await startChatServer();
  const there = { address: other.address, name: 'small' };
  await next.call('listLanguageModels', { address: other.address });
  await next.call('testLanguageModel', there);
  await next.call('setLanguageModel', there);
  await next.call('testLanguageModel', {});
  expect(keysHeardBy(other)).toEqual([undefined, undefined, undefined]);
  await expect(next.call('setLanguageModel', { key: 'two words' })).rejects.toThrow(/^The key has a space/);
});

test('without a key store, a key lasts until the app ends, and then the environment stands in', async () => {
  const { app, server, termBase, events } = await startAtAddress({ key: KEY });
  await app.call('testLanguageModel', {});
  await app.close();
  expect([events[0].key, filesHolding(KEY, app.home)]).toEqual(['memory', []]);
  const next = startModelApp({ home: app.home, termBase }).app;
  await next.call('testLanguageModel', {});
  stubEnvironment('TERMWRIGHT_MODEL_KEY', KEY);
  await next.call('testLanguageModel', {});
  expect(keysHeardBy(server)).toEqual([KEY, undefined, KEY]);
});

test('an address that was set without a key is not sent the environment’s', async () => {
  stubEnvironment('TERMWRIGHT_MODEL_KEY', KEY);
  const { app, server, asked } = await startAtAddress();
  await asked.ask(RENAL_CYST);
  await app.call('listLanguageModels', {});
  expect(keysHeardBy(server)).toEqual([undefined, undefined]);
});
