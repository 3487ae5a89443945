import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { deflateSync, gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { holds } from '../../../scripts/soak/search-bytes.ts';
import { PRIVATE_FIELDS, EXPORT_FIELDS } from '../../../src-main/core/exchange.ts';
import { eraseHistory } from '../../../src-main/termbase/erasing/history.ts';
import { deleteEntry } from '../../../src-main/termbase/concepts/write.ts';
import { removeMemory } from '../../../src-main/termbase/memory/memories.ts';
import { MemoryWriter } from '../../../src-main/termbase/memory/writer.ts';
import { addToQueue } from '../../../src-main/termbase/queue/fill.ts';
import { readWaiting } from '../../../src-main/termbase/queue/waiting.ts';
import { openForReading, openForWriting } from '../../../src-main/termbase/open.ts';
import { Profile } from '../../../src-main/threads/storage/profile.ts';
import { EN_FR, entry, inChange, newTermBase, openApp, scratchFolder } from '../../termbase/fixture.ts';
import { client, LICENSED, MEMORY, WORDS } from './client.ts';

type Client = Awaited<ReturnType<typeof client>>;

const analogy = (...source: string[]) => ({
  text: 'lésion du genou',
  confidence: 1,
  warnings: [],
  evidence: [{ kind: 'analogy', source, target: ['kyste du genou', 'kyste', 'lésion', 'lésion du genou'] }],
});
const entriesOf = async ({ app }: Pick<Client, 'app'>) =>
  (await app.call('listEntries', { ...EN_FR, limit: 500 })).rows;

/** A memory, an entry and an import that are gone, and have left their words wherever they can. */
async function withPast(given?: Client) {
  const all = given ?? (await client());
  const { app, source, acceptFirst, queue } = all;
  await app.call('importFiles', { ...source(`${WORDS.patient}.tsv`, MEMORY), kind: 'memory' });
  await queue('liver cyst');
  const quoted = MEMORY.split('\n')[1].split('\t');
  const evidence = [{ kind: 'memory', source: quoted[0], target: quoted[1] }];
  await app.call('accept', {
    ...EN_FR,
    source: 'day',
    target: 'jour',
    proposal: { ...analogy(), text: 'jour', evidence },
  });
  await app.call('reject', { ...EN_FR, source: 'has', target: 'ait', proposal: { ...analogy(), evidence } });

  const doomed = await app.call('accept', { ...EN_FR, source: WORDS.deleted, target: `${WORDS.deleted} fr` });
  await app.call('reject', { ...EN_FR, source: WORDS.deleted, target: 'wrong' });
  const proposal = analogy('knee cyst', WORDS.deleted, 'injury', 'knee injury');
  await app.call('accept', { ...EN_FR, source: 'knee injury', target: proposal.text, proposal });
  const gap = await app.call('saveEntry', { entry: entry(`${WORDS.deleted} gap`) });
  await app.call('queueGaps', EN_FR);
  await acceptFirst('lung abscess');
  await app.call('backUp', {});

  await app.call('deleteEntries', { selection: [doomed.concept, gap.entry.id] });
  await app.call('removeMemory', { id: (await app.call('listMemories', {}))[0].id });
  await app.call(
    'importFiles',
    source(`${WORDS.undone}.tsv`, `en\tfr\n${WORDS.undone}\t${WORDS.undone} fr\n`),
  );
  await app.call('undo', {});
  return all;
}

const PAST = [WORDS.patient, WORDS.deleted, WORDS.undone];

test('the search finds a word in any encoding, and inside what is compressed', () => {
  const [word, filler] = ['Zorbaquist', 'Zorb aquist '.repeat(50)];
  const text = Buffer.from(filler + word);
  const wide = Buffer.from(filler + word, 'utf16le');
  const hidden = [wide, Buffer.from(wide).swap16(), gzipSync(wide), deflateSync(text), zipSync({ a: text })];
  for (const bytes of hidden) expect(holds(Buffer.concat([Buffer.from('..'), bytes]), word)).toBe(true);
  expect(holds(gzipSync(filler), word)).toBe(false);
});

describe('erasing the history', () => {
  test('takes what is gone out of the file, its log and the models, and leaves all else', async () => {
    const all = await withPast();
    const { app, inFile, inProfile } = all;
    const skipped = await all.queue('spleen cyst');
    await app.call('skipQueued', { id: skipped });
    await app.call('importFiles', all.source('undone.tsv', `en\tfr\n${WORDS.undone}\tb\n`));
    await app.call('undo', {});
    const before = await entriesOf(all);
    for (const word of PAST) expect(inFile(word)).toEqual(['Hexamed.termbase']);
    expect(inProfile(WORDS.patient)).toContain('backups');

    expect(await app.call('eraseHistory', {})).toMatchObject({ backups: 2 });
    for (const word of PAST) expect(inFile(word), word).toEqual([]);
    expect(PAST.flatMap(inProfile)).toEqual(['backups', 'backups']);
    expect(await app.call('undoState', {})).toEqual({ undo: null, redo: null });

    const withoutLost = (rows: typeof before) =>
      JSON.stringify(rows, (key, value) =>
        key === 'evidence' && /Zorba|xylo/.test(value) ? undefined : value,
      );
    const after = await entriesOf(all);
    expect(JSON.stringify(after)).toBe(withoutLost(before));
    expect(JSON.stringify(after)).toMatch(/"evidence":"[^"]* :: /);
    expect((await app.call('lookUp', { ...EN_FR, term: 'has' })).rejected).toEqual(['ait']);
    expect((await app.call('listQueue', EN_FR)).items).toContainEqual(
      expect.objectContaining({ id: skipped, skipped: true }),
    );
    const [{ proposals }] = await app.call('translate', { ...EN_FR, terms: ['liver cyst'] });
    expect(proposals[0].text).toBe('kyste du foie');
    expect(PAST.flatMap(inProfile)).toEqual(['backups', 'backups']);
  });

  test('with the backups leaves nothing in the profile, but a new backup', async () => {
    const { app, inProfile } = await withPast();
    expect(inProfile(WORDS.patient)).toEqual(['backups', 'models']);
    expect(await app.call('eraseHistory', { backups: true })).toMatchObject({ backups: 0 });
    expect(PAST.flatMap(inProfile)).toEqual([]);
    expect(await app.call('listBackups', {})).toHaveLength(1);
  });

  test('leaves a memory that stays searchable, and the evidence that quotes it', async () => {
    const all = await withPast();
    const { app, source, inFile } = all;
    await app.call('importFiles', { ...source('again.tsv', MEMORY), kind: 'memory' });
    await app.call('importFiles', {
      ...source('other.tsv', `en\tfr\nA ${WORDS.own}.\tUne chose.\n`),
      kind: 'memory',
    });
    await app.call('removeMemory', { id: (await app.call('listMemories', {}))[1].id });
    await app.call('eraseHistory', {});
    expect(inFile(WORDS.own)).toEqual([]);
    expect((await app.call('searchMemory', { ...EN_FR, query: WORDS.patient })).total).toBe(40);
    expect(JSON.stringify(await entriesOf(all))).toContain('Translation memory: Mrs');
  });

  test('takes the pairs that were mined from a removed memory out of the queue', () => {
    const db = newTermBase();
    inChange(db, (change) => {
      for (const word of ['Straße', WORDS.patient]) {
        const writer = new MemoryWriter(change, { name: 'Reports', ...EN_FR });
        writer.add({ source: `The ${word} sign.`, target: `Le signe de ${word}.` });
        writer.finish();
        const terms = [{ term: `${word} sign`, mined: `signe de ${word}` }];
        addToQueue(change, { ...EN_FR, origin: 'memory', terms }, () => {});
      }
    });
    inChange(db, () => removeMemory(db, 2));
    eraseHistory(db);
    expect(readWaiting(db, EN_FR).map(({ term }) => term)).toEqual(['Straße sign']);
  });

  test("keeps which file each entry came from, and which sentences are the user's own", async () => {
    const all = await client();
    const { app } = all;
    const [{ id, changedAt, terms }] = await entriesOf(all);
    const edited = terms.map((term) => ({ ...term, context: `Seen in ${WORDS.patient}.` }));
    await app.call('saveEntry', { id, changedAt, entry: { terms: edited } });
    await app.call('eraseHistory', {});
    await app.call('importFiles', all.source('more.tsv', 'en\tfr\nrib\tcôte\n'));
    const fields = EXPORT_FIELDS.filter((field) => !PRIVATE_FIELDS.includes(field));
    const preview = await app.call('previewExport', {
      import: 'glossary.tsv',
      layout: 'glossary.tsv',
      fields,
    });
    expect(preview.concepts).toBe((await app.call('stats', {})).concepts - 1);
    expect(preview.fields).toEqual({ sentences: 1 });
  });

  test('reaches the copy that another term base consults', async () => {
    const master = await client();
    const { concept } = await master.app.call('accept', { ...EN_FR, source: WORDS.deleted, target: 'b' });
    const other = await client({ home: master.home, name: 'Other' });
    await other.app.call('addReference', { sources: [{ file: other.app.grant(master.termBase).token }] });
    await other.app.call('train', EN_FR);
    await other.app.close();
    await master.app.call('deleteEntries', { selection: [concept] });
    expect(master.inProfile(WORDS.deleted)).toEqual(['library', 'models']);
    await master.app.call('eraseHistory', {});
    expect(master.inProfile(WORDS.deleted)).toEqual([]);
    const again = openApp({ home: master.home, termBase: other.termBase, background: false });
    await expect
      .poll(async () => (await again.call('listReferences', {})).references)
      .toMatchObject([{ missing: false }]);
  });

  test('that a reader holds up says so, and is finished by the next opening', () => {
    const db = newTermBase([entry(WORDS.deleted, 'b'), entry('kept', 'gardé')]);
    inChange(db, (change) => deleteEntry(change, 1));
    const reader = openForReading(db.name);
    reader.exec('BEGIN; SELECT * FROM terms');
    // As if the 15 seconds of waiting were over.
    const { pragma } = db;
    db.pragma = (source, options) =>
      pragma.call(db, source.replace(/^busy_timeout.*/, 'busy_timeout = 0'), options);
    expect(() => eraseHistory(db)).toThrow(/can still be found in its bytes.*another program/);
    const left = join(scratchFolder(), 'left.termbase');
    for (const part of ['', '-wal']) writeFileSync(left + part, readFileSync(db.name + part));
    reader.close();
    expect(holds(readFileSync(left), WORDS.deleted)).toBe(true);
    openForWriting(left).close();
    expect(['kept', WORDS.deleted].map((word) => holds(readFileSync(left), word))).toEqual([true, false]);
  });

  test('is refused for a read-only file, and then erases nothing', async () => {
    const { app, termBase } = await client();
    const backups = await app.call('backUp', {});
    chmodSync(termBase, 0o444);
    await expect(app.call('eraseHistory', { backups: true })).rejects.toThrow(/read-only/);
    expect(await app.call('listBackups', {})).toEqual([backups]);
  });
});

