import { expect, test } from 'vitest';
import {
  RENAL_CYST,
  replyWith,
  say,
  startAtAddress,
  startChatServer,
  stubEnvironment,
} from './chat-server.ts';

const ANSWER = ['RENAL CYST'];
const OTHER = { ...RENAL_CYST, term: 'liver' };
const refuse = (response, status: number, message: string, headers = {}) =>
  replyWith(response, status, { error: { message } }, headers);

test('the preview is the request, and nothing else goes with it', async () => {
  for (const name of ['API_KEY', 'ORG_ID', 'PROJECT_ID']) stubEnvironment(`OPENAI_${name}`, 'private');
  const { app, server, asked } = await startAtAddress({ share: 'sentences' });
  const { url, question, body } = await app.call('previewLanguageModel', {});
  expect(server.heard).toEqual([]);

  await asked.ask(question);
  const [heard] = server.heard;
  expect([server.url + heard.url, heard.body, heard.question]).toEqual([url, body, question]);
  expect(Object.keys(question)).toEqual(['term', 'from', 'to', 'entries', 'forbidden', 'sentence']);
  expect(Object.keys(heard.headers).sort().join()).toBe(
    'accept,connection,content-length,content-type,host,user-agent',
  );
});

test('an address is sent the term alone unless more is allowed', async () => {
  const { server, asked } = await startAtAddress();
  const entries = [{ source: 'kidney', target: 'rein' }];
  expect(
    await asked.ask({ ...RENAL_CYST, entries, forbidden: ['cyste'], sentence: 'A renal cyst.' }),
  ).toEqual(ANSWER);
  expect(server.heard.map(({ question }) => question)).toEqual([RENAL_CYST]);
});

test('its models are listed and tested before anything is set', async () => {
  const { app, server } = await startAtAddress();
  await app.call('setLanguageModel', { off: true });
  const at = { address: server.host };
  expect(await app.call('listLanguageModels', at)).toEqual({
    address: server.address,
    models: ['large', 'small'],
  });
  expect(await app.call('testLanguageModel', { ...at, name: 'large', to: 'German' })).toMatchObject({
    question: { term: 'renal vein thrombosis', to: 'de' },
    translations: ['RENAL VEIN THROMBOSIS'],
  });
  expect(await app.call('languageModel', {})).toEqual({ languageModel: null });
});

test('options that a server names in its refusals are given up, once', async () => {
  const { server, asked } = await startAtAddress();
  server.fault = ({ body }, response) => {
    const option = ['chat_template_kwargs', 'max_tokens', 'reasoning_effort', 'temperature'].find(
      (name) => name in body,
    );
    if (option) return refuse(response, 400, `Unsupported parameter: '${option}'.`);
    return body.messages[0].role === 'system' && refuse(response, 500, 'System role not supported');
  };
  expect(await asked.ask(RENAL_CYST)).toEqual(ANSWER);
  await asked.ask(OTHER);
  expect(server.heard).toHaveLength(7);
  expect(Object.keys(server.heard[6].body)).toEqual([
    'model',
    'messages',
    'max_completion_tokens',
    'response_format',
  ]);
});

test('a server that does not say what it refuses gets ever plainer requests', async () => {
  const { server, asked } = await startAtAddress();
  server.fault = ({ body }, response) =>
    'response_format' in body && replyWith(response, 422, { detail: 'No' });
  expect(await asked.ask(RENAL_CYST)).toEqual(ANSWER);
  expect(Object.keys(server.heard.at(-1).body)).toEqual(['model', 'messages', 'max_tokens', 'temperature']);
});

test('a question that is refused costs no options and no other answer', async () => {
  const { server, asked } = await startAtAddress();
  server.fault = ({ question }, response) => question.term === 'liver' && refuse(response, 400, 'Filtered');
  await expect(asked.ask(OTHER)).rejects.toThrow('refused the request (status 400: “Filtered”)');
  expect(await asked.ask(RENAL_CYST)).toEqual(ANSWER);
  expect(server.heard.at(-1).body).toHaveProperty('response_format');
});

