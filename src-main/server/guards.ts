/**
 * Any web page that the user has open can send requests to 127.0.0.1, and any other user of the machine can too.
 * The secret keeps both out. The Host check defeats DNS rebinding, and the Origin check a page that learned the secret.
 */
import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Refusal } from './replies.ts';

export const LOOPBACK = '127.0.0.1';

export interface Admitted {
  /** What follows the secret, still percent-encoded; null where not even a slash does. */
  path: string | null;
  query: URLSearchParams;
}

function isSecret(offered: string, secret: string): boolean {
  const [a, b] = [Buffer.from(offered), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

export function admit(request: IncomingMessage, secret: string): Admitted {
  const { host, origin } = request.headers;
  const ownHosts = [LOOPBACK, 'localhost'].map(
    (name) => new URL(`http://${name}:${request.socket.localPort}`).host,
  );
  if (!ownHosts.includes(host ?? '')) throw new Refusal(403, `Termwright answers only at ${ownHosts[0]}.`);
  if (origin !== undefined && origin !== `http://${host}`) {
    throw new Refusal(403, 'Termwright does not answer requests from other web pages.');
  }
  const [, offered = '', path = null, query] =
    /^\/([^/?]*)(?:\/([^?]*))?(?:\?(.*))?$/.exec(request.url ?? '') ?? [];
  if (!isSecret(offered, secret)) {
    throw new Refusal(
      403,
      'The secret is missing or out of date. Use the whole address that Termwright printed.',
    );
  }
  return { path, query: new URLSearchParams(query) };
}
