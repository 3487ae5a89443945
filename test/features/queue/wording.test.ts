import { expect, test, vi } from 'vitest';
import type { App } from '../../../src-main/app/app.ts';
import { EN_FR, entry, startApp } from '../../termbase/fixture.ts';
import { sampleRows } from '../scan/fixture.ts';

const queue = (app: App, ...terms: string[]) =>
  app.call('queueTerms', { ...EN_FR, terms: terms.map((term) => ({ term, context: `We saw ${term}.` })) });
const waiting = async (app: App) => (await app.call('listQueue', { ...EN_FR, sort: 'added' })).items;

async function settled(app: App) {
  await vi.waitFor(async () => expect((await app.call('listQueue', EN_FR)).pending).toBe(0), {
    timeout: 50_000,
    interval: 100,
  });
  return waiting(app);
}

test('a badly cut term is corrected, with its sentence, as one change', async () => {
  const app = startApp([entry('fever', 'fièvre'), entry('gout')], { background: false });
  await queue(app, 'severe mitral', 'high fever', 'ascite', 'ascites');
  const [first, second, third, fourth] = await waiting(app);
  const { id } = await app.call('correctQueued', { id: first.id, term: ' mitral  regurgitation' });
  expect(await app.call('correctQueued', { id: second.id, term: 'fever' })).toMatchObject({ id: null });
  expect(await app.call('correctQueued', { id: third.id, term: 'ascites' })).toMatchObject({ id: fourth.id });
  expect(await waiting(app)).toMatchObject([
    { term: 'ascites' },
    { id, term: 'mitral regurgitation', context: 'We saw severe mitral.', pending: true },
  ]);
  await expect(app.call('correctQueued', { id: fourth.id, term: ' ' })).rejects.toThrow('The term is empty');

  for (let step = 0; step < 3; step++) await app.call('undo', {});
  expect((await waiting(app)).map(({ term }) => term)).toEqual([
    'severe mitral',
    'high fever',
    'ascite',
    'ascites',
  ]);
  await app.call('queueGaps', EN_FR);
  await expect(app.call('correctQueued', { id: (await waiting(app))[4].id, term: 'x' })).rejects.toThrow(
    'term of an entry',
  );
});

test('case tells MG from Mg, in the term base and in the queue', async () => {
  const app = startApp([entry('Mg', 'magnésium'), entry('fever', 'fièvre')], { background: false });
  expect(await queue(app, 'MG', 'Mg', 'FEVER', 'Ca', 'CA', 'CA')).toMatchObject({
    added: 3,
    known: 2,
    alreadyQueued: 1,
  });
  const items = await waiting(app);
  expect(items.map(({ term }) => term)).toEqual(['MG', 'Ca', 'CA']);
  await app.call('acceptQueued', { id: items[1].id, target: 'calcium' });
  expect((await waiting(app)).map(({ term }) => term)).toEqual(['MG', 'CA']);
});

test('bulk acceptance leaves out typos and copied acronyms, and adds another spelling to its entry', async () => {
  const entries = [
    ...sampleRows.map(([en, fr]) => entry(en, fr)),
    entry('Ataxia, Friedreich', 'ataxie de Friedreich'),
  ];
  const app = startApp(entries, { background: true });
  await queue(app, 'Friedreich ataxia', 'gastric ulcre', 'QXR');
  const [, typo, acronym] = await settled(app);
  expect(typo.best?.warnings).toMatchObject([{ kind: 'variant', text: 'gastric ulcer' }]);
  expect(acronym.best?.warnings).toMatchObject([{ kind: 'copied' }]);
  const { items, withWarnings } = await app.call('previewBulkAccept', { ...EN_FR, threshold: 0 });
  expect([items.map(({ term }) => term), withWarnings]).toEqual([['Friedreich ataxia'], 2]);

  await app.call('bulkAccept', { ...EN_FR, items });
  expect(await app.call('stats', {})).toMatchObject({ concepts: entries.length });
  const { known } = await app.call('lookUp', { ...EN_FR, term: 'Friedreich ataxia' });
  expect(known).toMatchObject([{ concept: entries.length }]);
}, 60_000);

test('a gap is settled only once the entry’s other language has been learned from', async () => {
  const withLatin = (latin: string, ...texts: [string, string?]) => ({
    terms: [...entry(...texts).terms, { language: 'la', text: latin }],
  });
  // The third language is English in disguise, so that it is all that can tell what "zzz" is.
  const app = startApp(
    [...sampleRows.map(([en, fr]) => withLatin(en, en, fr)), withLatin('renal vein ulcer', 'zzz')],
    { background: true },
  );
  const trained: string[] = [];
  app.on('training', ({ from, state }) => state === 'done' && trained.push(from));
  await app.call('queueGaps', EN_FR);
  const [{ best }] = await settled(app);
  expect(trained).toContain('la');
  expect(best?.text).toMatch(/ulcère.*rénale/);
}, 60_000);
