import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { streamedSource } from '../../../src-main/formats/packed.ts';
import { searchMemory } from '../../../src-main/termbase/memory/concordance.ts';
import { readSegments } from '../../../src-main/termbase/memory/segments.ts';
import { MemoryWriter } from '../../../src-main/termbase/memory/writer.ts';
import { zipped } from '../../formats/office-fixture.ts';
import { read, tmx } from '../../formats/reading.ts';
import { inChange, newTermBase, openApp, startApp, termBaseFile } from '../../termbase/fixture.ts';
import { EN_DE, sdltm, SEGMENTS, sourcesOf, tag, text } from './past-work.ts';

const TMX = tmx(SEGMENTS.map(([en, de]) => ({ en, de })));

test('a Trados memory is read with its tags resolved, and is left as it was', async () => {
  const path = sdltm([
    [
      text('Take ') + tag('Start', '5') + text('two') + tag('End', '5') + text(' tablets &amp; rest.'),
      text('Zwei Tabletten.'),
    ],
    [
      text('Half') +
        tag('TextPlaceholder', 'NonBreakingHyphen') +
        text('life') +
        tag('Standalone', '7') +
        text('of'),
      text('Dosis: ') + tag('LockedContent', '9', '5 mg'),
    ],
    ['<Segment><Elements>', text('Kaputt')],
    [text('No translation'), ''],
  ]);
  const [app, before] = [startApp([], { background: false }), readFileSync(path)];
  const report = await app.call('importFiles', { sources: [{ file: app.grant(path).token }] });
  expect(report).toMatchObject({
    segments: 2,
    languages: { 'en-GB': 0, 'de-DE': 0 },
    skipped: [{ where: 'unit 3', reason: 'its text is damaged' }, { where: 'unit 4' }],
  });
  const found = async (query: string) => (await app.call('searchMemory', { ...EN_DE, query })).lines[0];
  expect((await found('two tablets')).source).toBe('Take two tablets & rest.');
  expect(await found('half')).toMatchObject({ source: 'Half-life of', target: 'Dosis: 5 mg' });
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('a Trados memory that is in use, cut short or another database says so', async () => {
  const app = startApp([], { background: false });
  const add = (path: string) => app.call('addReference', { sources: [{ file: app.grant(path).token }] });
  const path = sdltm(Array.from({ length: 2500 }, (_, at) => [text(`Unit ${at}`), text(`Einheit ${at}`)]));
  const cut = sourcesOf(app, 'cut.sdltm', readFileSync(path).subarray(0, 50_000));
  await expect(app.call('addReference', { sources: cut })).rejects.toThrow(/damaged or incomplete/);
  expect(await add(path)).toMatchObject({ segments: 2500 });
  const held = new Database(path);
  onTestFinished(() => void held.close());
  held.exec('BEGIN EXCLUSIVE');
  await expect(add(path)).rejects.toThrow(/is in use\. Close it/);
  held.exec('DROP TABLE translation_units; COMMIT');
  await expect(add(path)).rejects.toThrow(/is a database\. Export it/);
});

test('TMX is read gzipped, in joined pieces and zipped, and a damaged archive is refused', () => {
  const { terms } = read(TMX, {}, 'memory');
  const joined = Buffer.concat([gzipSync(TMX.slice(0, 500)), gzipSync(TMX.slice(500))]);
  for (const packed of [
    gzipSync(TMX),
    gzipSync(Buffer.from(`\ufeff${TMX}`, 'utf16le')),
    joined,
    zipped({ README: 'Hello', 'a/de-en.tmx': TMX }),
  ])
    expect(read(packed, {}, 'memory').terms).toEqual(terms);
  expect(read(zipped({ '1.tmx': TMX, '2.TMX': TMX }), {}, 'memory').terms).toEqual([...terms, ...terms]);
  const flipped = gzipSync(TMX, { level: 0 });
  flipped[400] ^= 1;
  for (const broken of [gzipSync(TMX).subarray(0, 300), flipped, Buffer.from('1f8b', 'hex')])
    expect(() => read(broken)).toThrow(/cut short or damaged/);
});

test('an unpacked stream gives any piece of the file, in any order', () => {
  const whole = Buffer.from(Array.from({ length: 900_000 }, (_, at) => (at * 31 + (at >> 8)) & 0xff));
  function* pieces() {
    for (let at = 0; at < whole.length; at += 7001) yield whole.subarray(at, at + 7001);
  }
  const source = streamedSource('file', whole.length, pieces);
  for (const [position, length] of [
    [0, 8],
    [300_000, 65_536],
    [262_000, 1000],
    [899_990, 100],
    [5, 400_000],
    [600_000, 1],
    [899_990, 100],
  ])
    expect(source.read(position, length).equals(whole.subarray(position, position + length))).toBe(true);
});

test('two term bases share one file of a memory, whatever each calls it', async () => {
  const first = startApp([], { background: false });
  await first.call('addReference', { sources: sourcesOf(first, 'de-en.tmx.gz', gzipSync(TMX)) });
  const second = openApp({ home: first.home, termBase: termBaseFile(), background: false });
  await second.call('addReference', {
    sources: sourcesOf(second, 'EMEA.zip', zipped({ 'x.tmx': TMX })),
    kind: 'memory',
  });
  const listed = await Promise.all(
    [first, second].map(async (app) => {
      const db = new Database((await app.call('currentTermBase', {})).path, { readonly: true });
      onTestFinished(() => void db.close());
      return db.prepare('SELECT name, kind, volumes FROM reference').get() as Record<string, string>;
    }),
  );
  expect(listed).toEqual([
    { name: 'de-en', kind: 'memory', volumes: listed[1].volumes },
    expect.objectContaining({ name: 'EMEA' }),
  ]);
});

test('a TMX of terms is still a terminology', async () => {
  const app = startApp([], { background: false });
  await app.call('addReference', {
    sources: sourcesOf(app, 'terms.tmx', tmx([{ en: 'kidney', de: 'Niere' }])),
  });
  expect((await app.call('listReferences', {})).references[0].kind).toBe('terminology');
});

test('a large memory is learned from by an even sample, a small one beside it whole, and the concordance covers all', () => {
  const [large, small] = [12_000, 20].map((count) => {
    const db = newTermBase();
    inChange(db, (change) => {
      const writer = new MemoryWriter(change, { name: `${count}`, ...EN_DE });
      for (let at = 0; at < count; at++)
        writer.add({ source: `Dose ${at} of ${count}`, target: `Dosis ${at}` });
      writer.finish();
    });
    return { db };
  });
  const sample = readSegments([small, large], EN_DE, 30_000).map(({ source }) => source.split(' '));
  const places = sample.filter((words) => words[3] === '12000').map((words) => Number(words[1]));
  expect(sample.length - places.length).toBe(20);
  expect(Math.abs(places.length - 1000)).toBeLessThan(60);
  expect(Math.abs(places.filter((at) => at >= 6000).length - places.length / 2)).toBeLessThan(3);

  const page = (offset: number) =>
    searchMemory([large, small], { ...EN_DE, query: 'dose', side: 'source', offset, limit: 2000 });
  const lines = Array.from({ length: 8 }, (_, at) => page(1700 * at).lines.slice(0, 1700)).flat();
  expect(page(0).total).toBe(12_020);
  expect(new Set(lines.map(({ source }) => source)).size).toBe(12_020);
  expect(lines).toHaveLength(12_020);
});

const DING = [
  '# Version :: 1',
  'Nierenvene {f} [anat.] | Nierenvenen {pl} | in der Nierenvene usw. :: renal vein | renal veins | in the renal vein etc.',
  'Lungenembolie {f} /LE/; Lungenschlag {m} [ugs.] [med.] :: pulmonary embolism /PE/ (blocked lung artery)',
  'Hocker {m}; Stockerl {n} [Ös.] | Hocker {pl} :: stool (seat; low) | stools',
  'Zaunkönig {m} [ornith.] :: wren',
  'etw. schlucken {vt} [med.] | schluckend :: to swallow sth. | swallowing',
].join('\n');

test('the Ding dictionary gives a terminology of its medical fields, and a dictionary of its everyday words', async () => {
  const app = startApp([], { background: false });
  const report = await app.call('addReference', { sources: sourcesOf(app, 'de-en.txt.gz', gzipSync(DING)) });
  expect(report.credit).toMatch(/Frank Richter/);
  expect((await app.call('listReferences', {})).references).toMatchObject([
    { name: 'Ding, medicine', kind: 'terminology', entries: 3, licence: 'GPL 2 or later' },
    { name: 'Ding', kind: 'dictionary', entries: 1 },
  ]);
  const terms = ['renal vein', 'renal veins', 'pulmonary embolism', 'stool', 'wren', 'swallowing'];
  const held = (await app.call('translate', { ...EN_DE, terms })).map(({ proposals }) =>
    proposals.flatMap(({ evidence }) =>
      evidence.flatMap((each) => (each.kind === 'reference' ? [[each.target, each.gender]] : [])),
    ),
  );
  expect(held.map((pairs) => pairs.sort())).toEqual([
    [['Nierenvene', 'feminine']],
    [['Nierenvenen', undefined]],
    [['Lungenembolie', 'feminine']],
    [
      ['Hocker', 'masculine'],
      ['Stockerl', 'neuter'],
    ],
    [],
    [],
  ]);
  await expect(app.call('importFiles', { sources: sourcesOf(app, 'de-en', DING) })).rejects.toThrow(
    /Add it as a reference/,
  );
});
