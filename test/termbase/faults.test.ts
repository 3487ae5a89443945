import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { insertEntry } from '../../src-main/termbase/concepts/write.ts';
import { explainFailure } from '../../src-main/termbase/failures.ts';
import { openForReading, openForWriting } from '../../src-main/termbase/open.ts';
import { readStats } from '../../src-main/termbase/stats.ts';
import { EN_FR, entry, inChange, newTermBase, openApp, scratchFolder, termBaseFile } from './fixture.ts';

const KIDNEY = { ...EN_FR, source: 'kidney', target: 'rein' };
const MANY = Array.from({ length: 500 }, (_, n) => entry(`term ${n}`, `terme ${n}`));

function folderOf(path: string) {
  return readdirSync(dirname(path)).map((name) => [name, readFileSync(join(dirname(path), name), 'base64')]);
}

function edit(change: (bytes: Buffer) => Buffer | string) {
  return (path: string) => writeFileSync(path, change(readFileSync(path)));
}

function run(sql: string) {
  return (path: string) => new Database(path).exec(sql).close();
}

test.each([
  ['a glossary', edit(() => 'en\tfr\n'.repeat(50)), /not a Termwright term base.*import it/],
  ['a single byte', edit(() => '\n'), /not a Termwright term base/],
  [
    'the database of another program',
    run('PRAGMA journal_mode = DELETE; PRAGMA application_id = 0'),
    /not a Termwright/,
  ],
  ['a newer format', run('PRAGMA user_version = 99'), /newer version.*Update Termwright/],
  ['a file cut short', edit((bytes) => bytes.subarray(0, bytes.length / 2)), /damaged.*backups/],
  [
    'a file with a spoilt page',
    edit((bytes) => bytes.fill(0xff, bytes.length - 8192, bytes.length - 4096)),
    /damaged/,
  ],
  ['a file that lacks a table', run('DROP TABLE decisions'), /damaged/],
])('%s is refused and left untouched', (_, spoil, message) => {
  const path = termBaseFile(MANY);
  spoil(path);
  const before = folderOf(path);
  expect(() => openForWriting(path, { create: true })).toThrow(message);
  expect(folderOf(path)).toEqual(before);
});

test('a folder, or a place in a missing folder, is named as the cause', () => {
  expect(() => openForWriting(scratchFolder(), { create: true })).toThrow(/is not a file/);
  expect(() => openForWriting(join(scratchFolder(), 'a', 'b'), { create: true })).toThrow(
    /folder .* does not exist/,
  );
});

test('commits are logged ahead and synchronised, and a read handle cannot write', () => {
  const db = newTermBase();
  expect(['journal_mode', 'synchronous'].map((name) => db.pragma(name, { simple: true }))).toEqual([
    'wal',
    2,
  ]);
  const reader = openForReading(db.name);
  expect(() => reader.exec('DELETE FROM terms')).toThrow(/readonly/);
  reader.close();
});

test('a read-only term base can be read, refuses changes and stays untouched', async () => {
  const termBase = termBaseFile(MANY);
  chmodSync(termBase, 0o444);
  const before = folderOf(termBase);
  const app = openApp({ termBase, background: false });
  expect((await app.call('currentTermBase', {})).readOnly).toBe(true);
  expect((await app.call('stats', {})).concepts).toBe(500);
  await expect(app.call('accept', KIDNEY)).rejects.toThrow(/read-only.*work on a copy/);
  await expect(app.call('undo', {})).rejects.toThrow(/read-only/);
  await app.close();
  expect(folderOf(termBase)).toEqual(before);
  expect(readdirSync(join(app.home, 'read-only'))).toEqual([]);
});

test.skipIf(process.platform === 'win32')(
  'a term base that was deleted while open acknowledges nothing',
  async () => {
    const termBase = termBaseFile();
    const app = openApp({ termBase, background: false });
    await app.call('stats', {});
    rmSync(termBase);
    await expect(app.call('accept', KIDNEY)).rejects.toThrow(/moved, replaced or deleted/);
  },
);

test('a full disk undoes the whole change, and work goes on once there is room', () => {
  const db = newTermBase([entry('a', 'b')]);
  const fill = () => {
    try {
      inChange(db, (change) => MANY.forEach((each) => insertEntry(change, each)));
    } catch (error) {
      throw explainFailure(error, db.name);
    }
  };
  // SQLite meets this limit as it meets a full disk.
  db.pragma(`max_page_count = ${Number(db.pragma('page_count', { simple: true })) + 3}`);
  expect(fill).toThrow(/disk is full.*Free some space/);
  expect(readStats(db).concepts).toBe(1);
  db.pragma('max_page_count = 100000');
  fill();
  expect(readStats(db).concepts).toBe(501);
});

test.skipIf(process.platform === 'win32')(
  'a write that the system refuses is explained, and leaves the file as it was',
  () => {
    const [termBase, home] = [termBaseFile([entry('a', 'b')]), scratchFolder()];
    const glossary = join(home, 'large.tsv');
    writeFileSync(
      glossary,
      `en\tfr\n${Array.from({ length: 8000 }, (_, n) => `term ${n}\tterme ${n}\n`).join('')}`,
    );
    const before = readFileSync(termBase);
    const command = [
      process.execPath,
      join(import.meta.dirname, '../../src-main/cli/main.ts'),
      'import',
      glossary,
    ];
    const { status, stderr } = spawnSync(
      'sh',
      ['-c', 'ulimit -f 800; exec "$@"', 'sh', ...command, '--db', termBase],
      {
        encoding: 'utf8',
        env: { ...process.env, TERMWRIGHT_HOME: home },
      },
    );
    expect([status, stderr]).toEqual([1, expect.stringMatching(/nothing was changed.*not full/)]);
    expect(readFileSync(termBase).equals(before)).toBe(true);
  },
);
