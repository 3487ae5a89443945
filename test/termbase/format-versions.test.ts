import { copyFileSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { listImportedFiles } from '../../src-main/features/exchange/export.ts';
import type { ReadHandle } from '../../src-main/termbase/handle.ts';
import { MIGRATIONS } from '../../src-main/termbase/migrations/index.ts';
import { openForWriting } from '../../src-main/termbase/open.ts';
import { deskAt } from '../features/exchange/desk.ts';
import { everythingIn } from './everything.ts';
import { EN_FR, newTermBase, openApp, scratchFolder } from './fixture.ts';

function schemaOf(db: ReadHandle) {
  const statements = db
    .prepare<[], string | null>('SELECT sql FROM sqlite_schema ORDER BY name')
    .pluck()
    .all();
  return statements.map((sql) => sql?.replace(/--.*/g, '').replace(/\s+/g, ' '));
}

test.each(MIGRATIONS.map((_, place) => place + 1))('a term base of format %i opens whole', (version) => {
  const [fixture, copy] = [
    join(import.meta.dirname, `formats/${version}`),
    join(scratchFolder(), 'copy.termbase'),
  ];
  copyFileSync(`${fixture}.termbase`, copy);
  const db = openForWriting(copy);
  onTestFinished(() => void db.close());
  expect(everythingIn(db)).toMatchObject(JSON.parse(readFileSync(`${fixture}.json`, 'utf8')) as object);
  // This fails where a released migration was edited.
  expect(schemaOf(db)).toEqual(schemaOf(newTermBase()));
});

test('a file of format 1 with a model, a memory, a queue and history is backed up, shrunk and read whole', async () => {
  const fixture = join(import.meta.dirname, 'formats/1-trained');
  const termBase = join(scratchFolder(), 'old.termbase');
  writeFileSync(termBase, gunzipSync(readFileSync(`${fixture}.termbase.gz`)));
  const { size } = statSync(termBase);
  const { queue, ...held } = JSON.parse(readFileSync(`${fixture}.json`, 'utf8'));

  const app = openApp({ termBase, background: false });
  const { items } = await app.call('listQueue', EN_FR);
  expect(items.map(({ term, skipped }) => ({ term, skipped }))).toEqual(queue);
  expect(statSync(termBase).size).toBeLessThan(size / 2);
  expect(await app.call('listBackups', {})).toMatchObject(
    Array(MIGRATIONS.length - 1).fill({ reason: 'migration' }),
  );
  expect((await app.call('searchMemory', { ...EN_FR, query: 'thumb' })).total).toBe(2);
  const [{ proposals }] = await app.call('translate', { ...EN_FR, terms: ['liver cyst'] });
  expect(proposals[0].text).toBe('kyste du foie');
  await app.close();

  const db = openForWriting(termBase);
  onTestFinished(() => void db.close());
  expect(everythingIn(db)).toMatchObject(held);
});

test.each([1, 2])(
  'an import of format %i is still known, and can be replaced by a new edition',
  (version) => {
    const copy = join(scratchFolder(), 'copy.termbase');
    copyFileSync(join(import.meta.dirname, `formats/${version}.termbase`), copy);
    const base = deskAt(copy);
    const [{ name }] = listImportedFiles(base.ctx);
    expect(base.export('out.tsv', { import: name, from: 'en', to: 'fr', fields: ['terms'] }).text).toBe(
      'en\tfr\nkidney\trein\n',
    );
    const edition =
      'id\ten\tfr\tzh\tsubject\nC1\tkidney\trognon\t肾\tAnatomy\nC2\tliver\tfoie\t肝\tAnatomy\n';
    expect(base.importAs('second.tsv', edition, { update: name })).toMatchObject({
      changed: 1,
      concepts: 0,
      conflicts: [],
    });
    expect(base.wordings()[0]).toBe('kidney ✗rein rognon 肾');
  },
);
