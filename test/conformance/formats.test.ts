/** Real files and other people's tools. These need ../shared, and Debian's jing and translate-toolkit. */
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { TermStatus } from '../../src-main/core/entry.ts';
import { EXPORT_FIELDS, PRIVATE_FIELDS } from '../../src-main/core/exchange.ts';
import { canonicalLanguage } from '../../src-main/core/languages.ts';
import { doubtsAbout } from '../../src-main/formats/plausibility.ts';
import { desk } from '../features/exchange/desk.ts';
import { entries } from '../features/exchange/entries.ts';
import { read } from '../formats/reading.ts';
import { EN_FR } from '../termbase/fixture.ts';

const SHARED = join(import.meta.dirname, '../../../shared');
const hasShared = existsSync(join(SHARED, 'formats'));
const hasJing = spawnSync('jing').error === undefined;
const PYTHON = ['/usr/bin/python3', 'python3'].find(
  (python) => spawnSync(python, ['-c', 'import translate']).status === 0,
);
const statuses: TermStatus[] = ['preferred', 'admitted', 'deprecated'];

const bytesOf = (file: string) => readFileSync(join(SHARED, 'formats', file));
const listed = hasShared
  ? String(bytesOf('expected.tsv'))
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split('\t'))
  : [];
/** Its Hungarian stands in a misnamed element, which the table does not count and we read all the same. */
const LENIENT = 'samples/v2/sampleTBXfile-coreInvalid.tbx';
/** Listed as broken only because it is not in the UTF-8 that it declares. */
const MISDECLARED = 'real/multiterm_food_en-pt.mt2tbx.tbx';
const wellFormed = listed.filter(([file, root]) => !root.startsWith('NOT') && file !== LENIENT);
const broken = listed.filter(([file, root]) => root.startsWith('NOT') && file !== MISDECLARED);
/** The files that the table does not list, with their concepts and terms. */
const OTHERS: [string, number, number][] = [
  [MISDECLARED, 100, 210],
  [LENIENT, 1, 2],
  ['real/crowdin_export.csv', 5, 25],
  ['real/crowdin_export.xlsx', 5, 25],
  ['real/hp-fr.babelon.tsv', 13_985, 27_974],
  ['real/omegat_covid_en-it.txt', 165, 330],
  ['real/omegat_test.csv', 7, 14],
  ['real/omegat_test.tab', 4, 8],
  ['real/omegat_testUTF16LE.txt', 2, 4],
  ['real/omegat_test-magiccomment-bom.tab', 0, 0],
  ['real/utx_medical_en-ja.utx', 517, 1034],
];

describe.skipIf(!hasShared)('real files', () => {
  test.each(wellFormed)(
    '%s imports with the expected counts, once',
    (file, _, concepts, languages, terms, empty, byLanguage) => {
      const base = desk();
      const report = base.import(bytesOf(file));
      expect([report.concepts, Object.keys(report.languages).length, report.terms]).toEqual([
        +concepts,
        +languages,
        +terms - +empty,
      ]);
      const counts = byLanguage.split(' ').map((count) => count.split('='));
      if (empty === '0')
        expect(report.languages).toEqual(
          Object.fromEntries(counts.map(([tag, count]) => [canonicalLanguage(tag), +count])),
        );
      expect(base.import(bytesOf(file))).toMatchObject({ concepts: 0, terms: 0, change: null });
    },
  );

  test.each(OTHERS)('%s imports', (file, concepts, terms) => {
    expect(desk().import(bytesOf(file), EN_FR)).toMatchObject({ concepts, terms });
  });

  test.each(broken)('%s is refused at its line', (file, verdict) => {
    const base = desk();
    expect(() => base.import(bytesOf(file))).toThrow(`broken XML at ${/line \d+/.exec(verdict)?.[0]}:`);
    expect(base.entries()).toEqual([]);
  });

  test('the benchmark sets are read exactly', () => {
    for (const name of readdirSync(join(SHARED, 'data')).filter(
      (file) => /\.tsv$/.test(file) && !file.startsWith('icd10be.fr.train'),
    )) {
      const bytes = readFileSync(join(SHARED, 'data', name));
      const glossary = read(bytes);
      const { entries: found } = glossary;
      const warnings = [...glossary.warnings, ...doubtsAbout(glossary, name)];
      const lines = String(bytes).trimEnd().split('\n').slice(1);
      const rows = found.map(({ externalId, terms }) =>
        [externalId, ...terms.map(({ text }) => text)].join('\t'),
      );
      expect([name, warnings, rows.length, rows.filter((row, index) => row !== lines[index])]).toEqual([
        name,
        [],
        lines.length,
        [],
      ]);
    }
  });

  test.skipIf(!hasJing)(
    'all of them, and hostile entries, export as valid TBX in both versions',
    async () => {
      const bases = [...wellFormed, ...OTHERS.filter(([, concepts]) => concepts > 0)].map(([file]) => {
        const base = desk();
        base.import(bytesOf(file), EN_FR);
        return base;
      });
      bases.push(desk((await fc.sample(entries, { seed: 1, numRuns: 100 })).flat()));
      const schemas = {
        tbx: ['v2/TBXBasicRNGV02.rng', 'v2/TBXBasicV02.extracted.sch'],
        tbx3: ['v3/TBXcoreStructV03.rng', 'v3/TBX-Basic_DCA.strict.sch'],
      };
      for (const format of ['tbx', 'tbx3'] as const) {
        const paths = bases.map((base) => base.export(`${format}.tbx`, { format, statuses }).path);
        // The checks of validate-tbx, with one Java process for all the files.
        for (const schema of schemas[format]) {
          const { status, stdout } = spawnSync('jing', [join(SHARED, 'formats/schemas', schema), ...paths], {
            encoding: 'utf8',
          });
          expect([schema, stdout, status]).toEqual([schema, '', 0]);
        }
        expect(String(execFileSync(join(SHARED, 'tools/validate-tbx'), [paths[paths.length - 1]]))).toContain(
          'valid TBX-Basic',
        );
      }
    },
  );
});

