import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import type { App } from '../../../src-main/app/app.ts';
import type { OpenTermBase } from '../../../src-main/core/term-base.ts';
import type { AnalogyEvidence } from '../../../src-main/engine/proposal.ts';
import { referencesOf } from '../../../src-main/features/library/consulted.ts';
import { openForReading } from '../../../src-main/termbase/open.ts';
import { readPairs } from '../../../src-main/termbase/pairs.ts';
import { EN_FR, entry, openApp, scratchFolder, startApp, termBaseFile } from '../../termbase/fixture.ts';
import { orphanet, SIGNS, WORDS } from './published-files.ts';

function add(app: App, files: Record<string, string | Buffer>) {
  const folder = scratchFolder();
  const sources = Object.entries(files).map(([name, content]) => {
    writeFileSync(join(folder, name), content);
    return { file: app.grant(join(folder, name)).token };
  });
  return app.call('addReference', { sources });
}

/** What a reader thread would see, from now on. */
async function reader(app: App) {
  const db = openForReading((await app.call('currentTermBase', {})).path);
  onTestFinished(() => void db.close());
  const termBase = { library: join(app.home, 'library') } as OpenTermBase;
  return (direction = EN_FR) => referencesOf({ db, termBase }, direction);
}

const idsOf = (references: { id: string }[]) => references.map(({ id }) => id);
const MESH = 'en\tfr\nspleen\trate\nliver\tfoie\n';

test('references are ordered, switched off, removed and brought back, and are never counted or exported', async () => {
  const app = startApp([entry('kidney', 'rein')], { background: false });
  const consulted = await reader(app);
  const tables: string[] = [];
  app.on('changed', (changes) => tables.push(...changes.tables));
  await add(app, { 'words.dz': WORDS });
  await add(app, { 'signs.tsv': SIGNS });
  expect(await add(app, { 'My MeSH.tsv': MESH })).toMatchObject({ concepts: 2, languages: { en: 2, fr: 2 } });
  expect(tables).toEqual(['reference', 'reference', 'reference']);
  expect(idsOf(consulted())).toEqual(['my-mesh', 'hpo', 'wiktionary']);
  expect(consulted()).toBe(consulted());
  expect(consulted({ from: 'en', to: 'de' })).toEqual([]);
  expect(readPairs(consulted({ from: 'fr-CA', to: 'en' })[0].db, 'fr', 'en')[0]).toMatchObject({
    source: 'rate',
  });

  await app.call('moveReference', { id: 'hpo', place: 0 });
  await app.call('switchReference', { id: 'wiktionary', enabled: false });
  expect(idsOf(consulted())).toEqual(['hpo', 'my-mesh']);
  await app.call('removeReference', { id: 'hpo' });
  expect(idsOf(consulted())).toEqual(['my-mesh']);
  await app.call('undo', {});
  expect(idsOf(consulted())).toEqual(['hpo', 'my-mesh']);
  await expect(app.call('removeReference', { id: 'ta2' })).rejects.toThrow(
    /It consults hpo, my-mesh, wiktionary/,
  );

  expect(await app.call('stats', {})).toMatchObject({ concepts: 1 });
  const exported = join(scratchFolder(), 'out.tsv');
  await app.call('exportFile', { file: app.grant(exported).token });
  expect(readFileSync(exported, 'utf8')).not.toMatch(/spleen|Headache/);
});

test('one bad file among several adds nothing', async () => {
  const app = startApp([], { background: false });
  await expect(add(app, { 'good.tsv': MESH, 'fr.xml': orphanet('fr', { 1: 'Kyste' }) })).rejects.toThrow(
    /files of both languages/,
  );
  await expect(add(app, { 'good.tsv': MESH, 'empty.tsv': '' })).rejects.toThrow(/is empty/);
  expect(await app.call('listReferences', {})).toEqual({ references: [] });
  expect(readdirSync(join(app.home, 'library')).filter((name) => name.includes('draft'))).toEqual([]);
  await expect(add(openApp({ background: false }), { 'good.tsv': MESH })).rejects.toThrow(
    /sample consults no/,
  );
});

test('another computer says what it lacks, works without, and takes the same file again', async () => {
  const termBase = termBaseFile([entry('kidney', 'rein')]);
  const first = openApp({ termBase, background: false });
  await add(first, { 'mesh.tsv': MESH });
  const [{ version }] = (await reader(first))();
  await first.close();
  expect(readFileSync(termBase, 'latin1')).not.toContain('termwright-' + first.home.split('termwright-')[1]);

  const second = openApp({ termBase, background: false });
  const consulted = await reader(second);
  expect((await second.call('listReferences', {})).references).toMatchObject([{ id: 'mesh', missing: true }]);
  expect(consulted()).toEqual([]);
  expect((await second.call('lookUp', { ...EN_FR, term: 'kidney' })).known).toHaveLength(1);
  await add(second, { 'renamed.tsv': MESH });
  expect((await second.call('listReferences', {})).references).toMatchObject([
    { id: 'mesh', missing: false },
  ]);
  expect(consulted()).toMatchObject([{ version }]);

  await add(second, { 'mesh.tsv': 'en\tfr\nrib\tcôte\n' });
  expect(consulted().map(({ name }) => name)).toEqual(['mesh', 'mesh (2)']);
});

test('a spoilt file of the library counts as missing, and adding it again mends it', async () => {
  const app = startApp([], { background: false });
  await add(app, { 'signs.tsv': SIGNS });
  const [file] = readdirSync(join(app.home, 'library'));
  writeFileSync(join(app.home, 'library', file), 'spoilt');
  expect((await app.call('listReferences', {})).references).toMatchObject([{ missing: true }]);
  await add(app, { 'signs.tsv': SIGNS });
  expect((await app.call('listReferences', {})).references).toMatchObject([{ missing: false, entries: 4 }]);
});

