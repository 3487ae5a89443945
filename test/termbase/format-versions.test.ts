import { copyFileSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import type { ReadHandle } from '../../src-main/termbase/handle.ts';
import { MIGRATIONS } from '../../src-main/termbase/migrations/index.ts';
import { openForWriting } from '../../src-main/termbase/open.ts';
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
  expect(statSync(termBase).size).toBeLessThan(size / 3);
  expect(await app.call('listBackups', {})).toMatchObject([{ reason: 'migration' }]);
  expect((await app.call('searchMemory', { ...EN_FR, query: 'thumb' })).total).toBe(2);
  const [{ proposals }] = await app.call('translate', { ...EN_FR, terms: ['liver cyst'] });
  expect(proposals[0].text).toBe('kyste du foie');
  await app.close();

  const db = openForWriting(termBase);
  onTestFinished(() => void db.close());
  expect(everythingIn(db)).toMatchObject(held);
});
