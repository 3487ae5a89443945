/** A server on loopback that speaks OpenAI's chat protocol, and an app whose language model the test can ask. */
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished, vi } from 'vitest';
import type { AppOptions } from '../../../src-main/app/app.ts';
import { languageModelOf } from '../../../src-main/features/language-model/language-model.ts';
import { FileOwner } from '../../../src-main/threads/file-owner.ts';
import { EN_FR, entry, openApp, termBaseFile } from '../../termbase/fixture.ts';
import { listen } from '../library/mirror.ts';

export const RENAL_CYST = { term: 'renal cyst', ...EN_FR };

interface Heard {
  url: string;
  headers: IncomingHttpHeaders;
  body: Record<string, unknown> & { messages: { role: string; content: string }[] };
  question: Record<string, unknown>;
}

export function replyWith(response: ServerResponse, status: number, body: unknown, headers = {}) {
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
  return true;
}

export function say(response: ServerResponse, message: object, finish_reason = 'stop') {
  return replyWith(response, 200, { choices: [{ index: 0, message, finish_reason }] });
}

/** It translates a term by writing it in capitals. `fault` answers in its place where it returns true. */
export async function startChatServer() {
  const state = { heard: [] as Heard[], fault: (_heard: Heard, _response: ServerResponse): unknown => false };
  const { url, host } = await listen(
    createServer(async (request, response) => {
      const body = JSON.parse((await text(request)) || '{}');
      const question = JSON.parse(body.messages?.at(-1).content ?? '{}');
      const heard = { url: request.url!, headers: request.headers, body, question };
      state.heard.push(heard);
      if (await state.fault(heard, response)) return;
      if (heard.url.endsWith('/v1/models'))
        replyWith(response, 200, { data: [{ id: 'small' }, { id: 'large' }] });
      else if (!heard.url.endsWith('/v1/chat/completions'))
        replyWith(response, 404, { error: 'No such path' });
      else say(response, { content: JSON.stringify({ translations: [question.term.toUpperCase()] }) });
    }),
  );
  return Object.assign(state, { url, host, address: `${url}/v1` });
}

export function stubEnvironment(name: string, value: string | undefined) {
  vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

/** `model` gives what a call on the main thread gets. */
export function startModelApp(options: AppOptions = {}) {
  const termBase = options.termBase ?? termBaseFile([entry('kidney', 'rein')]);
  const app = openApp({ background: false, ...options, termBase });
  const events = [];
  app.on('languageModel', ({ languageModel }) => events.push(languageModel));

  async function model() {
    const leasing = vi.spyOn(FileOwner.prototype, 'lease');
    await app.call('languageModel', {});
    const lease = await leasing.mock.results[0].value;
    leasing.mockRestore();
    return (await languageModelOf(lease))!;
  }

  return { app, termBase, events, model };
}

export async function startAtAddress(setting = {}, options: AppOptions = {}) {
  const server = await startChatServer();
  const started = startModelApp(options);
  await started.app.call('setLanguageModel', { address: server.address, name: 'small', ...setting });
  return { ...started, server, asked: await started.model() };
}
