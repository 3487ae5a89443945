import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesHolding } from '../../../scripts/soak/search-bytes.ts';
import { documentOf, findingKey, termsOf, withDocument } from '../../../src-main/core/jobs.ts';
import { callOver, openTerminal } from '../../cli/terminal.ts';
import { EN_FR, entry, openApp, scratchFolder } from '../../termbase/fixture.ts';

const TEXT = 'Mrs Zylberstein has gout and a boil.\nHer fever fell.';

async function started() {
  const home = scratchFolder();
  const options = { home, termBase: join(home, 'client.termbase'), create: true, background: false };
  const app = openApp(options);
  for (const each of [entry('gout'), entry('boil'), entry('fever', 'fièvre')])
    await app.call('saveEntry', { entry: each });
  const scan = await app.call('scanText', { ...EN_FR, text: TEXT });
  const { id } = await app.call('createJob', {
    ...EN_FR,
    name: 'Letter',
    open: true,
    document: documentOf(scan),
    terms: termsOf(scan),
  });
  const terms = scan.known
    .filter(({ translations }) => translations.length === 0)
    .map(({ term, context }) => ({ term, context }));
  await app.call('queueTerms', {
    ...EN_FR,
    origin: 'scan',
    terms: [...terms, { term: 'colic', context: 'Another text has colic.' }],
  });
  return { app, options, home, id, scan };
}

test('a job outlives a restart, takes more documents, and is no step of undo', async () => {
  const { app, options, id, scan } = await started();
  const { undo } = await app.call('undoState', {});
  const added = { text: 'A second fever.', files: [{ name: 'annex.txt', start: 0 }], warnings: [] };
  await app.call('updateJob', {
    id,
    ticked: ['gout'],
    asked: ['boil'],
    document: withDocument(documentOf(scan), added),
  });
  const other = await app.call('createJob', { ...EN_FR, name: 'Letter' });
  await app.close();

  const again = openApp(options);
  expect(await again.call('undoState', {})).toMatchObject({ undo });
  expect(await again.call('listJobs', {})).toMatchObject([
    { name: 'Letter (2)', open: false },
    { name: 'Letter', open: true, documents: ['Pasted text', 'annex.txt'] },
  ]);
  expect(await again.call('readJob', { id })).toMatchObject({ ticked: ['gout'], asked: ['boil'] });
  expect((await again.call('scanJob', { ...EN_FR, id }))?.known[0]).toMatchObject({
    term: 'fever',
    files: ['Pasted text', 'annex.txt'],
  });
  expect(await again.call('scanJob', { ...EN_FR, id: other.id })).toBeNull();
});

test('the queue is listed and cleared by job', async () => {
  const { app, id } = await started();
  const listed = async (job?: number) =>
    (await app.call('listQueue', { ...EN_FR, sort: 'term', job })).items.map(({ term }) => term);
  expect([await listed(id), await listed()]).toEqual([
    ['boil', 'gout'],
    ['boil', 'colic', 'gout'],
  ]);
  expect(await app.call('removeQueued', { ...EN_FR, job: id })).toEqual({ removed: 2 });
  expect(await listed()).toEqual(['colic']);
});

test('a copy for sending has no job, and erasing one leaves its text nowhere', async () => {
  const { app, home, id } = await started();
  const { items } = await app.call('listQueue', { ...EN_FR, sort: 'term' });
  await app.call('acceptQueued', { id: items[0].id, target: 'furoncle' });
  await app.call('setSubject', { selection: [2], subject: 'Skin' });
  await app.call('backUp', {});
  const elsewhere = scratchFolder();
  await app.call('exportFile', { file: app.grant(join(elsewhere, 'sent.termbase')).token });
  expect(filesHolding(elsewhere, 'Her fever fell')).toEqual([]);

  await app.call('eraseJob', { id });
  expect(await app.call('listJobs', {})).toEqual([]);
  expect((await app.call('listQueue', EN_FR)).items).toMatchObject([
    { term: 'colic', context: 'Another text has colic.' },
  ]);
  expect((await app.call('undo', {}))?.label).toMatch(/subject/i);
  expect((await app.call('listEntries', { ...EN_FR, query: 'furoncle' })).total).toBe(1);
  expect(await app.call('listBackups', {})).not.toEqual([]);
  await app.close();
  for (const word of ['Zylberstein', 'zylberstein', 'Her fever fell'])
    expect(filesHolding(home, word), word).toEqual([]);
});

