import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import type { CallName } from '../../src-main/features/index.ts';
import { openForReading } from '../../src-main/termbase/open.ts';
import { callOver, openTerminal } from '../cli/terminal.ts';
import { EN_FR } from '../e2e/workbench.ts';
import { entry, scratchFolder, termBaseFile } from '../termbase/fixture.ts';

const RULES = { NODE_OPTIONS: `--import ${pathToFileURL(join(import.meta.dirname, 'windows-rules.js'))}` };
const KIDNEY = { term: 'kidney', ...EN_FR };

async function serveOnWindows(termBase: string, terminal = openTerminal()) {
  const { url } = await terminal.serve(['--db', termBase], RULES);
  const call = (name: CallName, input = {}) => callOver(url, name, input);
  expect((await call('lookUp', KIDNEY)).known).toHaveLength(1);
  return { call, home: terminal.home };
}

describe.skipIf(process.platform !== 'linux')('under the rules of Windows', () => {
  test('a term base that an access control list protects is read-only, and can be left', async () => {
    const denied = join(scratchFolder(), 'denied.termbase');
    renameSync(termBaseFile([entry('kidney', 'rein')]), denied);
    const { call, home } = await serveOnWindows(denied);
    expect(await call('currentTermBase')).toMatchObject({ readOnly: true });
    expect(await call('openSample')).toMatchObject({ sample: true });
    expect(readdirSync(join(home, 'read-only'))).toEqual([]);
    expect((await call('lookUp', KIDNEY)).term).toBe('kidney');
  });

  test('a term base that serves as a reference is followed while its old copy is being read', async () => {
    const master = termBaseFile([entry('liver', 'foie')]);
    const terminal = openTerminal();
    await terminal.json(['stats', '--db', master]);
    const { call } = await serveOnWindows(termBaseFile([entry('kidney', 'rein')]), terminal);
    const [, { id }] = await call('recentTermBases');
    await call('consultTermBase', { id });
    const found = async () => {
      const { unknown } = await call('scanText', { ...EN_FR, text: 'The liver and the spleen.' });
      return unknown.flatMap(({ translations = [] }) => translations).sort();
    };
    expect(await found()).toEqual(['foie']);
    await terminal.json(['accept', 'spleen', 'rate', '--from', 'en', '--to', 'fr', '--db', master]);
    await expect.poll(found).toEqual(['foie', 'rate']);
    rmSync(master);
    expect(await found()).toEqual(['foie', 'rate']);
  });

  test('a backup is restored over a damaged term base that was being read', async () => {
    const termBase = termBaseFile([entry('kidney', 'rein')]);
    const { call } = await serveOnWindows(termBase);
    const backup = await call('backUp');
    // A page that neither the look-up nor the seal is on, so that the readers still hold the file.
    const db = openForReading(termBase);
    const page = db
      .prepare("SELECT rootpage FROM sqlite_schema WHERE name = 'queue_checks'")
      .pluck()
      .get() as number;
    db.close();
    writeFileSync(termBase, readFileSync(termBase).fill(7, 4096 * (page - 1), 4096 * page), { flag: 'r+' });
    await call('lookUp', KIDNEY);

    expect(await call('restoreBackup', { backup: backup.id })).toMatchObject({ path: termBase });
    expect(readdirSync(dirname(termBase))).toContainEqual(expect.stringContaining('.replaced-'));
    expect((await call('lookUp', KIDNEY)).known).toHaveLength(1);
    await call('accept', { ...EN_FR, source: 'liver', target: 'foie' });
  });

  test('settings that cannot be read for a while are neither forgotten nor overwritten', async () => {
    const { call, home } = await serveOnWindows(termBaseFile([entry('kidney', 'rein')]));
    await call('updateSettings', { theme: 'dark' });
    const [settings, recent] = [join(home, 'settings.json'), await call('recentTermBases')];
    const before = readFileSync(settings, 'utf8');
    writeFileSync(`${settings}.held`, '');
    expect(await call('getSettings')).toMatchObject({ theme: 'dark' });
    await expect(call('updateSettings', { textSize: 120 })).rejects.toThrow(/could not be read.*try again/);
    expect(readFileSync(settings, 'utf8')).toBe(before);
    rmSync(`${settings}.held`);
    expect(await call('updateSettings', { textSize: 120 })).toMatchObject({ theme: 'dark', textSize: 120 });
    expect([await call('recentTermBases'), recent.length]).toEqual([recent, 1]);
  });
});