test('another term base is followed as it changes, left untouched, and kept when it is gone', async () => {
  const path = join(scratchFolder(), 'Master.termbase');
  copyFileSync(termBaseFile([entry('liver', 'foie')]), path);
  const before = readFileSync(path);
  const app = startApp([], { background: false });
  const consulted = await reader(app);
  const targets = () => readPairs(consulted()[0].db, 'en', 'fr').map(({ target }) => target);
  await app.call('addReference', { sources: [{ file: app.grant(path).token }] });
  expect(targets()).toEqual(['foie']);
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(readdirSync(join(path, '..'))).toEqual(['Master.termbase']);

  const master = openApp({ termBase: path, background: false });
  await master.call('accept', { ...EN_FR, source: 'spleen', target: 'rate' });
  await expect.poll(targets).toEqual(['foie', 'rate']);
  await master.close();
  expect(readdirSync(join(app.home, 'library')).filter((name) => name.endsWith('.reference'))).toHaveLength(
    1,
  );
  expect((await app.call('undoState', {})).undo?.label).toBe('Add Master.termbase');

  rmSync(path);
  expect((await app.call('listReferences', {})).references[0].caution).toMatch(/no longer where it was/);
  expect(targets()).toEqual(['foie', 'rate']);
  const itself = app.grant((await app.call('currentTermBase', {})).path).token;
  await expect(app.call('addReference', { sources: [{ file: itself }] })).rejects.toThrow(
    /open term base itself/,
  );
});

test('queued proposals are worked out again when the references change', async () => {
  const app = startApp([entry('kidney', 'rein')], { background: false });
  await app.call('queueTerms', { ...EN_FR, terms: [{ term: 'headache' }] });
  const [{ id }] = (await app.call('listQueue', EN_FR)).items;
  await app.call('queuedProposals', { id });
  expect(await app.call('listQueue', EN_FR)).toMatchObject({ pending: 0 });
  await add(app, { 'signs.tsv': SIGNS });
  expect(await app.call('listQueue', EN_FR)).toMatchObject({ pending: 1 });
});

test('a queued term names the reference that has it in another spelling', async () => {
  const app = startApp([entry('kidney', 'rein')], { background: false });
  await add(app, { 'signs.tsv': SIGNS });
  await app.call('queueTerms', { ...EN_FR, terms: [{ term: 'cyst, renal' }] });
  await app.call('queuedProposals', { id: (await app.call('listQueue', EN_FR)).items[0].id });
  const [{ best }] = (await app.call('listQueue', EN_FR)).items;
  expect(best).toMatchObject({ text: 'Kyste rénal', reference: 'HPO' });
});

test('a scan lists what only a terminology holds as unknown, and a dictionary marks nothing', async () => {
  const app = startApp([entry('nephritis', 'néphrite'), entry('cyst', 'kyste')], { background: false });
  await add(app, { 'signs.tsv': SIGNS, 'words.dz': WORDS });
  const text = 'She had nephritis and a renal cyst. All was well by the window, but for a headache.';
  const { known, unknown } = await app.call('scanText', { ...EN_FR, text });
  expect(known.map(({ term }) => term)).toEqual(['nephritis', 'cyst']);
  expect(
    unknown.filter(({ references }) => references).sort((a, b) => a.spans[0][0] - b.spans[0][0]),
  ).toMatchObject([
    { term: 'renal cyst', references: ['HPO'], translations: ['Kyste rénal'], likely: true },
    { term: 'headache', likely: true },
  ]);
});

test('an accepted proposal does not carry the references’ entries behind it into the term base', async () => {
  const app = startApp([], { background: false });
  const analogy = {
    kind: 'analogy',
    source: ['gastritis', 'gastrectomy', 'nephritis', 'nephrectomy'],
    target: ['gastrite', 'gastrectomie', 'néphrite', 'néphrectomie'],
    references: ['Another client', 'Another client', null],
  } as AnalogyEvidence;
  const proposal = { text: 'néphrectomie', confidence: 0.5, warnings: [], evidence: [analogy] };
  await app.call('accept', { ...EN_FR, source: 'nephrectomy', target: 'néphrectomie', proposal });
  const { known } = await app.call('lookUp', { ...EN_FR, term: 'nephrectomy' });
  expect(JSON.stringify(known)).toMatch(/néphrectomie/);
  expect(JSON.stringify(known)).not.toMatch(/gastr/);
});

test('an accepted entry of a reference keeps its credit and grammar, and other wording gets neither', async () => {
  const app = startApp([], { background: false });
  const held = { source: 'spleen', target: 'rate', concept: -1, reference: 'Wiktionary', dictionary: true };
  const evidence = { kind: 'reference' as const, ...held, credit: 'Its makers', gender: 'feminine' };
  const proposal = { text: 'rate', confidence: 0.5, warnings: [], evidence: [evidence] };
  await app.call('accept', { ...EN_FR, source: 'spleen', target: 'rate', proposal });
  await app.call('accept', { ...EN_FR, source: 'spleen', target: 'spleen', proposal });
  const [{ translations }] = (await app.call('lookUp', { ...EN_FR, term: 'spleen' })).known;
  expect(translations.map(({ source, gender }) => [source, gender])).toEqual([
    ['Its makers', 'feminine'],
    [undefined, undefined],
  ]);
});
