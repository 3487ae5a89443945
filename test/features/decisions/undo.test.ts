import { expect, test } from 'vitest';
import type { ImportKind } from '../../../src-main/core/exchange.ts';
import { openForReading } from '../../../src-main/termbase/open.ts';
import { EN_FR } from '../../e2e/workbench.ts';
import { startApp } from '../../termbase/fixture.ts';
import { grantFile } from '../look-up/families.ts';

const table = (...rows: string[]) => `en\tfr\n${rows.map((row) => `${row}\t${row} fr\n`).join('')}`;

function desk() {
  const app = startApp([], { background: false });
  return {
    app,
    import: async (name: string, content: string, kind: ImportKind = 'terms') =>
      app.call('importFiles', { sources: [{ file: grantFile(app, name, content), from: 'en' }], kind }),
    concepts: async () => (await app.call('stats', {})).concepts,
    segments: async () => (await app.call('searchMemory', { ...EN_FR, query: 'fr' })).total,
    undo: async (change?: number | null) => (await app.call('undo', { change: change ?? undefined }))?.label,
  };
}

test.each([
  ['terms', table('a', 'b'), table('b', 'c')],
  ['terms', table('a', 'b'), table('b')],
  ['memory', table('a', 'b'), table('b')],
  ['inflections', 'a\tas\tN;PL\nb\tbs\tN;PL\n', 'b\tbs\tN;PL\nc\tcs\tN;PL\n'],
] as const)('an import of %s outlasts a later one that it overlaps (%#)', async (kind, first, second) => {
  const at = desk();
  const { change } = await at.import('A.tsv', first, kind);
  await at.import('B.tsv', second, kind);
  await expect(at.undo(change)).rejects.toThrow(/later change builds on it.*Import B.tsv/);
  expect([await at.undo(), await at.undo(change)]).toEqual(['Import B.tsv', 'Import A.tsv']);
  expect([await at.concepts(), await at.segments()]).toEqual([0, 0]);
});

test('an import can be undone past one that shares nothing with it, or that only repeats it', async () => {
  const at = desk();
  const { change } = await at.import('A.tsv', table('a', 'b'));
  await at.import('B.tsv', table('c'));
  expect((await at.import('A.tsv', table('a', 'b'))).change).toBeNull();
  await at.undo(change);
  expect(await at.concepts()).toBe(1);
});

test('terms that a later list also queued are not undone from under it', async () => {
  const { app, undo } = desk();
  for (const terms of [
    ['a', 'b'],
    ['b', 'c'],
  ])
    await app.call('queueTerms', { ...EN_FR, terms: terms.map((term) => ({ term })) });
  const [, first] = await app.call('recentChanges', {});
  await expect(undo(first.id)).rejects.toThrow(/later change builds on it/);
});

test('importing and removing a memory are steps of undo, which leave the glossary alone', async () => {
  const at = desk();
  const state = async () => [await at.concepts(), await at.segments()];
  await at.import('Glossary.tsv', table('a'));
  await at.import('Memory.tsv', table('one', 'two'), 'memory');
  expect([await at.undo(), await state()]).toEqual(['Import Memory.tsv', [1, 0]]);
  await at.app.call('redo', {});
  const [{ id }] = await at.app.call('listMemories', {});
  await at.app.call('removeMemory', { id });
  expect(await state()).toEqual([1, 0]);
  expect([await at.undo(), await state()]).toEqual(['Remove the memory Memory.tsv', [1, 2]]);
});

test('a memory keeps the segments that it shares with an undone one, whose own go once redo has ended', async () => {
  const at = desk();
  const { change } = await at.import('A.tsv', table('one', 'two'), 'memory');
  await at.import('B.tsv', table('two', 'three'), 'memory');
  await at.undo(change);
  expect(await at.segments()).toBe(2);
  await at.import('Glossary.tsv', table('a'));
  const db = openForReading((await at.app.call('currentTermBase', {})).path);
  expect(db.prepare('SELECT text_a FROM segment ORDER BY id').pluck().all()).toEqual(['two', 'three']);
  db.close();
  expect((await at.import('A.tsv', table('one'), 'memory')).segments).toBe(1);
});