describe('a copy for sending', () => {
  test('has every entry, and nothing that is gone, queued or of a memory', async () => {
    const all = await withPast();
    const { app, source, queue } = all;
    await app.call('importFiles', { ...source('again.tsv', MEMORY), kind: 'memory' });
    await app.call('importFiles', source('house.tsv', 'en\tfr\tstatus\nmilt\tratelle\tforbidden\n'));
    await queue(WORDS.own);
    const path = join(scratchFolder(), 'sent.termbase');
    const report = await app.call('exportFile', { file: app.grant(path).token });
    const { concepts, terms } = await app.call('stats', {});
    expect(report).toMatchObject({ concepts, terms, format: 'termbase' });
    for (const word of [...PAST, WORDS.own, 'glossary.tsv'])
      expect(holds(readFileSync(path), word), word).toBe(false);

    const received = openApp({ home: all.home, termBase: path, background: false });
    const outline = async (of: Pick<Client, 'app'>) =>
      (await entriesOf(of)).map(({ id, changedAt, terms }) => [
        id,
        changedAt,
        terms.map(({ text, status }) => [text, status]).sort(),
      ]);
    expect(await outline({ app: received })).toEqual(await outline(all));
    expect(await received.call('undoState', {})).toEqual({ undo: null, redo: null });
    expect([await received.call('listMemories', {}), await received.call('listBackups', {})]).toEqual([
      [],
      [],
    ]);
    await received.call('accept', { ...EN_FR, source: 'rib', target: 'côte' });
  });

  test('replaces an earlier one, but no term base that anyone has worked in', async () => {
    const [{ app, termBase }, other] = [await client(), await client()];
    await other.app.close();
    const send = (path: string, rest = {}) =>
      app.call('exportFile', { file: app.grant(path).token, ...rest });
    const [path, before] = [join(scratchFolder(), 'sent.termbase'), readFileSync(other.termBase)];
    await send(path);
    await send(path, { fields: ['terms'] });
    for (const taken of [termBase, other.termBase])
      await expect(send(taken)).rejects.toThrow(/must not replace/);
    await expect(send(path, { format: 'csv' })).rejects.toThrow(/must not replace/);
    await expect(send(path, { keepUpdated: true })).rejects.toThrow(/cannot be kept up to date/);
    expect(readFileSync(other.termBase).equals(before)).toBe(true);
  });
});

