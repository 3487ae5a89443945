/** What people, sync clients and USB sticks do to a term base's file. */
import { spawnSync } from 'node:child_process';
import { readdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import type { Progress } from '../../src-main/core/progress.ts';
import { insertEntry } from '../../src-main/termbase/concepts/write.ts';
import { openForReading, openForWriting } from '../../src-main/termbase/open.ts';
import { countConcepts } from '../../src-main/termbase/stats.ts';
import { type App, EN_FR } from '../e2e/workbench.ts';
import { entry, inChange, newTermBase, openApp, scratchFolder, termBaseFile } from '../termbase/fixture.ts';

const QUIET = { background: false };

async function accept(app: App, count: number, name = 'term') {
  for (let n = 0; n < count; n++)
    await app.call('accept', { ...EN_FR, source: `${name} ${n}`, target: `${name} fr ${n}` });
}

/** By another process, since a process that reads the file drops its own locks on it. */
function copy(from: string, to = join(scratchFolder(), 'copy.termbase')) {
  const code = 'fs.copyFileSync(...process.argv.slice(1))';
  expect(spawnSync(process.execPath, ['-e', code, from, to]).status).toBe(0);
  return to;
}

function conceptsIn(path: string, warnings: string[] = []) {
  const db = openForWriting(path, { warn: (message) => warnings.push(message) });
  try {
    expect(db.pragma('integrity_check', { simple: true })).toBe('ok');
    return countConcepts(db);
  } finally {
    db.close();
  }
}

function many(count: number, name: string) {
  return Array.from({ length: count }, (_, n) => entry(`${name} ${n}`, `${name} fr ${n}`));
}

test('a copy of an open term base is whole, from its creation on', async () => {
  const termBase = join(scratchFolder(), 'new.termbase');
  const app = openApp({ termBase, create: true, ...QUIET });
  await app.call('lookUp', { term: 'kidney', ...EN_FR });
  expect(conceptsIn(copy(termBase))).toBe(0);
  await accept(app, 40);
  expect(conceptsIn(copy(termBase))).toBe(40);
  await app.call('undo', {});
  expect(conceptsIn(copy(termBase))).toBe(39);
});

test('a change that a reader held up enters the file once the reader is done', async () => {
  const termBase = termBaseFile();
  const app = openApp({ termBase, ...QUIET });
  await app.call('stats', {});
  const reader = openForReading(termBase);
  reader.exec('BEGIN; SELECT * FROM terms');
  await accept(app, 1);
  expect(conceptsIn(copy(termBase))).toBe(0);
  reader.close();
  await expect.poll(() => conceptsIn(copy(termBase))).toBe(1);
});

describe.skipIf(process.platform === 'win32')('an open term base', () => {
  test('that is renamed keeps every change, and leaves nothing behind', async () => {
    const termBase = termBaseFile();
    const app = openApp({ termBase, ...QUIET });
    await accept(app, 40);
    const warned = new Promise((resolve) => app.on('warning', resolve));
    renameSync(termBase, `${termBase}.renamed`);
    expect(await warned).toEqual({ message: expect.stringMatching(/moved or deleted/) });
    await app.close();
    expect(readdirSync(dirname(termBase))).toEqual(['test.termbase.renamed']);
    expect(conceptsIn(`${termBase}.renamed`)).toBe(40);
  });

  test.each([
    ['renamed over', (from: string, to: string) => renameSync(from, to)],
    ['copied over', copy],
  ])('that has another file %s it gives way to that file, unharmed', async (_, replace) => {
    const termBase = termBaseFile(many(50, 'mine'));
    const app = openApp({ termBase, ...QUIET });
    await accept(app, 5);
    await app.call('lookUp', { term: 'mine 1', ...EN_FR });
    const opened = new Promise((resolve) => app.on('opened', resolve));
    replace(termBaseFile(many(700, 'theirs')), termBase);
    await opened;
    await accept(app, 1, 'later');
    expect((await app.call('lookUp', { term: 'theirs 1', ...EN_FR })).known).toHaveLength(1);
    await app.close();
    expect(conceptsIn(termBase)).toBe(701);
  });
});

describe('the log that a kill left behind', () => {
  /** The file as it was before 40 more concepts, beside the log that holds them. */
  function killed() {
    const db = newTermBase(many(300, 'old'));
    const reader = openForReading(db.name);
    reader.exec('BEGIN; SELECT * FROM terms');
    for (const half of ['new', 'newer'])
      inChange(db, (change) => many(20, half).forEach((each) => insertEntry(change, each)));
    const path = copy(db.name);
    copy(`${db.name}-wal`, `${path}-wal`);
    reader.close();
    return path;
  }

  function changedElsewhere(path: string) {
    const db = openForWriting(copy(path));
    inChange(db, (change) => insertEntry(change, entry('elsewhere', 'ailleurs')));
    return db.close().name;
  }

  test('is applied to its own file', () => {
    const warnings: string[] = [];
    expect([conceptsIn(killed(), warnings), warnings]).toEqual([340, []]);
  });

  test.each([
    ['another term base', () => termBaseFile(many(900, 'other')), 900],
    ['a copy that was changed elsewhere', changedElsewhere, 301],
    ['a file of format 1', () => join(import.meta.dirname, '../termbase/formats/1.termbase'), 3],
  ])('is kept aside where %s has taken the place of the file', (_, replacement, concepts) => {
    const [path, warnings] = [killed(), [] as string[]];
    copy(replacement(path), path);
    expect(conceptsIn(path, warnings)).toBe(concepts);
    expect(warnings).toEqual([expect.stringMatching(/was not applied.*copy.termbase-wal.unused/)]);
    expect(readdirSync(dirname(path))).toEqual(['copy.termbase', expect.stringContaining('-wal.unused')]);
  });

  test('by format 1, which has no seal, is applied only where the result is sound', () => {
    const db = new Database(copy(join(import.meta.dirname, '../termbase/formats/1.termbase')));
    db.exec("INSERT INTO concepts (subject, created_at, changed_at) VALUES ('New', '', '')");
    const [own, other] = [copy(db.name), termBaseFile(many(900, 'other'))];
    for (const path of [own, other]) copy(`${db.name}-wal`, `${path}-wal`);
    db.close();
    expect([conceptsIn(own), conceptsIn(other)]).toEqual([4, 900]);
  });
});

test('the end of the session closes the term base before it returns, in the middle of an import too', async () => {
  const termBase = termBaseFile();
  const app = openApp({ termBase, ...QUIET });
  await accept(app, 3);
  const text = `en\tfr\n${Array.from({ length: 200_000 }, (_, n) => `a ${n}\tb ${n}\n`).join('')}`;
  let left: string[] | undefined;
  const onProgress = ({ fraction }: Progress) => {
    if (!fraction || left) return;
    app.closeNow();
    left = readdirSync(dirname(termBase));
  };
  await expect(app.call('importFiles', { sources: [{ text }] }, { onProgress })).rejects.toMatchObject({
    code: 'cancelled',
  });
  expect([left, conceptsIn(termBase)]).toEqual([['test.termbase'], 3]);
});
