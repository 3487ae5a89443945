import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Entry } from '../../../src-main/core/entry.ts';
import { EN_FR, entry, scratchFolder, startApp } from '../../termbase/fixture.ts';

test('an entry is added, edited and paged, and a stale copy cannot overwrite it', async () => {
  const app = startApp([entry('artery', 'artère'), entry('vein', 'veine')]);
  const { entry: added } = await app.call('saveEntry', {
    entry: entry(' kidney ', 'ne\u0301phros', { definition: 'One\nTwo' }),
  });
  expect(added).toMatchObject({
    definition: 'One\nTwo',
    terms: [{ text: 'kidney', origin: 'typed' }, { text: 'néphros' }],
  });

  const { id, changedAt } = added;
  const terms = [
    ...added.terms,
    { language: 'fr', text: 'rein', status: 'preferred' as const },
    { language: 'fr', text: '' },
  ];
  await app.call('saveEntry', { id, changedAt, entry: { ...added, terms } });
  await expect(app.call('saveEntry', { id, changedAt, entry: added })).rejects.toThrow(/changed elsewhere/);
  await expect(app.call('saveEntry', { id, entry: { terms: [] } })).rejects.toThrow(/at least one term/);
  await expect(app.call('saveEntry', { entry: { terms: [terms[0], terms[0]] } })).rejects.toThrow(/twice/);

  expect(await app.call('listEntries', { ...EN_FR, offset: 1, limit: 1 })).toMatchObject({
    total: 3,
    rows: [{ id, source: [{ text: 'kidney' }], target: [{ text: 'rein' }, { text: 'néphros' }] }],
  });
  const history = await app.call('entryHistory', { id });
  expect(history.map(({ change }) => change.label)).toEqual(['Edit “kidney”', 'Add “kidney”']);
  expect((await app.call('restoreEntry', { id, change: history[1].change.id })).entry.terms).toEqual(
    added.terms,
  );
});

test('a bulk change takes all that a query matches, and is one step of undo', async () => {
  const app = startApp([
    entry('renal vein', 'veine rénale'),
    entry('renal pelvis', 'bassinet'),
    entry('liver', 'foie'),
  ]);
  const all = () => app.call('listEntries', EN_FR);
  const before = await all();
  const selection = { ...EN_FR, query: 'renal' };

  expect((await app.call('setSubject', { selection, subject: 'Kidney' })).entries).toBe(2);
  expect(await app.call('setSubject', { selection, subject: 'Kidney' })).toEqual({
    entries: 0,
    change: null,
  });
  expect(await app.call('listSubjects', {})).toEqual([{ subject: 'Kidney', concepts: 2 }]);
  await app.call('setStatus', { selection: [3], language: 'fr', status: 'deprecated' });
  expect((await app.call('getEntry', { id: 3 }))?.terms.map((term) => term.status)).toEqual([
    undefined,
    'deprecated',
  ]);
  await app.call('deleteEntries', { selection });
  expect((await all()).total).toBe(1);

  const labels = ['Delete 2 entries', 'Set the status of “liver”', 'Set the subject of 2 entries'];
  expect((await app.call('recentChanges', { limit: 3 })).map(({ label }) => label)).toEqual(labels);
  for (const label of labels) expect((await app.call('undo', {}))?.label).toBe(label);
  expect(await all()).toEqual(before);
  expect((await app.call('undoState', {})).redo?.label).toBe(labels[2]);
});

test('duplicates are found, the surest first, and merging them loses nothing', async () => {
  const oedema = (en: string, fr: string, note: string): Entry => ({
    externalId: note,
    definition: note,
    definitions: { fr: note },
    terms: [
      { language: 'en', text: en, status: 'preferred' },
      { language: 'en', text: 'swelling' },
      { language: 'fr', text: fr, note },
    ],
  });
  const homonyms = [entry('cold', 'rhume'), entry('cold', 'froid'), entry('coryza', 'rhume')];
  const app = startApp([...homonyms, oedema('oedema', 'œdème', 'A'), oedema('edema', 'Œdème', 'B')]);
  const groups = async () =>
    (await app.call('findDuplicates', EN_FR)).groups.map(({ shares, entries }) => [
      shares,
      ...entries.map(({ id }) => id),
    ]);
  expect(await groups()).toEqual([
    ['pair', 4, 5],
    ['source', 1, 2],
    ['target', 1, 3],
  ]);

  await app.call('accept', { ...EN_FR, source: 'edema', target: 'œdème' });
  const { entry: merged } = await app.call('mergeEntries', { ids: [4, 5] });
  expect(merged).toMatchObject({
    definition: 'A',
    fields: [
      { name: 'other definition', value: 'B' },
      { name: 'other definition (fr)', value: 'B' },
      { name: 'other id', value: 'B' },
    ],
    terms: [
      { text: 'oedema', status: 'preferred' },
      { text: 'swelling' },
      { text: 'œdème', note: 'A\nB', acceptance: { at: expect.any(String) as unknown } },
      { text: 'edema', status: 'admitted' },
    ],
  });
  expect(await app.call('getEntry', { id: 5 })).toBeNull();
  await app.call('undo', {});
  expect(await groups()).toHaveLength(3);
});