describe('erasing a reference', () => {
  async function licensed(given?: Client) {
    const all = given ?? (await client());
    await all.app.call('addReference', all.source('mesh.tsv', LICENSED));
    await all.app.call('train', EN_FR);
    return all;
  }

  test('takes its words out of the library, the models, the proposals and the backups', async () => {
    const all = await licensed();
    const { app, inFile, inProfile } = all;
    await app.call('addReference', all.source('bones.tsv', 'en\tfr\nscapula\tomoplate\n'));
    const evidence = [
      { kind: 'reference', reference: 'mesh', credit: 'mesh', source: WORDS.licensed, target: 'b' },
    ];
    await app.call('reject', { ...EN_FR, source: 'a', target: 'b', proposal: { ...analogy(), evidence } });
    await app.call('accept', { ...EN_FR, source: 'rib', target: 'côte' });
    const backup = await app.call('backUp', {});
    expect([inFile(WORDS.licensed), inProfile(WORDS.licensed)]).toEqual([
      ['Hexamed.termbase'],
      ['backups', 'library', 'models'],
    ]);

    expect((await app.call('eraseReference', { id: 'mesh' })).references).toMatchObject([
      { id: 'bones', missing: false },
    ]);
    expect([inFile(WORDS.licensed), inProfile(WORDS.licensed)]).toEqual([[], []]);
    const [{ proposals }] = await app.call('translate', { ...EN_FR, terms: ['scapula'] });
    expect([proposals[0].text, inProfile(WORDS.licensed)]).toEqual(['omoplate', []]);
    expect((await app.call('undo', {}))?.label).toMatch(/côte/);
    await app.call('restoreBackup', { backup: backup.id });
    expect((await app.call('lookUp', { ...EN_FR, term: 'a' })).rejected).toEqual(['b']);
  });

  test("takes it out of the queue's proposals", async () => {
    const { app, source, queue, inFile } = await client();
    await app.call('addReference', source('mesh.tsv', `en\tfr\nrib\t${WORDS.licensed}\n`));
    await queue('rib');
    await expect.poll(() => inFile(WORDS.licensed)).not.toEqual([]);
    await app.call('eraseReference', { id: 'mesh' });
    expect(inFile(WORDS.licensed)).toEqual([]);
    expect((await app.call('listQueue', EN_FR)).total).toBe(1);
  });

  test('works after it was removed, and names the other term bases that lose it', async () => {
    const { app, home, inProfile } = await licensed();
    const other = await licensed(await client({ home, name: 'Other' }));
    await other.app.close();
    await app.call('removeReference', { id: 'mesh' });
    expect(await app.call('previewErasingReference', { id: 'mesh' })).toEqual({
      name: 'mesh',
      consultedBy: ['Other'],
    });
    await app.call('eraseReference', { id: 'mesh' });
    expect(inProfile(WORDS.licensed)).toEqual([]);
    await expect(app.call('eraseReference', { id: 'mesh' })).rejects.toThrow(/no reference "mesh"/);
  });

  test.each(['eraseHistory', 'eraseFromProfile'] as const)(
    'whose adding was undone long ago goes with %s',
    async (call) => {
      const { app, inProfile } = await licensed();
      await app.call('undo', {});
      await app.call('accept', { ...EN_FR, source: 'rib', target: 'côte' });
      await app.call(call, {});
      expect([inProfile(WORDS.licensed), inProfile('a mesh"')]).toEqual([[], []]);
    },
  );

  test('that was removed goes with the history, unless another term base consults it', async () => {
    const first = await licensed();
    const second = await licensed(await client({ home: first.home, name: 'Other' }));
    for (const [{ app }, left] of [
      [first, ['library', 'models']],
      [second, []],
    ] as const) {
      await app.call('removeReference', { id: 'mesh' });
      await app.call('eraseHistory', { backups: true });
      expect(first.inProfile(WORDS.licensed)).toEqual(left);
    }
  });
});

