import { expect, test } from 'vitest';
import { families, grantFile } from '../look-up/families.ts';
import { EN_FR, entry, startApp } from '../../termbase/fixture.ts';

const QUIET = { background: false };

test('evaluates on a test file, and counts the terms that are already known', async () => {
  const app = startApp(families(), QUIET);
  const rows = [
    'id\ten\tfr',
    '1\tliver cyst\tKyste du foie',
    '2\tlung abscess\tabcès pulmonaire',
    '3\tzygoma\tmalaire',
    '4\tkidney cyst\tkyste du rein',
  ];
  const file = grantFile(app, 'test.tsv', rows.join('\n'));
  expect(await app.call('evaluate', { ...EN_FR, test: file, only: 'analogy' })).toMatchObject({
    terms: 4,
    known: 1,
    heldOut: false,
    coverage: 0.75,
    p1: 2 / 3,
    r1: 0.5,
    r1CaseSensitive: 0.25,
  });
  const german = grantFile(app, 'german.tsv', 'en\tde\nkidney\tNiere\n');
  await expect(app.call('evaluate', { ...EN_FR, test: german })).rejects.toThrow('german.tsv');
});

test('held-out terms score well where the rest predicts them, and not at all where it cannot', async () => {
  expect(await startApp(families(), QUIET).call('evaluate', EN_FR)).toMatchObject({
    terms: 12,
    known: 0,
    heldOut: true,
    r1: 1,
  });
  const word = (n: number, salt: number) =>
    (Math.imul(n + 1, salt) >>> 0).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[Number(digit)]);
  const arbitrary = Array.from({ length: 50 }, (_, n) => entry(word(n, 0x9e3779b1), word(n * n, 0x85ebca77)));
  expect(await startApp([...arbitrary, ...arbitrary], QUIET).call('evaluate', EN_FR)).toMatchObject({
    terms: 5,
    r10: 0,
  });
});

test('a term base too small to measure says so', async () => {
  const app = startApp([entry('kidney', 'rein')], QUIET);
  await expect(app.call('evaluate', EN_FR)).rejects.toThrow('too few');
  expect(await app.call('quality', EN_FR)).toMatchObject({ pairs: 1, heldOut: null });
  expect(await app.call('checkConsistency', EN_FR)).toEqual({ checked: 1, disagreements: [] });
});

test('the quality report has held-out figures, growth and decisions', async () => {
  const app = startApp([...families(), entry('no translation')], QUIET);
  const proposal = { text: 'kyste du foie', confidence: 0.9, warnings: [], evidence: [] };
  await app.call('accept', { source: 'liver cyst', target: proposal.text, proposal, ...EN_FR });
  await app.call('accept', { source: 'lung abscess', target: 'abcès du poumon', proposal, ...EN_FR });
  await app.call('reject', { source: 'knee injury', target: 'genou', ...EN_FR });
  await app.call('reject', { source: 'genou', target: 'nose', from: 'fr', to: 'en' });
  const { pairs, heldOut, activity } = await app.call('quality', EN_FR);
  expect(pairs).toBe(families().length + 2);
  expect(heldOut?.recallByRank).toHaveLength(10);
  expect(heldOut?.recallByRank[0]).toBeGreaterThan(0.9);
  expect(activity.at(-1)).toMatchObject({ concepts: pairs, accepted: 1, edited: 1, rejected: 1 });
});

test('the consistency check finds a wrong translation, from other entries alone, until it is dismissed', async () => {
  const synonyms = {
    terms: [
      ...entry('lung abscess', 'collection pulmonaire').terms,
      { language: 'fr', text: 'abcès du poumon' },
    ],
  };
  const app = startApp([entry('liver cyst', 'tumeur du foie'), synonyms, ...families()], QUIET);
  const { disagreements } = await app.call('checkConsistency', EN_FR);
  expect(disagreements).toMatchObject([
    { concept: 1, target: 'tumeur du foie', expected: { text: 'kyste du foie' } },
  ]);
  const analogies = disagreements[0].expected.evidence.filter((evidence) => evidence.kind === 'analogy');
  expect(analogies).not.toEqual([]);
  expect(analogies.flatMap(({ concepts }) => concepts)).not.toContain(1);

  await app.call('reject', { source: 'liver cyst', target: 'kyste du foie', ...EN_FR });
  expect((await app.call('checkConsistency', EN_FR)).disagreements).toEqual([]);
});
