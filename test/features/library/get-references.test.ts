import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { LIBRARY_LANGUAGES, PUBLISHED_IDS } from '../../../src-main/core/library.ts';
import { allFilesOf, wantedFor } from '../../../src-main/features/library/catalogue.ts';
import { openTerminal } from '../../cli/terminal.ts';
import { EN_FR, openApp, startApp, termBaseFile } from '../../termbase/fixture.ts';
import { hasLibrary, LIBRARY, startMirror, startProxy } from './mirror.ts';
import { SIGNS } from './published-files.ts';

test.skipIf(!hasLibrary)('every published file is pinned', () => {
  const pinned = PUBLISHED_IDS.flatMap((id) =>
    allFilesOf(id).map(({ path, bytes, sha256 }) => [id, path, bytes, sha256].join()),
  );
  const listed = ['files.tsv', 'more-files.tsv'].flatMap((name) =>
    readFileSync(join(LIBRARY, name), 'utf8').trim().split('\n').slice(1),
  );
  const rows = [...new Set(listed)];
  expect(pinned.sort()).toEqual(rows.map((row) => row.split('\t').toSpliced(1, 1).join()).sort());
});

test('each pair gets the references that have both its languages', () => {
  for (const to of LIBRARY_LANGUAGES.filter((tag) => tag !== 'en'))
    expect(wantedFor({ from: 'en', to })).not.toEqual([]);
  expect(wantedFor({ from: 'en-GB', to: 'de' })).toEqual(['orphanet', 'hpo', 'wiktionary', 'abbreviations']);
  expect(wantedFor({ from: 'pt-BR', to: 'fr' })).toEqual(['orphanet', 'hpo', 'ta2', 'wiktionary']);
  expect(wantedFor({ from: 'zh-CN', to: 'ja' })).toEqual(['hpo', 'wiktionary']);
  expect(() => wantedFor({ from: 'en', to: 'de' }, ['ta2'])).toThrow(/does not have both English and German/);
  expect(() => wantedFor(EN_FR, ['mesh'])).toThrow(/no reference "mesh"/);
  expect(() => wantedFor({ from: 'en', to: 'sw' })).toThrow(/No published reference/);
});

test('nothing is fetched for the offer or the sample, or when downloads are off, and a cancel adds nothing', async () => {
  const mirror = await startMirror();
  const app = startApp([], { background: false });
  const { host, references } = await app.call('libraryOffer', EN_FR);
  expect(host).toBe(mirror.host);
  expect(references[2]).toMatchObject({ bytesToFetch: 1_234_779, caution: expect.stringMatching(/machine/) });
  await expect(openApp({ background: false }).call('getReferences', EN_FR)).rejects.toThrow(
    /sample consults no/,
  );
  expect(mirror.asked).toEqual([]);

  const stop = new AbortController();
  mirror.fault = () => (stop.abort(), true);
  await expect(app.call('getReferences', EN_FR, { signal: stop.signal })).rejects.toMatchObject({
    code: 'cancelled',
  });
  vi.stubEnv('TERMWRIGHT_LIBRARY_URL', 'off');
  await expect(app.call('getReferences', EN_FR)).rejects.toThrow(/switched off/);
  expect(await app.call('listReferences', {})).toEqual({ references: [] });
});

