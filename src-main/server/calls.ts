/** The contract's calls and events over HTTP. */
import { randomUUID } from 'node:crypto';
import type { App } from '../app/app.ts';
import type { AppEvent } from '../app/bridge.ts';
import { outcomeOf } from '../app/outcome.ts';
import { readJson } from './bodies.ts';
import { replyWith } from './replies.ts';
import type { Route, Visit } from './route.ts';

const JSON_LINES = 'application/x-ndjson';

export function callRoutes(app: App): Route[] {
  const running = new Map<string, AbortController>();

  async function call({ request, response, part: name }: Visit): Promise<void> {
    const stop = new AbortController();
    response.on('close', () => response.writableEnded || stop.abort());
    const { signal } = stop;
    const input = await readJson(request);
    if (!request.headers.accept?.includes(JSON_LINES)) {
      return replyWith(response, await app.callUnchecked(name, input, { signal }));
    }

    const id = randomUUID();
    const send = (line: object): void => void response.write(`${JSON.stringify(line)}\n`);
    running.set(id, stop);
    response.writeHead(200, { 'Content-Type': JSON_LINES, 'Termwright-Call': id }).flushHeaders();
    send(
      await outcomeOf(() =>
        app.callUnchecked(name, input, { signal, onProgress: (progress) => send({ progress }) }),
      ),
    );
    running.delete(id);
    response.end();
  }

  function cancel({ response, part: id }: Visit): void {
    running.get(id)?.abort();
    replyWith(response, null);
  }

  function streamEvents({ response }: Visit): void {
    response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
    const stop = app.onAny((event, payload) => {
      response.write(`data: ${JSON.stringify({ event, payload } satisfies AppEvent)}\n\n`);
    });
    response.on('close', stop);
  }

  return [
    { method: 'POST', path: /^api\/calls\/(\w+)$/, answer: call },
    { method: 'POST', path: /^api\/cancel\/([\w-]+)$/, answer: cancel },
    { method: 'GET', path: /^api\/events$/, answer: streamEvents },
  ];
}
