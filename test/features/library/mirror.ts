/** A mirror of the library and a proxy, both on loopback. */
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, get, type RequestListener, type Server, type ServerResponse } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { onTestFinished, vi } from 'vitest';

export const LIBRARY = join(import.meta.dirname, '../../../../shared/library');
export const hasLibrary = existsSync(LIBRARY);

export async function listen(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;
  return { port, host: `127.0.0.1:${port}`, url: `http://127.0.0.1:${port}` };
}

/** Every download of the test goes here. `fault` answers in place of the file where it returns true. */
export async function startMirror() {
  const state = {
    asked: [] as string[],
    fault: (_path: string, _response: ServerResponse): unknown => false,
  };
  const serve: RequestListener = ({ url = '' }, response) => {
    state.asked.push(url);
    if (state.fault(url, response)) return;
    if (existsSync(join(LIBRARY, url))) response.end(readFileSync(join(LIBRARY, url)));
    else response.writeHead(404).end();
  };
  const address = await listen(createServer(serve));
  vi.stubEnv('TERMWRIGHT_LIBRARY_URL', address.url);
  vi.stubEnv('TERMWRIGHT_HPO_URL', undefined);
  onTestFinished(() => void vi.unstubAllEnvs());
  return Object.assign(state, address);
}

/** It leads to the mirror alone, whatever it is asked for. */
export async function startProxy(mirror: { port: number; url: string }) {
  const asked: string[] = [];
  const server = createServer(({ url = '' }, response) => {
    asked.push(url);
    get(mirror.url + new URL(url).pathname, (answer) =>
      pipeline(answer, response.writeHead(answer.statusCode!), () => {}),
    );
  }).on('connect', ({ url = '' }, client) => {
    asked.push(url);
    const onward = connect(mirror.port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
    client
      .on('error', () => onward.destroy())
      .pipe(onward.on('error', () => client.destroy()))
      .pipe(client);
  });
  return { asked, ...(await listen(server)) };
}
