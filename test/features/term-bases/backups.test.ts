import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { isBackupDue, listBackups, makeBackup } from '../../../src-main/termbase/backups.ts';
import { formatVersion, type Migration, MIGRATIONS } from '../../../src-main/termbase/migrations/index.ts';
import { openForReading } from '../../../src-main/termbase/open.ts';
import { Profile } from '../../../src-main/threads/storage/profile.ts';
import { Session } from '../../../src-main/threads/storage/session.ts';
import { openTerminal } from '../../cli/terminal.ts';
import {
  EN_FR,
  entry,
  newTermBase,
  openApp,
  scratchFolder,
  startApp,
  termBaseFile,
} from '../../termbase/fixture.ts';

const KIDNEY = { ...EN_FR, source: 'kidney', target: 'rein' };

test('one backup is due each day, and they rotate without pushing out other kinds', () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const [db, folder] = [newTermBase([entry('a', 'b')]), scratchFolder()];
  expect(isBackupDue(newTermBase(), folder)).toBe(false);
  const kept = makeBackup(db, folder, 'migration');
  const daily = Array.from({ length: 9 }, () => {
    expect(isBackupDue(db, folder)).toBe(false);
    vi.advanceTimersByTime(25 * 3600_000);
    expect(isBackupDue(db, folder)).toBe(true);
    return makeBackup(db, folder, 'daily');
  });
  expect(listBackups(folder)).toEqual([...daily.slice(2).reverse(), kept]);
});

test('each migration follows a backup, and one that fails leaves the format before it', () => {
  const [path, profile] = [termBaseFile([entry('a', 'b')]), new Profile(scratchFolder())];
  const now = MIGRATIONS.length;
  const migrations: Migration[] = [
    ...MIGRATIONS,
    (db) => db.exec("UPDATE concepts SET note = 'first'"),
    (db) => db.exec("UPDATE concepts SET note = 'second'; SELECT nonsense"),
  ];
  expect(() => new Session(profile, path, { migrations })).toThrow(/nonsense/);
  const folder = profile.backupFolder(path);
  const states = [path, ...listBackups(folder).map(({ id }) => join(folder, id))].map((file) => {
    const db = openForReading(file);
    const state = [formatVersion(db), db.prepare('SELECT note FROM concepts').pluck().get()];
    db.close();
    return state;
  });
  expect(states).toEqual([
    [now + 1, 'first'],
    [now + 1, 'first'],
    [now, null],
  ]);
});

test('a restore can itself be taken back, and reaches another app that has the term base open', async () => {
  const termBase = termBaseFile([entry('a', 'b')]);
  const [app, other] = [openApp({ termBase, background: false }), openApp({ termBase, background: false })];
  const listed = async () => (await other.call('listEntries', EN_FR)).total;
  await app.call('accept', KIDNEY);
  expect(await listed()).toBe(2);
  const [daily] = await app.call('listBackups', {});
  expect(daily.reason).toBe('daily');

  await app.call('restoreBackup', { backup: daily.id });
  expect([(await app.call('stats', {})).concepts, await listed()]).toEqual([1, 1]);
  const [undone] = await app.call('listBackups', {});
  await app.call('restoreBackup', { backup: undone.id });
  expect([undone.reason, await listed()]).toEqual(['restore', 2]);
  await expect(app.call('restoreBackup', { backup: '../../settings.json' })).rejects.toThrow(
    /no longer there/,
  );
});

test('a term base too damaged to open is restored, and the damaged file is kept', async () => {
  const [termBase, home] = [termBaseFile([entry('a', 'b')]), scratchFolder()];
  const earlier = openApp({ termBase, home });
  const backup = await earlier.call('backUp', {});
  await earlier.close();
  const damaged = readFileSync(termBase).fill(7, 4096);
  writeFileSync(termBase, damaged);

  const app = openApp({ home });
  expect((await app.call('currentTermBase', {})).notice).toMatch(/damaged/);
  const [{ id }] = await app.call('recentTermBases', {});
  expect(await app.call('listBackups', { termBase: id })).toEqual([backup]);
  expect(await app.call('restoreBackup', { termBase: id, backup: backup.id })).toMatchObject({
    path: termBase,
    sample: false,
  });
  expect((await app.call('stats', {})).concepts).toBe(1);
  const aside = readdirSync(dirname(termBase)).filter((name) => name.includes('replaced'));
  expect(aside.map((name) => readFileSync(join(dirname(termBase), name)).equals(damaged))).toEqual([true]);
});

test('a damaged backup replaces nothing', async () => {
  const termBase = termBaseFile([entry('a', 'b')]);
  const app = openApp({ termBase, background: false });
  const { id } = await app.call('backUp', {});
  const file = join(new Profile(app.home).backupFolder(termBase), id);
  writeFileSync(file, readFileSync(file).fill(7, 4096));
  await expect(app.call('restoreBackup', { backup: id })).rejects.toThrow(/damaged/);
  expect((await app.call('stats', {})).concepts).toBe(1);
});

test('a backup that cannot be written is told of once, and the change is kept', async () => {
  const app = startApp([entry('a', 'b')]);
  writeFileSync(join(app.home, 'backups'), 'A file in the way.');
  const heard: string[] = [];
  app.on('warning', ({ message }) => heard.push(message));
  await app.call('accept', KIDNEY);
  await app.call('accept', { ...KIDNEY, target: 'rognon' });
  expect(heard).toEqual([
    expect.stringMatching(/No backup of .*test.termbase.*allow writing.*changes are saved/),
  ]);
  expect(await app.call('warnings', {})).toEqual(heard);
  expect((await app.call('stats', {})).terms).toBe(5);
  await expect(app.call('backUp', {})).rejects.toThrow(/No backup of/);
});

test('the command line says so on stderr', async () => {
  const terminal = openTerminal();
  mkdirSync(terminal.home);
  writeFileSync(join(terminal.home, 'backups'), 'A file in the way.');
  const db = termBaseFile([entry('a', 'b')]);
  const { status, stderr } = await terminal.run(['accept', 'c', 'd', '--from=en', '--to=fr', '--db', db]);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/No backup of/)]);
});
