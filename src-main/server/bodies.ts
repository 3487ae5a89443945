import type { IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { MAX_REQUEST_BYTES } from '../core/limits.ts';
import { Problem } from '../core/problem.ts';

/** The request's body, refused as soon as it is declared or seen to pass `limit` bytes. */
export async function* bodyOf(request: IncomingMessage, limit: number): AsyncGenerator<Buffer> {
  const tooLarge = (): Problem =>
    new Problem(
      'limit',
      `Termwright takes up to ${Math.round(limit / 2 ** 20)} MB at a time. Send it in parts.`,
    );
  if (Number(request.headers['content-length']) > limit) throw tooLarge();
  let size = 0;
  // Destroying the request would take the socket with it, and the refusal could not be sent.
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > limit) throw tooLarge();
    yield chunk;
  }
}

/** An empty body stands for `{}`. */
export async function readJson(request: IncomingMessage): Promise<unknown> {
  const bytes = await buffer(bodyOf(request, MAX_REQUEST_BYTES));
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes) || '{}');
  } catch (cause) {
    throw new Problem('usage', 'The body of a call must be JSON in UTF-8.', { cause });
  }
}
