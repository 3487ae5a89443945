/** The same API and interface as the desktop window has, on the loopback address. */
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { App } from '../app/app.ts';
import { readPageFile, SECURITY_HEADERS } from '../app/page.ts';
import { Problem } from '../core/problem.ts';
import { callRoutes } from './calls.ts';
import { fileRoutes } from './files.ts';
import { admit, LOOPBACK } from './guards.ts';
import { Refusal, replyWithProblem } from './replies.ts';
import type { Route } from './route.ts';

const SECRET_BYTES = 16;

export interface RunningServer {
  /** Holds the secret, and ends in a slash. */
  url: string;
  close(): Promise<void>;
}

const pageRoute: Route = {
  method: 'GET',
  path: /^(?!api\/)(.*)$/,
  async answer({ response, part }) {
    const file = await readPageFile(part);
    if (!file)
      throw new Refusal(
        404,
        part ? 'There is no such page.' : 'The interface is not built: run "npm run build".',
      );
    response.writeHead(200, { 'Content-Type': file.type }).end(file.content);
  },
};

async function answer(
  routes: Route[],
  secret: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  response.setHeaders(new Map(Object.entries(SECURITY_HEADERS)));
  const { path, query } = admit(request, secret);
  if (path === null) return void response.writeHead(308, { Location: `/${secret}/` }).end();
  const route = routes.find((candidate) => candidate.path.test(path));
  if (!route) throw new Refusal(404, 'There is no such route.');
  if (request.method !== route.method) {
    response.setHeader('Allow', route.method);
    throw new Refusal(405, `This route takes ${route.method}.`);
  }
  await route.answer({ request, response, query, part: route.path.exec(path)![1] });
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (cause) {
    const why = (cause as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'is in use' : 'cannot be opened';
    throw new Problem('network', `Port ${port} ${why}. Choose another with --port, or leave --port out.`, {
      cause,
    });
  }
}

/** Port 0 takes any free port. */
export async function startServer(app: App, port: number): Promise<RunningServer> {
  const secret = randomBytes(SECRET_BYTES).toString('hex');
  const server = createServer();
  const url = `http://${LOOPBACK}:${await listen(server, port)}/${secret}/`;
  const scratch = await mkdtemp(join(tmpdir(), 'termwright-'));
  const routes = [...callRoutes(app), ...fileRoutes(app, scratch), pageRoute];
  server.on('request', (request, response) => {
    answer(routes, secret, request, response).catch((error: unknown) => {
      replyWithProblem(response, error);
      // A client may not read the refusal until it has sent all that it meant to.
      request.resume();
    });
  });
  return {
    url,
    async close() {
      server.close().closeAllConnections();
      await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}
