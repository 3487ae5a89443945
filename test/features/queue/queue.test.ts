import { expect, test } from 'vitest';
import type { App } from '../../../src-main/app/app.ts';
import { MAX_TERM_LENGTH } from '../../../src-main/core/limits.ts';
import { families, grantFile, textsOf, UNSEEN } from '../look-up/families.ts';
import { EN_FR, entry, openApp, startApp, termBaseFile } from '../../termbase/fixture.ts';

/** Without background work, proposals are worked out only when asked for, so a test sees each step. */
const QUIET = { background: false };

function queue(app: App, ...terms: string[]) {
  return app.call('queueTerms', { ...EN_FR, terms: terms.map((term) => ({ term })) });
}

async function list(app: App) {
  return (await app.call('listQueue', { ...EN_FR, sort: 'added' })).items;
}

async function workOut(app: App) {
  for (const { id } of await list(app)) await app.call('queuedProposals', { id });
  return list(app);
}

async function settled(app: App) {
  await expect.poll(async () => (await app.call('listQueue', EN_FR)).pending, { timeout: 120_000 }).toBe(0);
  return (await app.call('listQueue', EN_FR)).items;
}

const pendingTerms = async (app: App) =>
  (await list(app)).filter((item) => item.pending).map((item) => item.term);

test('takes each unknown term once, and undo takes them out again', async () => {
  const app = startApp(families(), QUIET);
  const report = await queue(
    app,
    'liver cyst',
    ' ',
    'Liver  Cyst',
    'kidney cyst',
    'x'.repeat(MAX_TERM_LENGTH + 1),
    'lung abscess',
  );
  expect(report).toMatchObject({
    added: 2,
    alreadyQueued: 1,
    known: 1,
    refused: [{ reason: expect.stringContaining('Shorten') }],
  });
  expect(await pendingTerms(app)).toEqual(['liver cyst', 'lung abscess']);
  expect((await app.call('listQueue', { from: 'fr', to: 'en' })).total).toBe(0);
  await app.call('undo', {});
  expect(await list(app)).toEqual([]);
});

test('survives a restart, works in the background, and sorts by confidence with skipped terms last', async () => {
  const termBase = termBaseFile(families());
  const first = openApp({ termBase, ...QUIET });
  await queue(first, 'lung abscess', 'zygoma', 'liver cyst');
  await first.call('skipQueued', { id: (await list(first))[0].id });
  await first.close();

  const second = openApp({ termBase });
  const events: unknown[] = [];
  second.on('queueChanged', (event) => events.push(event));
  expect(await settled(second)).toMatchObject([
    { term: 'liver cyst', best: { text: 'kyste du foie' } },
    { term: 'zygoma' },
    { term: 'lung abscess', skipped: true },
  ]);
  await expect.poll(() => events).toContainEqual(EN_FR);
  await second.call('accept', { source: 'zygoma pain', target: 'douleur du malaire', ...EN_FR });
  await queue(second, 'zygoma cyst');
  expect((await settled(second)).find(({ term }) => term === 'zygoma cyst')?.best?.text).toBe(
    'kyste du malaire',
  );
});

test('an acceptance refreshes the terms that it can help and no others, and so does its undo', async () => {
  const app = startApp(families(), QUIET);
  await queue(app, 'spleen biopsy', 'spleen cyst', 'knee injury');
  const [biopsy, cyst] = await workOut(app);
  expect(cyst).toMatchObject({ pending: false, best: null });

  await app.call('acceptQueued', { id: biopsy.id, target: 'biopsie de la rate' });
  expect(await pendingTerms(app)).toEqual(['spleen cyst']);
  expect((await workOut(app))[0].best?.text).toBe('kyste de la rate');
  await expect(app.call('acceptQueued', { id: biopsy.id, target: 'autre' })).rejects.toThrow('already left');

  await app.call('undo', {});
  expect(await pendingTerms(app)).toEqual(['spleen biopsy', 'spleen cyst']);
  expect((await workOut(app)).slice(0, 2)).toMatchObject([{ id: biopsy.id }, { best: null }]);
});

test('a rejection holds wherever it is made, until it is undone', async () => {
  const app = startApp(families(), QUIET);
  await queue(app, 'liver cyst', 'lung abscess');
  const [cyst, abscess] = await workOut(app);
  await app.call('rejectQueued', { id: cyst.id, target: 'kyste du foie' });
  expect((await list(app))[0].best?.text).not.toBe('kyste du foie');
  expect(textsOf(await app.call('queuedProposals', { id: cyst.id }))).not.toContain('kyste du foie');
  await app.call('undo', {});
  await app.call('reject', { source: 'lung abscess', target: 'abcès du poumon', ...EN_FR });
  expect(textsOf(await app.call('queuedProposals', { id: cyst.id }))).toContain('kyste du foie');
  expect(textsOf(await app.call('queuedProposals', { id: abscess.id }))).not.toContain('abcès du poumon');
});