test.skipIf(!PYTHON)('translate-toolkit finds the right pairs in the default export', () => {
  const base = desk();
  base.import(
    'fr,status [fr],fr,status [fr],en,de\ncôtelette,deprecated,côte,preferred,rib,Rippe\n"<a> & ""b""",,,,-itis,\n',
  );
  const script =
    'import json, sys\nfrom translate.storage import tbx\nprint(json.dumps([[u.source, u.target] for u in tbx.tbxfile.parsefile(sys.argv[1]).units]))';
  const pairsIn = (path: string) =>
    JSON.parse(String(execFileSync(PYTHON ?? '', ['-c', script, path]))) as string[][];
  expect(pairsIn(base.export('all.tbx').path)).toEqual([
    ['côte', 'rib'],
    ['<a> & "b"', '-itis'],
  ]);
  expect(pairsIn(base.export('pair.tbx', { from: 'de', to: 'fr' }).path)[0]).toEqual(['Rippe', 'côte']);
});

describe.skipIf(!hasShared)('real files as a client’s glossary', () => {
  const files = [
    ...wellFormed.map(([file]) => file),
    ...OTHERS.flatMap(([file, count]) => (count > 0 ? file : [])),
  ];

  test.each(files)('%s is its own edition, and merges into an empty term base whole', (file) => {
    const base = desk();
    const report = base.import(bytesOf(file), EN_FR);
    const before = base.entries();
    // Without a record of its rows, each is merged against the entry itself.
    for (const sql of ['SELECT 1', 'UPDATE import_rows SET entry = NULL']) {
      base.db.exec(sql);
      expect(base.import(bytesOf(file), EN_FR, { update: 'glossary' })).toMatchObject({
        differences: [],
        conflicts: [],
      });
    }
    expect(base.entries()).toEqual(before);
    const other = desk();
    expect(other.merge(base.db.name)).toMatchObject({
      concepts: report.concepts,
      terms: report.terms,
      conflicts: [],
    });
  });

  test.each(['real/crowdin_export.csv', 'real/crowdin_export.xlsx', 'real/omegat_test.csv'])(
    '%s goes back cell for cell',
    (file) => {
      const base = desk();
      base.import(bytesOf(file), EN_FR);
      const cellsOf = (bytes: Buffer) =>
        read(bytes, EN_FR).table?.rows.map((row) => row.join('\t').trimEnd());
      const { bytes } = base.export(file.replace('real/', ''), {
        layout: 'glossary',
        fields: EXPORT_FIELDS.filter((field) => !PRIVATE_FIELDS.includes(field)),
      });
      expect(cellsOf(bytes)).toEqual(cellsOf(bytesOf(file)));
      expect(cellsOf(bytes)?.length).toBeGreaterThan(4);
    },
  );
});
