import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import type { RequestOptions } from 'node:http';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createApp } from '../../src-main/app/app.ts';
import { MAX_REQUEST_BYTES } from '../../src-main/core/limits.ts';
import { startServer } from '../../src-main/server/server.ts';
import { scratchFolder } from '../termbase/fixture.ts';

async function serve() {
  const folder = scratchFolder();
  const home = join(folder, 'profile');
  const app = createApp({ home, termBase: join(folder, 'Test.termbase'), create: true, background: false });
  const server = await startServer(app, 0);
  onTestFinished(async () => {
    await server.close();
    await app.close();
  });
  const { port, pathname, origin } = new URL(server.url);

  /** Unlike fetch, this sends the path and the headers exactly as given. */
  function send(options: RequestOptions, body?: string | Buffer) {
    return new Promise<{ status?: number; body: string }>((resolve, reject) => {
      const defaults = {
        host: '127.0.0.1',
        port,
        method: 'POST',
        path: `${pathname}api/calls/getSettings`,
        agent: false,
      };
      const outgoing = request({ ...defaults, ...options }, async (response) =>
        resolve({ status: response.statusCode, body: await text(response) }),
      );
      outgoing.on('error', reject).end(body);
    });
  }

  async function post(route: string, body?: string | Buffer<ArrayBuffer>) {
    const response = await fetch(`${server.url}api/${route}`, { method: 'POST', body });
    return { status: response.status, ...(await response.json()) };
  }

  const call = (name: string, input: object = {}) => post(`calls/${name}`, JSON.stringify(input));
  return { app, folder, home, url: server.url, port, base: pathname, origin, send, post, call };
}

describe('guards', () => {
  test('a request with the secret is answered, from our own origin or from none', async () => {
    const { send, origin, port } = await serve();
    expect((await send({})).status).toBe(200);
    expect((await send({ headers: { origin } })).status).toBe(200);
    expect(
      (await send({ headers: { host: `localhost:${port}`, origin: `http://localhost:${port}` } })).status,
    ).toBe(200);
  });

  test("a missing or wrong secret is refused on every route, and so is another run's", async () => {
    const [{ send, base }, other] = [await serve(), await serve()];
    for (const prefix of ['/', '//', `${base.slice(0, -2)}/`, `${base.slice(0, -1)}0/`, other.base]) {
      for (const route of ['', 'api/events', 'api/calls/stats', 'api/uploads']) {
        const { status, body } = await send({ path: prefix + route });
        expect(status, prefix + route).toBe(403);
        expect(body).not.toContain(base.slice(1, -1));
      }
    }
  });

  test('a foreign Host or Origin is refused, and its call has no effect', async () => {
    const { send, call, port, base } = await serve();
    const foreign = [
      { host: `rebound.example:${port}` },
      { host: `127.0.0.1.rebound.example:${port}` },
      { host: '127.0.0.1:1' },
      { origin: 'https://elsewhere.example' },
      { origin: 'http://127.0.0.1:1' },
      { origin: 'null' },
    ];
    for (const headers of foreign) {
      const answer = await send(
        { path: `${base}api/calls/updateSettings`, headers },
        '{"reviewer":"Intruder"}',
      );
      expect(answer.status, JSON.stringify(headers)).toBe(403);
    }
    expect((await call('getSettings')).result.reviewer).not.toBe('Intruder');
  });

  test('every answer carries the content security policy and allows no other origin', async () => {
    const { url } = await serve();
    const { headers } = await fetch(`${url}api/calls/getSettings`, { method: 'POST' });
    expect(headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'self';/);
    expect(headers.get('access-control-allow-origin')).toBeNull();
  });

  test('bad requests get a status and a message, and the server carries on', async () => {
    const { send, post, call, base } = await serve();
    expect(await post('calls/stats', '{oops')).toMatchObject({ status: 400, problem: { code: 'usage' } });
    expect(await call('constructor')).toMatchObject({ status: 400, problem: { code: 'usage' } });
    expect(await call('lookUp', { term: 1 })).toMatchObject({ status: 400, problem: { code: 'usage' } });
    expect((await post('nothing')).status).toBe(404);
    expect((await send({ method: 'GET' })).status).toBe(405);

    const tooMuch = Buffer.alloc(MAX_REQUEST_BYTES + 1, ' ');
    expect(await post('calls/stats', tooMuch)).toMatchObject({ status: 413, problem: { code: 'limit' } });
    const undeclared = { 'transfer-encoding': 'chunked', connection: 'keep-alive' };
    expect((await send({ headers: undeclared }, tooMuch)).status).toBe(413);
    expect((await send({ path: `${base}api/uploads`, headers: { 'content-length': 2 ** 40 } })).status).toBe(
      413,
    );
    expect((await call('getSettings')).status).toBe(200);
  });

  test('a port that is taken is named', async () => {
    const { app, port } = await serve();
    await expect(startServer(app, Number(port))).rejects.toThrow(`Port ${port} is in use`);
  });
});

