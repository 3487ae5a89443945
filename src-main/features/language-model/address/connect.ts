import type { Fetch } from '../../../threads/lease.ts';
import type { Connection } from '../connection.ts';
import { isLoopback } from './address.ts';
import type { AddressClient } from './client.ts';

/** A server on this computer mostly answers one question at a time, so more would only stand before an urgent one. */
const PARALLEL = { here: 2, elsewhere: 4 };

/** `key` is asked at each question, so that the key store is not opened before it is needed. */
export function connectToAddress(
  fetch: Fetch,
  { address, name }: { address: string; name: string },
  key: () => string | undefined,
): Connection {
  const url = new URL(address);
  let client: Promise<AddressClient> | undefined;
  return {
    parallel: PARALLEL[isLoopback(url) ? 'here' : 'elsewhere'],
    async answer(question, signal) {
      // The library is large, and a remembered answer does not need it.
      client ??= import('./client.ts').then(({ AddressClient }) => new AddressClient(fetch, name));
      return (await client).answer(question, { address, key: key() }, signal);
    },
    silence: (seconds) =>
      `${url.host} has not answered in ${seconds} s. It may be busy, or still loading ${name}. Try again in a few minutes, or choose a smaller model.`,
    release() {},
  };
}