test('the commands carry a job from its text to the client’s sheet', async () => {
  const { json, run, file, folder, serve } = openTerminal();
  const [db, pair] = [
    ['--db', 'mine.termbase'],
    ['--from', 'en', '--to', 'fr'],
  ];
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  await json([
    'import',
    file('client.tsv', 'id\ten\tfr\nG1\tfever\tfièvre\nG2\tgout\t\nG3\tboil\tclou\n'),
    ...db,
  ]);
  await json([
    'scan',
    file('letter.txt', TEXT),
    '--job',
    'Letter',
    '--queries',
    'sheet.tsv',
    '--ask',
    'gout',
    ...pair,
    ...db,
  ]);
  await json([
    'import',
    file('sheet.tsv', read('sheet.tsv').replace(/\t\n$/, '\tgoutte\n')),
    '--answers',
    ...db,
  ]);
  const second = file('client 2.tsv', 'id\ten\tfr\nG1\tfever\tfièvre\nG2\tgout\t\nG3\tboil\tfuroncle\n');
  expect(await json(['import', second, '--update', 'client.tsv', ...db])).toMatchObject([
    { changed: 1, withdrawn: 0 },
  ]);

  copyFileSync(join(folder, 'mine.termbase'), join(folder, 'theirs.termbase'));
  await json(['accept', 'colic', 'colique', ...pair, ...db]);
  await json(['accept', 'colic', 'tranchées', ...pair, '--db', 'theirs.termbase']);
  const [{ conflicts }] = await json(['import', 'theirs.termbase', ...db]);
  expect(conflicts).toMatchObject([{ term: 'colic', mine: 'colique', theirs: 'tranchées' }]);
  expect(
    (await run(['import', 'theirs.termbase', '--choose', `${conflicts[0].id}=mine`, ...db])).stdout,
  ).toContain('yours stands');
  expect(await json(['import', 'theirs.termbase', ...db])).toMatchObject([{ conflicts: [], change: null }]);

  const translation = 'en\tfr\nShe has a boil.\tElle a un clou.\nTake 5 mg.\tPrenez 50 mg.\n';
  const verify = async (name: string) =>
    (await json(['verify', file(name, translation), '--job', 'Letter', ...pair, ...db]))[0].findings;
  const findings = await verify('draft.tsv');
  expect(findings).toMatchObject([{ kind: 'forbidden' }, { kind: 'number' }]);
  const [{ jobs }] = await json(['jobs', ...db]);
  const server = await serve(db);
  await callOver(server.url, 'updateJob', { id: jobs[0].id, dismissed: [findingKey(findings[0])] });
  await server.stop();
  expect(await verify('final.tsv')).toMatchObject([{ kind: 'number' }]);

  await json(['export', 'back.tsv', '--layout', 'client.tsv', ...db]);
  expect(read('back.tsv')).toBe(
    'id\ten\tfr\nG1\tfever\tfièvre\nG2\tgout\tgoutte\nG3\tboil\tfuroncle\n\tcolic\tcolique\n',
  );
  expect((await run(['erase-job', 'Letter', ...db], 'n\n')).status).toBe(1);
  await json(['erase-job', 'Letter', '--yes', ...db]);
  await json(['forget', '--yes', '--db', 'theirs.termbase']);
  expect(filesHolding(folder, 'Zylberstein').sort()).toEqual(['letter.txt', 'sheet.tsv', 'theirs.termbase']);
}, 120_000);
