import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import type { ReadHandle } from '../../src-main/termbase/handle.ts';
import { MIGRATIONS } from '../../src-main/termbase/migrations/index.ts';
import { openForWriting } from '../../src-main/termbase/open.ts';
import { newTermBase, scratchFolder } from '../termbase/fixture.ts';
import { everythingIn } from './everything.ts';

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
