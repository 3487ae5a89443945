import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { EN_FR, entry, openApp, scratchFolder, startApp, termBaseFile } from '../termbase/fixture.ts';

const KIDNEY = { ...EN_FR, source: 'kidney', target: 'rein' };

test('the first start opens the sample, which undo cannot empty and imports cannot enter', async () => {
  const app = openApp({ background: false });
  expect(await app.call('currentTermBase', {})).toMatchObject({
    sample: true,
    termsToTry: { en: expect.any(Array) as unknown },
  });
  expect(await app.call('undo', {})).toBeNull();
  const before = await app.call('stats', {});
  expect(before.concepts).toBeGreaterThanOrEqual(800);
  const glossary = join(app.home, 'mine.tsv');
  writeFileSync(glossary, 'en\tfr\nmine\tmien\n');
  await expect(app.call('importFiles', { sources: [{ file: app.grant(glossary).token }] })).rejects.toThrow(
    /--db FILE/,
  );
  expect(await app.call('stats', {})).toEqual(before);
});

test('term bases are created, switched and remembered, each with its language pair', async () => {
  const home = scratchFolder();
  const first = termBaseFile([entry('a', 'b')]);
  const app = openApp({ home, termBase: first });
  const opened: string[] = [];
  app.on('opened', ({ name }) => opened.push(name));
  await app.call('updateSettings', { languagePair: EN_FR, reviewer: 'Reviewer A' });

  await expect(app.call('createTermBase', { file: app.grant(first).token })).rejects.toThrow(
    /exists already/,
  );
  await app.call('createTermBase', { file: app.grant(join(home, 'Cardio é.termbase')).token });
  expect(await app.call('getSettings', {})).toMatchObject({ languagePair: null, reviewer: 'Reviewer A' });
  const recent = await app.call('recentTermBases', {});
  await app.call('switchTermBase', { id: recent[1].id });
  expect(opened).toEqual(['Cardio é', 'test']);
  expect(await app.call('forgetTermBase', { id: recent[0].id })).toMatchObject([
    { path: first, missing: false },
  ]);
  await app.call('accept', KIDNEY);
  await app.close();
  expect(readdirSync(dirname(first))).toEqual(['test.termbase']);

  const command = openApp({ home, termBase: termBaseFile(), background: false });
  await command.call('stats', {});
  const next = openApp({ home });
  expect((await next.call('getSettings', {})).languagePair).toEqual(EN_FR);
  expect((await next.call('undoState', {})).undo).toMatchObject({ kind: 'accept', who: 'Reviewer A' });
});

test('a missing term base is created only on request, and is never quietly replaced by the sample', async () => {
  const home = scratchFolder();
  const termBase = join(home, 'gone.termbase');
  await expect(openApp({ home, termBase }).call('stats', {})).rejects.toThrow(/no term base at/);
  expect(existsSync(termBase)).toBe(false);
  const creating = openApp({ home, termBase, create: true });
  expect(await creating.call('stats', {})).toEqual({ concepts: 0, terms: 0, languages: {} });
  await creating.close();

  rmSync(termBase);
  await expect(openApp({ home, background: false }).call('stats', {})).rejects.toThrow(/no term base at/);
  const { sample, notice } = await openApp({ home }).call('currentTermBase', {});
  expect([sample, notice]).toEqual([true, expect.stringContaining(termBase)]);
});

test('spoilt settings fall back one by one', async () => {
  const app = startApp();
  writeFileSync(join(app.home, 'settings.json'), '{"theme": "mauve", "textSize": 120}');
  expect(await app.call('getSettings', {})).toMatchObject({ theme: 'system', textSize: 120 });
  writeFileSync(join(app.home, 'settings.json'), '{"the');
  expect(await app.call('updateSettings', { theme: 'dark' })).toMatchObject({ theme: 'dark', textSize: 120 });
  expect(readFileSync(join(app.home, 'settings.json.damaged'), 'utf8')).toBe('{"the');
});

test('two apps share a term base, and each hears of the changes of the other', async () => {
  const termBase = termBaseFile([entry('a', 'b')]);
  const [window, command] = [openApp({ termBase }), openApp({ termBase, background: false })];
  const found = async () => (await window.call('listEntries', { ...EN_FR, query: 'kidney' })).total;
  expect(await found()).toBe(0);
  const heard = new Promise((resolve) => window.on('changed', resolve));
  await command.call('accept', KIDNEY);
  expect(await heard).toMatchObject({ concepts: [2] });
  expect(await found()).toBe(1);

  const both = [window, command].flatMap((app, which) =>
    Array.from({ length: 20 }, (_, n) => app.call('accept', { ...KIDNEY, source: `term ${which} ${n}` })),
  );
  await Promise.all(both);
  expect((await command.call('stats', {})).concepts).toBe(42);
});

test.each([
  ['constructor', {}, 'usage', /no call named/],
  ['accept', { ...KIDNEY, target: 3 }, 'usage', /"target" of accept/],
  [
    'accept',
    { ...KIDNEY, proposal: { text: '', confidence: 1, warnings: [], evidence: [{ kind: 'parts' }] } },
    'usage',
    /evidence/,
  ],
  ['openTermBase', { file: '/glossaries/terms' }, 'usage', /"file"/],
  ['openTermBase', { file: crypto.randomUUID() }, 'usage', /Choose it again/],
  ['deleteEntries', { selection: Array<number>(100_001).fill(1) }, 'limit', /100000/],
  ['accept', { ...KIDNEY, source: 'x'.repeat(2 ** 25) }, 'limit', /32 MB/],
  ['stats', JSON.parse('['.repeat(99) + ']'.repeat(99)) as unknown, 'limit', /nest/],
])('a bad call is refused: %s %#', async (name, input, code, message) => {
  await expect(openApp().callUnchecked(name, input)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message) as unknown,
  });
});