describe('files', () => {
  test('a glossary goes in by upload and comes out by download', async () => {
    const { post, call, url } = await serve();
    const { result: upload } = await post('uploads?name=g.tsv', 'en\tfr\nkidney\trein\n');
    expect((await call('importFiles', { sources: [{ file: upload.token }] })).result.concepts).toBe(1);
    const { result: file } = await post(`downloads?name=${encodeURIComponent("l'été.tbx")}`);
    expect((await fetch(`${url}api/downloads/${file.token}`)).status).toBe(404);
    await call('exportFile', { file: file.token });
    const download = await fetch(`${url}api/downloads/${file.token}`);
    expect(download.headers.get('content-disposition')).toBe(
      "attachment; filename*=UTF-8''l%27%C3%A9t%C3%A9.tbx",
    );
    expect(await download.text()).toContain('<term>rein</term>');
  });

  test('no request reads a path of its choosing', async () => {
    const { app, send, call, folder, base } = await serve();
    const path = join(folder, 'private.tsv');
    writeFileSync(path, 'en\tfr\nconfidential\tconfidentiel\n');
    const routes = [
      '../../bin/termwright.js',
      'assets/../../../bin/termwright.js',
      '..%2f..%2fbin%2ftermwright.js',
      '..\\..\\bin\\termwright.js',
    ];
    for (const route of [
      ...routes,
      `api/downloads/${encodeURIComponent(path)}`,
      `api/downloads/${app.grant(path).token}`,
    ]) {
      expect((await send({ method: 'GET', path: base + route })).status, route).toBe(404);
    }
    expect((await call('importFiles', { sources: [{ file: path }] })).status).toBe(400);
    expect((await call('openTermBase', { file: path })).status).toBe(400);
  });

  test('no request writes a path of its choosing', async () => {
    const { post, call, folder, home } = await serve();
    const wanted = join(folder, 'planted');
    expect((await call('exportFile', { file: wanted })).status).toBe(400);
    for (const name of [wanted, '../../planted', '..\\..\\planted']) {
      const query = `?name=${encodeURIComponent(name)}`;
      expect((await post(`uploads${query}`, 'x')).result.name).not.toMatch(/[/\\]/);
      const { result: file } = await post(`term-bases${query}`);
      const { result: created } = await call('createTermBase', { file: file.token });
      expect(dirname(created.path)).toBe(join(home, 'term-bases'));
    }
    expect(readdirSync(folder).filter((name) => name.includes('planted'))).toEqual([]);
  });

  test('a term base opened from a browser is a copy, and never replaces another', async () => {
    const { post, call, home } = await serve();
    await call('createTermBase', { file: (await post('term-bases?name=Mine')).result.token });
    await call('accept', { source: 'kidney', target: 'rein', from: 'en', to: 'fr' });
    await call('openSample');
    const original = join(home, 'term-bases', 'Mine.termbase');
    const { result: copy } = await post('term-bases/copies?name=Mine.termbase', readFileSync(original));
    expect((await call('openTermBase', { file: copy.token })).result.name).toBe('Mine 2');
    expect((await call('stats')).result.concepts).toBe(1);
    expect(existsSync(original)).toBe(true);
  });
});

describe('streams', () => {
  test('a long call reports progress, and is cancelled with nothing imported', async () => {
    const { post, call, url } = await serve();
    const rows = Array.from({ length: 200_000 }, (_, row) => `term ${row}\tterme ${row}`);
    const { result: upload } = await post('uploads?name=g.tsv', ['en\tfr', ...rows].join('\n'));
    const response = await fetch(`${url}api/calls/importFiles`, {
      method: 'POST',
      headers: { accept: 'application/x-ndjson' },
      body: JSON.stringify({ sources: [{ file: upload.token }] }),
    });
    let received = '';
    for await (const chunk of response.body!.pipeThrough(new TextDecoderStream())) {
      if (!received) await post(`cancel/${response.headers.get('termwright-call')}`);
      received += chunk;
    }
    const lines = received
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines[0].progress.stage).toEqual(expect.any(String));
    expect(lines.at(-1).problem.code).toBe('cancelled');
    expect((await call('stats')).result.concepts).toBe(0);
  });

  test('events reach a listener', async () => {
    const { call, url } = await serve();
    const events = (await fetch(`${url}api/events`)).body!.pipeThrough(new TextDecoderStream()).getReader();
    await call('updateSettings', { theme: 'dark' });
    let received = '';
    while (!received.includes('"event":"settings"')) received += (await events.read()).value;
    expect(received).toContain('"theme":"dark"');
    await events.cancel();
  });
});