describe('forgetting a term base', () => {
  async function everywhere(background = false) {
    const all = await client({ background });
    const { app, source, home, termBase } = all;
    await app.call('accept', { ...EN_FR, source: WORDS.own, target: 'b' });
    await app.call('addReference', source('mesh.tsv', LICENSED));
    await withPast(all);
    await app.call('updateSettings', { languagePair: EN_FR });
    await app.call('exportFile', {
      file: app.grant(join(scratchFolder(), 'Hexamed.csv')).token,
      keepUpdated: true,
    });
    const { known } = new Profile(home);
    const { privateFolder } = known.placesOf(known.at(termBase)!);
    mkdirSync(privateFolder, { recursive: true });
    writeFileSync(join(privateFolder, 'answers'), WORDS.own);
    return all;
  }
  const ALL = [WORDS.own, WORDS.licensed, WORDS.patient, WORDS.deleted, 'Hexamed'];

  test('leaves no word or name of it in the profile, and its file and the others as they are', async () => {
    const { app, home, termBase, inProfile } = await everywhere();
    const other = await client({ home, name: 'Other' });
    await other.app.call('addReference', { sources: [{ file: other.app.grant(termBase).token }] });
    await other.app.call('train', EN_FR);
    const backups = await other.app.call('listBackups', {});
    await other.app.close();
    expect([...new Set(ALL.flatMap(inProfile))].sort()).toEqual([
      'backups',
      'kept-exports',
      'known',
      'library',
      'models',
      'private',
      'settings.json',
    ]);
    await app.close();

    const [before, again] = [readFileSync(termBase), openApp({ home, termBase, background: false })];
    const expected = { path: termBase, backups: 2, references: ['mesh'], consultedBy: ['Other'] };
    expect(await again.call('previewErasingFromProfile', {})).toEqual(expected);
    expect(await again.call('eraseFromProfile', {})).toEqual(expected);
    await again.close();
    expect(ALL.flatMap(inProfile)).toEqual([]);
    expect(readFileSync(termBase).equals(before)).toBe(true);
    expect(await openApp({ home, termBase: other.termBase }).call('listBackups', {})).toEqual(backups);
  });

  test('that a window has open turns the window to the sample', async () => {
    const { app, inProfile } = await everywhere(true);
    await app.call('prepareLookUp', EN_FR);
    await app.call('eraseFromProfile', {});
    expect((await app.call('currentTermBase', {})).sample).toBe(true);
    await app.close();
    expect(ALL.flatMap(inProfile)).toEqual([]);
  });

  test.each<[string, (path: string) => string]>([
    ['deleted', (path) => (rmSync(path), path)],
    ['damaged', (path) => (writeFileSync(path, readFileSync(path).fill(7, 4096)), path)],
    ['moved', (path) => (renameSync(path, `${path}.moved`), `${path}.moved`)],
  ])('works when its file has been %s', async (_, befall) => {
    const { app, home, termBase, inProfile } = await everywhere();
    await app.close();
    // As the second release left them whenever a file was moved.
    mkdirSync(join(home, 'models', '0123456789abcdef'));
    writeFileSync(join(home, 'models', '0123456789abcdef', 'en_fr.model'), WORDS.own);
    const again = openApp({ home, termBase: befall(termBase), background: false });
    await again.call('eraseFromProfile', {});
    await again.close();
    expect(ALL.flatMap(inProfile)).toEqual([]);
  });

  test('leaves a reference that another consults, and the backups of a file that was at its path', async () => {
    const { app, home, termBase, source, inProfile } = await client();
    await app.call('addReference', source('mesh.tsv', LICENSED));
    await app.close();
    renameSync(termBase, `${termBase}.old`);
    const successor = openApp({ home, termBase, create: true, background: false });
    await successor.call('addReference', { sources: [{ text: LICENSED }] });
    const other = await client({ home, name: 'Other' });
    await other.app.call('addReference', other.source('mesh.tsv', LICENSED));
    expect(await successor.call('eraseFromProfile', {})).toMatchObject({ references: [] });
    expect(inProfile(WORDS.licensed)).toEqual(['library']);

    const [former] = await other.app.call('formerTermBases', {});
    expect(former).toMatchObject({ name: 'Hexamed', backups: 1 });
    await other.app.call('eraseFromProfile', { termBase: former.id });
    expect([inProfile('Hexamed'), readdirSync(join(home, 'backups')).length]).toEqual([[], 1]);
    expect(existsSync(termBase)).toBe(true);
  });

  test('that was never there is refused', async () => {
    const app = openApp({ termBase: join(scratchFolder(), 'typo.termbase'), background: false });
    await expect(app.call('eraseFromProfile', {})).rejects.toThrow(/holds nothing about .*typo/);
  });
});

test("a term base that takes a consulted one's place is not consulted", async () => {
  const master = await client();
  await master.app.close();
  const { app } = await client({ home: master.home, name: 'Other' });
  await app.call('addReference', { sources: [{ file: app.grant(master.termBase).token }] });
  const before = (await app.call('listReferences', {})).references[0];
  renameSync(master.termBase, `${master.termBase}.old`);
  writeFileSync(master.termBase, readFileSync(`${master.termBase}.old`));
  const stranger = openApp({ home: master.home, termBase: master.termBase, background: false });
  await stranger.call('accept', { ...EN_FR, source: WORDS.own, target: 'b' });
  await stranger.close();
  await expect
    .poll(async () => (await app.call('listReferences', {})).references, { timeout: 10_000 })
    .toMatchObject([{ entries: before.entries, caution: expect.stringMatching(/no longer where it was/) }]);
  expect(
    (await app.call('lookUp', { ...EN_FR, term: WORDS.own })).proposals.map(({ text }) => text),
  ).not.toContain('b');
});
