import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { download } from '../../../src-main/features/library/download.ts';
import { openApp, startApp } from '../../termbase/fixture.ts';

const FRENCH = join(import.meta.dirname, '../../../shared/formats/real/hp-fr.babelon.tsv');
const id = 'hpo-fr';

// Until a test has a server of its own, downloads are off: none can reach the real address.
beforeEach(() => void vi.stubEnv('TERMWRIGHT_HPO_URL', 'off'));
afterEach(() => void vi.unstubAllEnvs());

async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  vi.stubEnv('TERMWRIGHT_HPO_URL', url);
  const close = () => new Promise<void>((done) => server.close(() => done()).closeAllConnections());
  onTestFinished(close);
  return { url, close };
}

test('a file with the right hash is handed on', async () => {
  const { url } = await serve((_, response) => response.end('terms'));
  const sha256 = createHash('sha256').update('terms').digest('hex');
  const wanted = { title: 'Terms', url: new URL(url), bytes: 5, sha256, outcome: '' };
  expect(String(await download(wanted, { fetch }))).toBe('terms');
});

describe('a host that is too busy', () => {
  /** Refuses in each of these ways, and then sends the file. */
  async function busy(...refusals: [number, string?][]) {
    const asked: number[] = [];
    const { url } = await serve((_, response) => {
      const [status, after] = refusals[asked.push(Date.now()) - 1] ?? [200];
      response.writeHead(status, after ? { 'retry-after': after } : {}).end('terms');
    });
    const sha256 = createHash('sha256').update('terms').digest('hex');
    return { asked, wanted: { title: 'Terms', url: new URL(url), bytes: 5, sha256, outcome: '' } };
  }

  test.each<[number, string | undefined, number]>([
    [429, '2', 2],
    [503, '1', 1],
    [429, undefined, 1],
  ])('is asked again after status %i with Retry-After %s', async (status, after, seconds) => {
    const { asked, wanted } = await busy([status, after]);
    const onWait = vi.fn();
    expect(String(await download(wanted, { fetch, onWait }))).toBe('terms');
    expect(asked[1] - asked[0]).toBeGreaterThanOrEqual(seconds * 1000);
    expect(onWait.mock.calls).toEqual([[expect.stringContaining(`${seconds} s`)]]);
  });

  test('is not asked for another file before the date that it named', async () => {
    const date = new Date(Date.now() + 2500).toUTCString();
    const { asked, wanted } = await busy([429, date]);
    let other;
    await download(wanted, { fetch, onWait: () => (other ??= download(wanted, { fetch })) });
    await other;
    expect(asked.slice(1).map((at) => at >= Date.parse(date))).toEqual([true, true]);
  });

  test('is not waited for long, nor asked for ever', async () => {
    await expect(download((await busy([429, '3600'])).wanted, { fetch })).rejects.toThrow(/in 60 minutes/);
    const { asked, wanted } = await busy(...Array(20).fill([429, '0']));
    await expect(download(wanted, { fetch })).rejects.toThrow(/too busy.*status 429/);
    expect(asked).toHaveLength(6);
  });

  test('can be given up during the wait', async () => {
    const [{ wanted }, stop] = [await busy([429, '100']), new AbortController()];
    await expect(
      download(wanted, { fetch, signal: stop.signal, onWait: () => stop.abort() }),
    ).rejects.toMatchObject({ code: 'cancelled' });
  });
});

test.skipIf(!existsSync(FRENCH))(
  'the French table is downloaded, checked and imported with credit',
  async () => {
    const asked: unknown[] = [];
    await serve((request, response) => {
      asked.push(request.url);
      response.end(readFileSync(FRENCH));
    });
    const app = startApp();
    const listed = (await app.call('publicTermBases', {})).find((termBase) => termBase.id === id);
    expect(asked).toEqual([]);
    const report = await app.call('importPublicTermBase', { id });
    // The table repeats some of its rows.
    expect(report.concepts + report.merged).toBe(listed?.pairs);
    expect(report.credit).toContain('Human Phenotype Ontology');
    expect(asked).toEqual(['/hp-fr.babelon.tsv']);
  },
);

test('a wrong hash, a cut connection, a refusal, a redirect and no network each import nothing, and say why', async () => {
  const app = startApp();
  const failures: [RequestListener, RegExp][] = [
    [(_, response) => response.end('en\tfr\nrib\tcôte\n'), /checksum differs/],
    [
      (_, response) =>
        response.writeHead(200, { 'content-length': 1000 }).write('en\tfr\n', () => response.socket?.end()),
      /was cut/,
    ],
    [(_, response) => response.writeHead(404).end(), /status 404/],
    [(_, response) => response.writeHead(302, { location: '/elsewhere' }).end(), /status 302/],
  ];
  for (const [listener, message] of failures) {
    await serve(listener);
    await expect(app.call('importPublicTermBase', { id })).rejects.toThrow(message);
  }
  await (await serve(() => {})).close();
  await expect(app.call('importPublicTermBase', { id })).rejects.toThrow(/could not be reached/);
  expect(await app.call('stats', {})).toMatchObject({ concepts: 0 });
});

test('a download can be cancelled', async () => {
  const stop = new AbortController();
  await serve(() => stop.abort());
  await expect(
    startApp().call('importPublicTermBase', { id }, { signal: stop.signal }),
  ).rejects.toMatchObject({ code: 'cancelled' });
});

test('nothing is fetched when downloads are off, for an unknown id, or for the sample', async () => {
  const app = openApp();
  await expect(app.call('importPublicTermBase', { id })).rejects.toThrow(/switched off/);
  const listener = vi.fn<RequestListener>((_, response) => response.end());
  await serve(listener);
  await expect(app.call('importPublicTermBase', { id: '../x' })).rejects.toThrow(/no public term base/);
  await expect(app.call('importPublicTermBase', { id })).rejects.toThrow(/sample takes no imports/);
  expect(listener).not.toHaveBeenCalled();
});