test('a model that spends its tokens on reasoning is given more', async () => {
  const { server, asked } = await startAtAddress();
  server.fault = ({ body }, response) =>
    body.max_tokens < 1000 &&
    say(response, { content: null, reasoning: '{"translations":["guess"]}' }, 'length');
  expect(await asked.ask(RENAL_CYST)).toEqual(ANSWER);
  await asked.ask(OTHER);
  expect(server.heard).toHaveLength(3);
});

test.each([
  [{ content: '', reasoning_content: '{"translations":["kyste"]}' }, ['kyste']],
  [{ content: [{ type: 'thinking' }, { type: 'text', text: '{"translations":["kyste"]}' }] }, ['kyste']],
  [{ content: null, tool_calls: [{ function: { name: 'erase' } }] }, []],
])('the message %j', async (message, translations) => {
  const { server, asked } = await startAtAddress();
  server.fault = (_, response) => say(response, message);
  expect(await asked.ask(RENAL_CYST)).toEqual(translations);
});

test('a server that is loading, busy or cuts the line is asked again', async () => {
  const { server, asked } = await startAtAddress();
  const faults = [
    (response) => response.destroy(),
    (response) => refuse(response, 503, 'Loading model'),
    (response) => refuse(response, 429, 'Slow down', { 'retry-after': '1' }),
  ];
  server.fault = (_, response) => faults.shift()?.(response);
  expect(await asked.ask(RENAL_CYST)).toEqual(ANSWER);
  expect(server.heard).toHaveLength(4);
});

test.each([
  ['wants a key', (response) => refuse(response, 401, 'No')],
  [
    'does not know this address or model (status 404: “No model small”)',
    (response) => refuse(response, 404, 'No model small'),
  ],
  ['no credit left', (response) => replyWith(response, 429, { error: { code: 'insufficient_quota' } })],
  ['too busy', (response) => refuse(response, 429, 'Tomorrow', { 'retry-after': '86400' })],
  ['not as a language model does', (response) => response.end('<html>Sign in</html>')],
  ['not as a language model does', (response) => replyWith(response, 200, { ok: true })],
])('“%s” is told once, and the next question fails without a request', async (message, reply) => {
  const { server, asked, events } = await startAtAddress();
  server.fault = (_, response) => reply(response);
  for (const question of [RENAL_CYST, OTHER]) await expect(asked.ask(question)).rejects.toThrow(message);
  expect(server.heard).toHaveLength(1);
  expect(events.map(({ failure }) => failure)).toEqual([undefined, expect.stringContaining(message)]);
});

test('an endless reply is cut off', async () => {
  const { server, asked } = await startAtAddress();
  server.fault = (_, response) => {
    const more = () => response.destroyed || response.write(Buffer.alloc(2 ** 16, ' '), more);
    more();
    return true;
  };
  await expect(asked.ask(RENAL_CYST)).rejects.toThrow('more than 4 MB');
});

test('a redirect is not followed', async () => {
  const [{ server, asked }, elsewhere] = [await startAtAddress({ key: 'secret' }), await startChatServer()];
  server.fault = ({ url }, response) => response.writeHead(307, { location: elsewhere.url + url }).end();
  await expect(asked.ask(RENAL_CYST)).rejects.toThrow('pointed to another address');
  expect(elsewhere.heard).toEqual([]);
});

test('a stalled server costs one wait, and the page hears when it is back', async () => {
  stubEnvironment('TERMWRIGHT_MODEL_WAIT', '0.2');
  const { server, asked, events } = await startAtAddress();
  const loaded = Promise.withResolvers<false>();
  server.fault = () => loaded.promise;
  for (const question of [RENAL_CYST, OTHER])
    await expect(asked.ask(question)).rejects.toThrow('still loading small');
  loaded.resolve(false);
  await expect.poll(() => events.map(({ failure }) => Boolean(failure))).toEqual([false, true, false]);
  expect([asked.remembered(RENAL_CYST), server.heard.length]).toEqual([ANSWER, 1]);
});