test.each([
  ['preferred', 'deprecated'],
  ['admitted', 'deprecated'],
  [undefined, 'deprecated'],
  ['deprecated', 'preferred'],
] as const)('merging a term that is %s with one that is %s keeps “Do not use”', async (...statuses) => {
  const app = startApp(
    statuses.map((status) => ({
      terms: [...entry('heart attack').terms, { language: 'fr', text: 'crise cardiaque', status }],
    })),
  );
  const { terms } = (await app.call('mergeEntries', { ids: [1, 2] })).entry;
  const lost = statuses.find((status) => status !== 'deprecated');
  expect(terms[1].status).toBe('deprecated');
  expect(terms[1].fields).toEqual(lost && [{ name: 'other status', value: lost }]);
});

test('duplicates are found under other spellings, and terms that only look alike are left apart', async () => {
  const alike = [
    ['Anemia, Sickle Cell', 'sickle-cell anaemia'],
    ['X-ray', 'x ray'],
    ['leucocyte', 'leukocytes'],
    ['صُدَاع', 'صداع'],
  ];
  const apart = [
    ['Mg', 'MG'],
    ['hypokalemia', 'hyperkalemia'],
    ['ileum', 'ilium'],
    ['vitamin K', 'vitamin C'],
    ['left to right shunt', 'right to left shunt'],
    ['type 1 2', 'type 12'],
  ];
  const organs = ['bone', 'lung', 'vein', 'nerve', 'gland', 'joint', 'valve', 'leukocyte'];
  const plurals = organs.map((organ) => `${organ} of the ${organ}s`);
  const sources = [...alike.flat(), ...apart.flat(), ...plurals];
  const app = startApp([
    ...sources.map((source, place) => entry(source, `terme ${place}`)),
    entry('beta blocker', 'bêta-bloquant'),
    entry('betablocker', 'bêtabloquant'),
  ]);
  const { groups } = await app.call('findDuplicates', EN_FR);
  expect(groups[0]).toMatchObject({ shares: 'pair', respelled: true });
  expect(groups.map(({ entries }) => entries.map(({ source }) => source[0].text)).sort()).toEqual(
    [...alike, ['beta blocker', 'betablocker']].sort(),
  );
});

test('an imported id finds its entry, and the start of a code those under it', async () => {
  const ids = ['I21', 'I21.0', 'I22', 'HP:0001250', '17', '170'];
  const app = startApp([
    entry('chromosome 17', 'chromosome 17'),
    ...ids.map((externalId) => entry('term', 'terme', { externalId })),
  ]);
  const found = async (query: string) =>
    (await app.call('listEntries', { ...EN_FR, query })).rows.map(({ externalId }) => externalId);
  expect(await found('i21')).toEqual(['I21', 'I21.0']);
  expect(await found(' HP:0001250')).toEqual(['HP:0001250']);
  expect(await found('17')).toEqual(['17', undefined]);
});

test('the editor reads while an import is under way, and sees none of it', async () => {
  const app = startApp([entry('artery', 'artère')]);
  await app.call('listSubjects', {});
  const path = join(scratchFolder(), 'large.tsv');
  writeFileSync(path, `en\tfr\n${Array.from({ length: 500_000 }, (_, n) => `a${n}\tb${n}\n`).join('')}`);
  const [stop, begun] = [new AbortController(), Promise.withResolvers<void>()];
  const importing = app.call(
    'importFiles',
    { sources: [{ file: app.grant(path).token }] },
    { signal: stop.signal, onProgress: ({ fraction }) => void (fraction && begun.resolve()) },
  );
  await begun.promise;
  expect((await app.call('listEntries', EN_FR)).total).toBe(1);
  expect(await app.call('getEntry', { id: 1 })).toMatchObject({ terms: [{ text: 'artery' }, {}] });
  stop.abort();
  await expect(importing).rejects.toMatchObject({ code: 'cancelled' });
});