test('a term leaves the queue when it is translated elsewhere, or removed', async () => {
  const app = startApp(families(), QUIET);
  await queue(app, ...Object.keys(UNSEEN));
  await app.call('accept', { source: 'liver cyst', target: 'kyste hépatique', ...EN_FR });
  const [abscess] = await list(app);
  expect(await app.call('removeQueued', { ...EN_FR, ids: [abscess.id, 999] })).toEqual({ removed: 1 });
  expect(await pendingTerms(app)).toEqual(['knee injury']);
  expect(await app.call('removeQueued', EN_FR)).toEqual({ removed: 1 });
});

test('a gap fills its own concept, among homonyms too', async () => {
  const app = startApp(
    [entry('cold', 'froid'), entry('cold'), entry('cold', undefined, { subject: 'Infections' })],
    QUIET,
  );
  expect(await app.call('queueGaps', EN_FR)).toMatchObject({ added: 2 });
  expect(await app.call('queueGaps', EN_FR)).toMatchObject({ added: 0, alreadyQueued: 2 });
  const [, infection] = await list(app);
  expect(await app.call('acceptQueued', { id: infection.id, target: 'rhume', gender: 'masculine' })).toEqual({
    concept: 3,
  });
  expect(await app.call('stats', {})).toMatchObject({ concepts: 3 });
  expect(await list(app)).toMatchObject([{ concept: 2, origin: 'gap' }]);
});

test('the sentence of a scanned term goes into its entry', async () => {
  const app = startApp(families(), QUIET);
  const context = 'A liver cyst was seen.';
  await app.call('queueTerms', { ...EN_FR, origin: 'scan', terms: [{ term: 'liver cyst', context }] });
  const [item] = await workOut(app);
  expect(item).toMatchObject({ origin: 'scan', context });
  await app.call('acceptQueued', { id: item.id, target: 'kyste du foie' });
  const [known] = (await app.call('lookUp', { term: 'liver cyst', ...EN_FR })).known;
  expect(known.source.context).toBe(context);
  expect(known.translations[0].acceptance?.evidence).toContain('::');
});

test('bulk acceptance leaves out warnings and skipped terms, and has one undo', async () => {
  const app = startApp([...families(), entry('kidney graft 2', 'greffe du rein bis')], QUIET);
  await queue(app, ...Object.keys(UNSEEN), 'liver graft 2');
  const items = await workOut(app);
  await app.call('skipQueued', { id: items[2].id });
  await queue(app, 'late arrival');
  const preview = await app.call('previewBulkAccept', { ...EN_FR, threshold: 0 });
  expect(preview).toMatchObject({ withWarnings: 1, pending: 1 });
  expect(preview.items.map(({ target }) => target).sort()).toEqual(['abcès du poumon', 'kyste du foie']);
  expect((await app.call('previewBulkAccept', { ...EN_FR, threshold: 1 })).items).toEqual([]);

  expect(await app.call('bulkAccept', { ...EN_FR, items: preview.items })).toEqual({ accepted: 2 });
  expect(await app.call('bulkAccept', { ...EN_FR, items: preview.items })).toEqual({ accepted: 0 });
  expect(await list(app)).toHaveLength(3);
  await app.call('undo', {});
  expect(await list(app)).toHaveLength(5);
  expect(await app.call('stats', {})).toMatchObject({ concepts: families().length + 1 });
});

test('offers the pairs that a memory attests well', async () => {
  const app = startApp(families(), QUIET);
  const frames = families()
    .slice(0, 10)
    .map(({ terms }) => terms.map(({ text }) => text));
  const rows = frames.flatMap(([en, fr]) => [
    `${en} with fever\t${fr} avec fièvre`,
    `fever after ${en}\tfièvre après ${fr}`,
    `${en} with cough\t${fr} avec toux`,
  ]);
  await app.call('importFiles', {
    sources: [{ file: grantFile(app, 'memory.tsv', ['en\tfr', ...rows].join('\n')) }],
    kind: 'memory',
  });
  await app.call('queueMined', EN_FR);
  expect((await workOut(app)).find(({ term }) => term === 'fever')).toMatchObject({
    origin: 'memory',
    best: { text: 'fièvre' },
  });
});
