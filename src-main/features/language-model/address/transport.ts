/** Carries the client library's requests: with our headers alone, to the given address alone, and within a size. */
import { type IncomingMessage, request } from 'node:http';
import { Problem } from '../../../core/problem.ts';
import type { Fetch } from '../../../threads/lease.ts';
import { isLoopback } from './address.ts';

/** A large service's list of models takes about one. */
const MAX_REPLY_MB = 4;

interface Reply {
  status: number;
  retryAfter?: string | null;
  body: AsyncIterable<Uint8Array> | Uint8Array[];
}

/** Past any proxy, which could not reach this computer, and would read the terms and the key. */
async function directly(url: URL, { method, headers, body, signal }: RequestInit): Promise<Reply> {
  const options = {
    method,
    headers: headers as Record<string, string>,
    signal: signal ?? undefined,
    agent: false,
  };
  const reply = await new Promise<IncomingMessage>((resolve, reject) =>
    request(url, options, resolve).on('error', reject).end(body),
  );
  return { status: reply.statusCode!, retryAfter: reply.headers['retry-after'], body: reply };
}

async function through(fetch: Fetch, url: URL, options: RequestInit): Promise<Reply> {
  const { status, headers, body } = await fetch(url.href, {
    ...options,
    redirect: 'manual',
    credentials: 'omit',
  });
  return { status, retryAfter: headers.get('retry-after'), body: body ?? [] };
}

/** The library's own headers would tell of this computer, and of any OpenAI account named in the environment. */
export function transport(fetch: Fetch, key: string | undefined): typeof globalThis.fetch {
  return async (address, { method, body, signal } = {}) => {
    const url = new URL(String(address));
    const headers = {
      accept: 'application/json',
      'user-agent': 'Termwright',
      ...(body && { 'content-type': 'application/json' }),
      ...(key && { authorization: `Bearer ${key}` }),
    };
    const stop = new AbortController();
    const options = {
      method,
      headers,
      body,
      signal: AbortSignal.any([stop.signal, ...(signal ? [signal] : [])]),
    };
    try {
      const isDirect = url.protocol === 'http:' && isLoopback(url);
      const reply = await (isDirect ? directly(url, options) : through(fetch, url, options));
      const pieces: Uint8Array[] = [];
      let size = 0;
      for await (const piece of reply.body) {
        if ((size += piece.length) > MAX_REPLY_MB * 2 ** 20)
          throw new Problem(
            'limit',
            `${url.host} sent a reply of more than ${MAX_REPLY_MB} MB. Check the address.`,
          );
        pieces.push(piece);
      }
      return new Response(size > 0 ? Buffer.concat(pieces) : null, {
        status: reply.status,
        headers: { 'content-type': 'application/json', 'retry-after': reply.retryAfter ?? '' },
      });
    } finally {
      stop.abort();
    }
  };
}
