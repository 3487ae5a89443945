/** Downloads from the command line follow HTTPS_PROXY, HTTP_PROXY and NO_PROXY, and trust the system's certificates. */
import { Problem } from '../core/problem.ts';

const PROXY_VARIABLES = ['https_proxy', 'HTTPS_PROXY', 'http_proxy', 'HTTP_PROXY'];

let prepared: Promise<void> | undefined;

async function prepare(): Promise<void> {
  // An older Node lacks these functions.
  const [http, tls] = await Promise.all([import('node:http'), import('node:tls')]).then(
    ([http, tls]): [Partial<typeof http>, Partial<typeof tls>] => [http, tls],
  );
  const { getCACertificates: certificates } = tls;
  if (certificates) tls.setDefaultCACertificates?.([...certificates('default'), ...certificates('system')]);

  const named = PROXY_VARIABLES.filter((name) => process.env[name]);
  if (named.length === 0) return;
  if (!http.setGlobalProxyFromEnv)
    throw new Problem(
      'network',
      `This version of Node cannot use the proxy in ${named[0]}. Use Node 24.14 or later.`,
    );
  // As for curl, "proxy:8080" means http://proxy:8080.
  const addresses = named.map((name) => [name, process.env[name]!.replace(/^(?!\w+:\/\/)/, 'http://')]);
  const wrong = addresses.find(([, address]) => !/^https?:/.test(address) || !URL.canParse(address));
  if (wrong)
    throw new Problem(
      'network',
      `${wrong[0]} is not the address of an HTTP proxy. Give one such as http://proxy:8080.`,
    );
  http.setGlobalProxyFromEnv({ ...process.env, ...Object.fromEntries(addresses) } as NodeJS.ProcessEnv);
}

export async function fetchThroughProxy(address: string, options: RequestInit): Promise<Response> {
  await (prepared ??= prepare());
  return fetch(address, options);
}