test.skipIf(!hasLibrary)('a failure adds nothing, and nothing is ever fetched twice', async () => {
  const mirror = await startMirror();
  const app = startApp([], { background: false });
  const request = { ...EN_FR, ids: ['ta2', 'hpo'] };
  mirror.fault = (path, response) => path.endsWith('TA2.csv') && response.end('A sign-in page');
  await expect(app.call('getReferences', request)).rejects.toThrow(/checksum differs/);
  mirror.fault = (_, response) => (response.write('"English', () => response.destroy()), true);
  await expect(app.call('getReferences', request)).rejects.toThrow(/was cut/);
  expect(await app.call('listReferences', {})).toEqual({ references: [] });

  mirror.fault = () => false;
  const fractions: number[] = [];
  const { references } = await app.call('getReferences', request, {
    onProgress: ({ fraction }) => fractions.push(fraction ?? 0),
  });
  expect(references).toMatchObject([
    { id: 'hpo', entries: 13_985, credit: expect.stringContaining('62f1d25') },
    { id: 'ta2', kind: 'terminology', licence: 'CC BY-SA 4.0' },
  ]);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(mirror.asked.filter((path) => path.includes('hp-fr'))).toHaveLength(1);

  mirror.asked.length = 0;
  await app.call('openTermBase', { file: app.grant(termBaseFile()).token });
  expect(await app.call('listReferences', {})).toEqual({ references: [] });
  expect(await app.call('getReferences', { ...request, from: 'fr', to: 'en' })).toEqual({ references });
  expect(mirror.asked).toEqual([]);

  // The same file from a disk is the same reference, so nothing changes.
  const file = app.grant(join(LIBRARY, allFilesOf('ta2')[0].path)).token;
  expect(await app.call('addReference', { sources: [{ file, ...EN_FR }] })).toMatchObject({ change: null });
});

test('the command line downloads through the proxy that its variables name', async () => {
  const mirror = await startMirror();
  const proxy = await startProxy(mirror);
  mirror.fault = (_, response) => response.end('Not the file');
  for (const name of ['http_proxy', 'HTTP_PROXY']) vi.stubEnv(name, proxy.host);
  for (const name of ['no_proxy', 'NO_PROXY']) vi.stubEnv(name, undefined);
  const { run } = openTerminal();
  const getting = ['get-references', 'ta2', '--from', 'en', '--to', 'fr', '--db', 'new.termbase'];
  const { stderr, status } = await run(getting);
  expect(stderr).toMatch(/1\.2 MB.*CC BY-SA[^]*machine-translated[^]*checksum differs/);
  expect([status, proxy.asked.length]).toEqual([1, 1]);
  expect((await run(['download', 'hpo-fr', '--db', 'new.termbase'])).stderr).toMatch(/checksum differs/);
  expect(proxy.asked).toHaveLength(2);

  vi.stubEnv('NO_PROXY', '127.0.0.1');
  await run(getting);
  expect([proxy.asked.length, mirror.asked.length]).toEqual([2, 3]);
});

test('the command line names a reference, accepts its entry with credit, and removes it', async () => {
  const { run, json, file, folder } = openTerminal();
  const db = ['--db', 'new.termbase'];
  const pair = ['--from', 'en', '--to', 'fr', ...db];
  await json(['import', file('signs.tsv', SIGNS), '--reference', ...db]);
  expect((await run(['translate', 'headache', ...pair])).stdout).toMatch(/\d% {2}céphalée {2}in HPO/i);
  await json(['accept', 'headache', 'céphalée', ...pair]);
  await json(['export', 'out.tbx', ...db]);
  const exported = readFileSync(join(folder, 'out.tbx'), 'utf8');
  expect(exported).toContain('Human Phenotype Ontology');
  expect(exported).not.toContain('Kyste');
  expect(await json(['set-reference', 'hpo', '--off', ...db])).toMatchObject([
    { references: [{ enabled: false }] },
  ]);
  expect(await json(['remove-reference', 'hpo', ...db])).toEqual([{ references: [] }]);
});

test.skipIf(!hasLibrary)(
  'a mirror without the abbreviations still serves the rest, and says so',
  async () => {
    const mirror = await startMirror();
    const [app, pair] = [startApp([], { background: false }), { from: 'en', to: 'fi' }];
    mirror.fault = (path, response) => path.includes('abbreviation') && response.writeHead(404).end();
    expect(await app.call('getReferences', pair)).toMatchObject({
      references: [{ id: 'wiktionary' }],
      warnings: [expect.stringMatching(/Medical abbreviations could not be fetched/)],
    });
    await expect(app.call('getReferences', { ...pair, ids: ['abbreviations'] })).rejects.toThrow(
      /No reference was added/,
    );
    mirror.fault = () => false;
    const { references } = await app.call('getReferences', pair);
    expect(references[1]).toMatchObject({ id: 'abbreviations', languages: ['en'], entries: 2687 });
  },
);
