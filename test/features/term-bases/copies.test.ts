/** Whose backups, models and settings are whose, whatever people do with the files. */
import {
  chmodSync,
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { MIGRATIONS } from '../../../src-main/termbase/migrations/index.ts';
import { listBackups, makeBackup } from '../../../src-main/termbase/backups.ts';
import { insertEntry } from '../../../src-main/termbase/concepts/write.ts';
import { inWriteTransaction } from '../../../src-main/termbase/log.ts';
import { openForReading, openForWriting } from '../../../src-main/termbase/open.ts';
import { identityOf } from '../../../src-main/termbase/properties.ts';
import { isSameFile, mayBeSameFile } from '../../../src-main/threads/storage/known/file-mark.ts';
import { Profile, termBaseId } from '../../../src-main/threads/storage/profile.ts';
import { Session } from '../../../src-main/threads/storage/session.ts';
import { EN_FR, entry, inChange, openApp, scratchFolder, termBaseFile } from '../../termbase/fixture.ts';

const FIRST_FORMAT = join(import.meta.dirname, '../../termbase/formats/1.termbase');
/** Longer than a tick of the clock by which files are dated. */
const TICK_MS = 25;

function office(home = scratchFolder()) {
  const folder = scratchFolder();
  const [a, b, c] = ['a', 'b', 'c'].map((name) => join(folder, `${name}.termbase`));
  const warnings: string[] = [];
  function using<Result>(path: string, work: (session: Session) => Result) {
    const session = new Session(new Profile(home), path, {
      create: true,
      warn: (text) => warnings.push(text),
    });
    try {
      return work(session);
    } finally {
      session.close();
    }
  }
  /** Changes the file and backs it up. Returns all that is then its own. */
  const work = (path: string, term = 'term') =>
    using(path, (session) => {
      session.requireWritable();
      session.backUpIfDue();
      inChange(session.db, (change) => insertEntry(change, entry(term, term)));
      session.keepUp();
      makeBackup(session.db, session.places.backups, 'manual');
      return own(session);
    });
  const own = (session: Session) => {
    const { models, privateFolder } = session.describe();
    const { backups, keptExports } = session.places;
    return { models, privateFolder, keptExports, backups: listBackups(backups).map(({ id }) => id) };
  };
  const open = (path: string) => using(path, own);
  const expectFresh = (path: string, ...others: ReturnType<typeof own>[]) => {
    const fresh = open(path);
    expect(fresh.backups).toEqual([]);
    for (const place of ['models', 'privateFolder', 'keptExports'] as const)
      expect(others.map((other) => other[place])).not.toContain(fresh[place]);
  };
  return { home, folder, a, b, c, warnings, using, work, open, expectFresh };
}

function swap(one: string, other: string) {
  renameSync(one, `${one}.aside`);
  renameSync(other, one);
  renameSync(`${one}.aside`, other);
}

/** As a sync client puts a file in place. */
function replace(from: string, to: string) {
  copyFileSync(from, `${to}.part`);
  renameSync(`${to}.part`, to);
}

describe('a copy takes nothing of its original', () => {
  test.each(['the copy', 'the original'])('that has moved, when %s is opened first', (first) => {
    const { a, b, c, work, open } = office();
    work(a);
    copyFileSync(a, b);
    const [ofA, ofB] = [work(a), work(b)];
    renameSync(a, c);
    if (first === 'the original') open(c);
    expect([open(b), open(c)]).toEqual([ofB, ofA]);
    expect(ofB.backups.filter((id) => ofA.backups.includes(id))).toEqual([]);
  });

  test('that moved before the copy was ever opened', () => {
    const { a, b, c, work, open, expectFresh, warnings } = office();
    const ofA = work(a);
    copyFileSync(a, b);
    renameSync(a, c);
    expectFresh(b, ofA);
    expect(open(c)).toEqual(ofA);
    expect(warnings).toEqual([
      expect.stringMatching(/b.termbase is a copy of .*a.termbase.*earlier backups/),
    ]);
  });

  test('that was deleted, even where it gets the number of that file', () => {
    const { a, b, c, work, expectFresh } = office();
    const ofA = work(a);
    copyFileSync(a, b);
    rmSync(a);
    copyFileSync(b, c);
    expectFresh(c, ofA);
    expectFresh(b, ofA);
  });

  test('whose place it is put in', () => {
    const { a, c, work, open, expectFresh } = office();
    const ofA = work(a);
    renameSync(a, c);
    copyFileSync(c, a);
    expectFresh(a, ofA);
    expect(open(c)).toEqual(ofA);
  });

  test.each([copyFileSync, replace])('that it is written over, after work of its own or before', (put) => {
    const { a, b, c, work, open, expectFresh } = office();
    work(a);
    for (const copy of [b, c]) copyFileSync(a, copy);
    const ofA = work(a);
    const ofB = [1, 2, 3].map(() => work(b))[2];
    put(b, a);
    expectFresh(a, ofA, ofB);
    const ofSecond = work(a);
    put(c, a);
    expectFresh(a, ofA, ofB, ofSecond);
    expect(open(b)).toEqual(ofB);
  });

  test('after the copy has been forgotten', () => {
    const { home, a, b, work, using, expectFresh } = office();
    const ofA = work(a);
    copyFileSync(a, b);
    work(b);
    new Profile(home).known.erase(using(b, ({ known }) => known));
    renameSync(b, a);
    expectFresh(a, ofA);
  });
});

test('files that swap names keep what is theirs', () => {
  const { a, b, work, open } = office();
  work(a);
  copyFileSync(a, b);
  const [ofA, ofB] = [work(a), work(b)];
  swap(a, b);
  expect([open(a), open(b)]).toEqual([ofB, ofA]);
});

test('a new term base at an old path starts afresh, without a word', () => {
  const { a, c, work, open, expectFresh, warnings } = office();
  const ofA = work(a);
  renameSync(a, c);
  expectFresh(a, ofA);
  expect([open(c), warnings]).toEqual([ofA, []]);
});

describe('a term base stays itself', () => {
  test('when it is synced between two computers', () => {
    const [here, there] = [office(), office()];
    let latest;
    for (let trip = 0; trip < 3; trip++) {
      latest = here.work(here.a);
      replace(here.a, there.a);
      there.work(there.a);
      replace(there.a, here.a);
      expect(here.open(here.a)).toEqual(latest);
    }
    // Writing that makes no revision, as for the queue's proposals.
    there.using(there.a, ({ db }) => inWriteTransaction(db, () => {}));
    replace(there.a, here.a);
    expect(here.open(here.a)).toEqual(latest);
    // The other computer began with a daily backup.
    expect([latest?.backups.length, there.open(there.a).backups.length]).toEqual([3, 4]);
    expect([...here.warnings, ...there.warnings]).toEqual([]);
  });

  test('when it and the profile are carried to a new disk', async () => {
    const { home, a, work, open } = office();
    const ofA = work(a);
    await pause(TICK_MS);
    replace(a, a);
    renameSync(join(home, 'known'), join(home, 'old'));
    cpSync(join(home, 'old'), join(home, 'known'), { recursive: true });
    expect(open(a)).toEqual(ofA);
  });

  test('when it is read-only and of format 1, and when it is then migrated', () => {
    const { a, open } = office();
    copyFileSync(FIRST_FORMAT, a);
    chmodSync(a, 0o444);
    const { models } = open(a);
    expect(open(a).models).toBe(models);
    chmodSync(a, 0o644);
    expect([open(a), open(a)]).toMatchObject(
      Array(2).fill({ models, backups: Array(MIGRATIONS.length - 1).fill(expect.stringMatching(/migr/)) }),
    );
  });

  test('when its record is spoilt', () => {
    const { home, a, work, open } = office();
    const ofA = work(a);
    writeFileSync(join(home, 'known', `${termBaseId(a)}.json`), '{');
    expect(open(a)).toEqual(ofA);
  });

  test('on a disk that does not say when a file was made, as long as it is unchanged or in its place', () => {
    const mark = { number: '7', modified: 1 };
    expect([isSameFile(mark, mark), isSameFile(mark, { ...mark, modified: 2 })]).toEqual([true, false]);
    expect(mayBeSameFile(mark, { ...mark, modified: 2 })).toBe(true);
    expect(mayBeSameFile(mark, { number: '8', modified: 2 })).toBe(false);
  });
});

test('files that came and went without work leave nothing', () => {
  const { home, a, b, open } = office();
  open(a);
  rmSync(a);
  open(b);
  expect(readdirSync(join(home, 'known'))).toEqual([`${termBaseId(b)}.json`]);
});

describe('the backups of earlier releases', () => {
  /** Works and backs up as the second release did. */
  async function secondRelease(home: string, path: string) {
    await pause(TICK_MS);
    const [db, folder] = [openForWriting(path, { create: true }), join(home, 'backups', termBaseId(path))];
    const note = join(folder, 'place.json');
    const earlier = existsSync(note) ? JSON.parse(readFileSync(note, 'utf8')).identities : [];
    mkdirSync(folder, { recursive: true });
    if (earlier[0] !== identityOf(db))
      writeFileSync(note, JSON.stringify({ path, identities: [identityOf(db), ...earlier] }));
    inChange(db, (change) => insertEntry(change, entry(path, path)));
    const { id } = makeBackup(db, folder, 'manual');
    db.close();
    await pause(TICK_MS);
    return [id];
  }

  async function originalAndCopy() {
    const all = office();
    const first = await secondRelease(all.home, all.a);
    copyFileSync(all.a, all.b);
    const ofB = await secondRelease(all.home, all.b);
    return { ...all, ofA: [...(await secondRelease(all.home, all.a)), ...first], ofB };
  }

  test('are found in place, also after a sync', async () => {
    const { a, b, ofA, ofB, open } = await originalAndCopy();
    replace(b, b);
    expect([open(b).backups, open(a).backups]).toEqual([ofB, ofA]);
  });

  test('stay behind when the copy is then written over its original', async () => {
    const { home, a, b, open, expectFresh } = await originalAndCopy();
    for (let more = 0; more < 3; more++) await secondRelease(home, b);
    const earlier = [open(a), open(b)];
    copyFileSync(b, a);
    expectFresh(a, ...earlier);
  });

  test('follow their own file when both have moved', async () => {
    const { a, b, ofA, ofB, open } = await originalAndCopy();
    for (const path of [a, b]) renameSync(path, `${path}.moved`);
    expect([open(`${b}.moved`).backups, open(`${a}.moved`).backups]).toEqual([ofB, ofA]);
  });

  test('follow files that swapped names', async () => {
    const { a, b, ofA, ofB, open } = await originalAndCopy();
    swap(a, b);
    expect([open(a).backups, open(b).backups]).toEqual([ofB, ofA]);
  });

  test('go to no copy that was never opened, wherever it is put', async () => {
    const { home, a, b, c, open } = office();
    const ofA = await secondRelease(home, a);
    copyFileSync(a, b);
    renameSync(a, c);
    expect([open(b).backups, open(c).backups]).toEqual([[], ofA]);
  });

  test('part where two term bases had one path', async () => {
    const { home, a, c, open } = office();
    const first = await secondRelease(home, a);
    renameSync(a, c);
    const second = await secondRelease(home, a);
    expect([open(a).backups, open(c).backups]).toEqual([second, first]);
  });

  test('of format 1 are found by their file, and not by a new one at its path', () => {
    for (const isReplaced of [false, true]) {
      const { home, a, open } = office();
      copyFileSync(FIRST_FORMAT, a);
      const db = openForReading(a);
      const { id } = makeBackup(db, join(home, 'backups', termBaseId(a)), 'daily');
      db.close();
      if (isReplaced) rmSync(a);
      expect(open(a).backups.includes(id)).toBe(!isReplaced);
    }
  });
});

describe('a former term base', () => {
  test('that was replaced is restored beside the file that has its place', async () => {
    const { home, folder, a, work, open } = office();
    const [backup] = work(a, 'first').backups;
    replace(termBaseFile([entry('second', 'second'), entry('third', 'third')]), a);
    const app = openApp({ home, termBase: a, background: false });
    expect(await app.call('listBackups', {})).toEqual([]);
    await expect(app.call('restoreBackup', { backup })).rejects.toThrow(/no longer there/);
    const [former, ...others] = await app.call('formerTermBases', {});
    expect([former, others]).toMatchObject([{ name: 'a', path: a, backups: 1 }, []]);
    expect(await app.call('restoreBackup', { backup, termBase: former.id })).toMatchObject({
      path: join(folder, 'a (restored).termbase'),
    });
    expect((await app.call('listEntries', EN_FR)).rows.map(({ source }) => source[0].text)).toEqual([
      'first',
    ]);
    await app.close();
    expect(open(a).backups).toEqual([]);
  });

  test('that was deleted is restored in its place, with all its backups', async () => {
    const { home, a, work } = office();
    work(a);
    const { backups } = work(a);
    rmSync(a);
    const app = openApp({ home, termBase: a, background: false });
    await app.call('restoreBackup', { backup: backups[1] });
    expect((await app.call('listBackups', {})).map(({ id }) => id)).toEqual(backups);
    expect(await app.call('formerTermBases', {})).toEqual([]);
  });

  test('that was moved and damaged keeps its backups', async () => {
    const { home, a, c, work } = office();
    const { backups } = work(a);
    renameSync(a, c);
    writeFileSync(c, readFileSync(c).fill(7, 4096));
    const app = openApp({ home, termBase: c, background: false });
    await app.call('restoreBackup', { backup: backups[0] });
    expect((await app.call('listBackups', {})).map(({ id }) => id)).toEqual(backups);
  });
});

test("a recent term base whose file was exchanged unseen offers none of the earlier file's backups", async () => {
  const [home, termBase] = [scratchFolder(), termBaseFile([entry('a', 'b')])];
  const app = openApp({ home, termBase });
  const [{ id }, backup] = [await app.call('currentTermBase', {}), await app.call('backUp', {})];
  await app.call('openSample', {});
  expect(await app.call('listBackups', { termBase: id })).toEqual([backup]);
  replace(termBaseFile(), termBase);
  expect(await app.call('listBackups', { termBase: id })).toEqual([]);
});

test("a copy in a term base's place does not write to that client's export", async () => {
  const { home, folder, a, c } = office();
  const exported = join(folder, 'client.csv');
  const accept = async (termBase: string, source: string, keep = false) => {
    const app = openApp({ home, termBase, create: true, background: false });
    await app.call('accept', { ...EN_FR, source, target: source });
    if (keep) await app.call('exportFile', { file: app.grant(exported).token, keepUpdated: true });
    await app.close();
  };
  await accept(a, 'first', true);
  renameSync(a, c);
  copyFileSync(c, a);
  await accept(a, 'stranger');
  expect(readFileSync(exported, 'utf8')).not.toContain('stranger');
  await accept(c, 'second');
  expect(readFileSync(exported, 'utf8')).toContain('second');
});
