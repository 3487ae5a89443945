import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import type { Entry } from '../../../src-main/core/entry.ts';
import { Problem } from '../../../src-main/core/problem.ts';
import { read } from '../../formats/reading.ts';
import { entry } from '../../termbase/fixture.ts';
import { desk } from './desk.ts';

const acceptance = { by: 'Anna', at: '2024-02-29T10:00:00.000Z', evidence: 'a : b :: c : d' };
const ENTRIES: Entry[] = [
  {
    externalId: '1',
    subject: 'Bones',
    terms: [
      { language: 'fr', text: 'côtelette', status: 'deprecated' },
      { language: 'fr', text: 'os costal' },
      { language: 'de', text: 'Rippe' },
      { language: 'fr', text: 'côte', status: 'preferred' },
      { language: 'en-GB', text: 'rib' },
    ],
  },
  {
    externalId: '1',
    terms: [
      { language: 'en-GB', text: 'hip', origin: 'accepted', acceptance },
      { language: 'fr', text: 'hanche' },
    ],
  },
  { terms: [{ language: 'fr', text: 'genou' }] },
];

test('TBX starts with the source language and the preferred term, and leaves deprecated terms out', () => {
  const { text, concepts, terms, warnings } = desk(ENTRIES).export('a.tbx');
  expect(text).toContain('<martif type="TBX-Basic" xml:lang="fr">');
  expect(read(text).terms).toEqual([
    ['fr:côte', 'fr:os costal', 'de:Rippe', 'en-GB:rib'],
    ['fr:hanche', 'en-GB:hip'],
    ['fr:genou'],
  ]);
  expect([concepts, terms]).toEqual([3, 7]);
  expect(warnings.join()).toMatch(/Deprecated terms left out: 1.*--status/);
  expect([...text.matchAll(/ id="(.*?)"/g)].map(([, id]) => id)).toEqual(['_1', '_1.tw2', 'tw3']);
});

test.each([
  ['tbx', 'deprecatedTerm-admn-sts'],
  ['tbx3', 'deprecatedTerm-admn-sts'],
  ['csv', 'côtelette,deprecated'],
  ['omegat', 'DO NOT USE "côtelette"'],
] as const)('a deprecated term that is asked for is marked in %s', (format, mark) => {
  expect(
    desk(ENTRIES).export('a', { format, from: 'en', to: 'fr', statuses: ['admitted', 'deprecated'] }).text,
  ).toContain(mark);
});

test.each(['tbx', 'tbx3', 'csv', 'tsv', 'omegat'] as const)(
  'an accepted entry says who, when, origin and evidence in %s',
  (format) => {
    const { text, concepts } = desk(ENTRIES).export('a', { format, accepted: true, from: 'fr', to: 'en' });
    expect(concepts).toBe(1);
    for (const part of ['Anna', '2024-02-29', 'Accepted in Termwright', 'a : b :: c : d'])
      expect(text).toContain(part);
  },
);

test('filters choose by language, status, subject and day', () => {
  const base = desk(ENTRIES);
  const termsOf = (filter: Parameters<typeof base.export>[1]) =>
    read(base.export('a.tbx', filter).text).terms;
  expect(termsOf({ languages: ['en', 'de'] })).toEqual([['en-GB:rib', 'de:Rippe'], ['en-GB:hip']]);
  expect(termsOf({ statuses: ['preferred'] })).toEqual([['fr:côte']]);
  expect(termsOf({ subject: 'bones', from: 'de' })[0][0]).toBe('de:Rippe');
  base.db
    .prepare('UPDATE concepts SET changed_at = ? WHERE id = 3')
    .run(new Date(2020, 4, 17, 23, 30).toISOString());
  expect(termsOf({ since: '2020-05-17', until: '2020-05-17' })).toEqual([['fr:genou']]);
  expect(termsOf({ since: '2020-05-18' })).toHaveLength(2);
  expect(() => termsOf({ languages: ['ja'] })).toThrow(/nothing to export in Japanese/);
});

test('an OmegaT glossary needs one pair, and says what it leaves out', () => {
  const base = desk(ENTRIES);
  expect(() => base.export('a.txt')).toThrow(/--from and --to/);
  const { text, warnings } = base.export('a.txt', { from: 'en', to: 'fr' });
  expect(text.split('\n').slice(1, 3)).toEqual(['rib\tcôte', 'rib\tos costal']);
  expect(warnings.join()).toContain('lack of one of the two languages: 1');
});

test('formulas, markup and quotes stay text for other readers too', async () => {
  const terms = ['-itis', '=1+1', '+ve', '@risk', '<b>a</b> &amp; "b", c', '007', '1/2'];
  const base = desk(terms.map((term) => entry(term, 'x')));
  const guarded = terms.map((term, index) => (index < 4 ? `'${term}` : term));
  expect((await readSheet(base.export('a.xlsx').path)).map(([cell]) => cell)).toEqual(['en', ...terms]);
  expect(Papa.parse<string[]>(base.export('a.csv').text.trim()).data.map(([cell]) => cell)).toEqual([
    'en',
    ...guarded,
  ]);
  expect(
    base
      .export('a.tsv')
      .text.trim()
      .split('\n')
      .map((line) => line.split('\t')[0]),
  ).toEqual(['en', ...guarded]);
  expect(base.export('a.tbx').text).toContain('<term>&lt;b&gt;a&lt;/b&gt; &amp;amp; &quot;b&quot;, c</term>');
});

test('an export that fails or is cancelled leaves the old file as it was, and no draft', () => {
  const base = desk(ENTRIES);
  const { path, text } = base.export('a.tbx');
  expect(() => base.export('a.tbx', { subject: 'none' })).toThrow(/nothing to export/);
  base.ctx.progress = ({ fraction }) => {
    if (fraction === 1) throw new Problem('cancelled', 'Cancelled.');
  };
  expect(() => base.export('a.tbx', { format: 'csv' })).toThrow('Cancelled.');
  expect(readFileSync(path, 'utf8')).toBe(text);
  expect(readdirSync(base.folder)).toEqual(['a.tbx']);
});

test('a place that cannot take the file is named with the cause', () => {
  const base = desk(ENTRIES);
  expect(() => base.export(join('absent', 'a.tbx'))).toThrow(/its folder does not exist/);
  mkdirSync(join(base.folder, 'folder'));
  expect(() => base.export('folder')).toThrow(/is a folder/);
});
