import { expect, test } from 'vitest';
import type { App } from '../../../src-main/app/app.ts';
import type { Entry } from '../../../src-main/core/entry.ts';
import { EN_FR, entry, openApp, startApp, termBaseFile } from '../../termbase/fixture.ts';

const QUIET = { background: false };

const queue = (app: App, ...terms: string[]) =>
  app.call('queueTerms', { ...EN_FR, terms: terms.map((term) => ({ term })) });
const waiting = async (app: App) => (await app.call('listQueue', { ...EN_FR, sort: 'added' })).items;
const skipped = async (app: App) =>
  (await waiting(app)).filter((item) => item.skipped).map(({ term }) => term);

test('a skip is the next thing undone, after a restart too, and can be redone', async () => {
  const termBase = termBaseFile();
  const first = openApp({ termBase, ...QUIET });
  await queue(first, 'gout', 'fever');
  await first.call('acceptQueued', { id: 1, target: 'goutte' });
  await first.call('skipQueued', { id: 2, undoable: true });
  await first.close();

  const app = openApp({ termBase, ...QUIET });
  expect(await app.call('undo', {})).toMatchObject({ label: 'Skip “fever”' });
  expect(await waiting(app)).toMatchObject([{ term: 'fever', skipped: false }]);
  await app.call('redo', {});
  expect(await skipped(app)).toEqual(['fever']);
  await app.call('skipQueued', { id: 2, skipped: false, undoable: true });
  expect(await app.call('undo', {})).toMatchObject({ label: 'Bring back “fever”' });
  expect(await skipped(app)).toEqual(['fever']);
});

test('a skip that does not ask for it is no step of undo', async () => {
  const app = startApp([], QUIET);
  await queue(app, 'gout');
  await app.call('skipQueued', { id: 1 });
  expect(await skipped(app)).toEqual(['gout']);
  expect((await app.call('undoState', {})).undo?.label).toBe('Add 1 term to the review queue');
});

test.each<[string, (app: App) => Promise<unknown>]>([
  ['clearing the queue', (app) => app.call('removeQueued', EN_FR)],
  ['removing it', (app) => app.call('removeQueued', { ...EN_FR, ids: [1] })],
  ['accepting it', (app) => app.call('acceptQueued', { id: 1, target: 'goutte' })],
  ['correcting it', (app) => app.call('correctQueued', { id: 1, term: 'tophus' })],
  ['ignoring it', (app) => app.call('ignorePhrases', { ...EN_FR, phrases: ['gout'] })],
])('a skipped term is still skipped after undoing %s', async (_, act) => {
  const app = startApp([], QUIET);
  await queue(app, 'gout', 'fever');
  await app.call('skipQueued', { id: 1 });
  await act(app);
  for (const step of ['undo', 'redo', 'undo'] as const) {
    await app.call(step, {});
    expect(await skipped(app)).toEqual(step === 'undo' ? ['gout'] : []);
  }
});

test.each<{ name: string; held?: Entry[]; pairs: string[][]; entries: string[]; left?: string[] }>([
  {
    name: 'regional spellings',
    pairs: [
      ['hemoglobin', 'hémoglobine'],
      ['haemoglobin', 'hémoglobine'],
    ],
    entries: ['hemoglobin, hémoglobine, haemoglobin'],
  },
  {
    name: 'hyphens and inversion',
    pairs: [
      ['sickle-cell anaemia', 'drépanocytose'],
      ['Anemia, Sickle Cell', 'drépanocytose'],
    ],
    entries: ['sickle-cell anaemia, drépanocytose, Anemia, Sickle Cell'],
  },
  {
    name: 'a translation in two spellings',
    pairs: [
      ['edema', 'œdème'],
      ['oedema', 'oedème'],
    ],
    entries: ['edema, œdème, oedema, oedème'],
  },
  {
    name: 'a spelling of an earlier entry',
    held: [entry('hemoglobin', 'hémoglobine')],
    pairs: [['haemoglobin', 'hémoglobine']],
    entries: ['hemoglobin, hémoglobine, haemoglobin'],
  },
  {
    name: 'a spelling of a gap',
    held: [entry('hemoglobin')],
    pairs: [
      ['haemoglobin', 'hémoglobine'],
      ['hemoglobin', 'hémoglobine'],
    ],
    entries: ['hemoglobin, hémoglobine, haemoglobin'],
  },
  {
    name: 'two spellings with different translations',
    pairs: [
      ['hemorrhage', 'hémorragie'],
      ['haemorrhage', 'saignement'],
    ],
    entries: ['hemorrhage, hémorragie'],
    left: ['haemorrhage'],
  },
  {
    name: 'terms that only look alike',
    pairs: [
      ['ileum', 'iléon'],
      ['ilium', 'iléon'],
      ['Mg', 'magnésium'],
      ['MG', 'myasthénie'],
    ],
    entries: ['ileum, iléon', 'ilium, iléon', 'Mg, magnésium', 'MG, myasthénie'],
  },
])(
  'bulk acceptance makes one entry for one term: $name',
  async ({ held = [], pairs, entries, left = [] }) => {
    const app = startApp(held, QUIET);
    await app.call('queueGaps', EN_FR);
    await queue(app, ...pairs.map(([term]) => term));
    const ids = new Map((await waiting(app)).map(({ term, id }) => [term, id]));
    const items = pairs.map(([term, target]) => ({ id: ids.get(term)!, target }));
    expect(await app.call('bulkAccept', { ...EN_FR, items })).toEqual({
      accepted: pairs.length - left.length,
    });

    const { concepts } = await app.call('stats', {});
    const stored = await Promise.all(
      Array.from({ length: concepts }, (_, at) => app.call('getEntry', { id: at + 1 })),
    );
    expect(stored.map((each) => each?.terms.map(({ text }) => text).join(', '))).toEqual(entries);
    expect((await waiting(app)).map(({ term }) => term)).toEqual(left);
  },
);
