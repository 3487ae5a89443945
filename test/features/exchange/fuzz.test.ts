import * as fc from 'fast-check';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Problem } from '../../../src-main/core/problem.ts';
import { previewImport } from '../../../src-main/features/exchange/preview.ts';
import { langSet, tbx, tmx } from '../../formats/reading.ts';
import { entry } from '../../termbase/fixture.ts';
import { desk } from './desk.ts';

const RUNS = { seed: 7, numRuns: Number(process.env.TERMWRIGHT_TEST_RUNS ?? 80) };
const SPLINTERS = [
  '"',
  '\t',
  '\n',
  '\r',
  ',',
  ';',
  '<',
  '>',
  '&',
  '/>',
  '</tig>',
  '<term/>',
  '\0',
  '\xff',
  '\xc3',
  '#',
  '-',
  '9999999999',
  '[',
  ']',
  '(',
  ' ',
  'id',
  '__proto__',
  'constructor',
  '',
];
const edits = fc.array(
  fc.record({
    at: fc.nat(),
    cut: fc.constantFrom(0, 0, 1, 2, 9, 60),
    splinter: fc.constantFrom(...SPLINTERS),
  }),
  { minLength: 1, maxLength: 3 },
);

function damaged(bytes: Uint8Array, made: { at: number; cut: number; splinter: string }[]) {
  let text = strFromU8(bytes, true);
  for (const { at, cut, splinter } of made)
    text = text.slice(0, at % (text.length + 1)) + splinter + text.slice((at % (text.length + 1)) + cut);
  return Buffer.from(text, 'latin1');
}

/** The file is imported, or refused with a message and without a trace. Anything else is thrown on. */
function survives(base: ReturnType<typeof desk>, bytes: Uint8Array, settings = {}) {
  const count = () =>
    base.db
      .prepare(
        'SELECT (SELECT count(*) FROM terms) + (SELECT count(*) FROM segment) + (SELECT count(*) FROM inflections)',
      )
      .pluck()
      .get() as number;
  const before = count();
  let added = 0;
  try {
    const report = base.import(bytes, settings);
    added = report.terms + report.inflections;
    if (report.segments > 0) added = count() - before;
    previewImport(base.ctx, { source: { name: 'glossary', content: { bytes }, settings } });
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
  }
  expect(count()).toBe(before + added);
}

test.each([
  [
    'TBX',
    tbx(
      `<termEntry id="1"><descripGrp><descrip type="definition">bone</descrip></descripGrp>${langSet('en', 'rib', '<transacGrp><transac type="transactionType">origination</transac></transacGrp>')}${langSet('fr', 'côte')}</termEntry><termEntry>${langSet('en', 'hip')}</termEntry>`,
    ),
  ],
  [
    'MultiTerm',
    '<mtf><conceptGrp><concept>1</concept><languageGrp><language type="English" lang="EN"/><termGrp><term>rib</term></termGrp></languageGrp></conceptGrp></mtf>',
  ],
  [
    'TMX',
    tmx([
      { en: 'rib<ph>x</ph>', fr: 'côte' },
      { en: 'hip', fr: 'hanche' },
    ]),
  ],
  [
    'XLIFF',
    '<xliff><file source-language="en" target-language="fr"><trans-unit><source>A rib.</source><target>Une côte.</target></trans-unit></file></xliff>',
  ],
  [
    'CSV',
    'Title\nid,English (UK),Term [fr],status:fr,note\n1,"rib, left",côte,preferred,"a\nb"\n2,hip,hanche,,\n',
  ],
  ['tab-separated text', 'rib\tcôte\tnote\n"hip"\thanche\n'],
  ['UTX', '#UTX-S 1.01; en-US/ja-JP; 2020\n#src\ttgt\tsrc:pos\nrib\t肋骨\tnoun\n'],
  [
    'babelon',
    'subject_id\tpredicate_id\tsource_value\ttranslation_language\ttranslation_value\nHP:1\trdfs:label\tRib\tfr\tCôte\n',
  ],
  ['inflections', 'artery\tarteries\tN;PL\nvein\tveins\tN;PL\n'],
])('damaged %s is imported whole or refused cleanly', async (_, text) => {
  const base = desk();
  const settings = fc.constantFrom({}, { from: 'en', to: 'fr' });
  await fc.assert(
    fc.property(edits, settings, (made, chosen) => survives(base, damaged(Buffer.from(text), made), chosen)),
    RUNS,
  );
});

test('a workbook damaged inside or out is imported whole or refused cleanly', async () => {
  const { bytes } = desk([entry('rib', 'côte'), entry('hip', 'hanche')]).export('a.xlsx');
  const parts = unzipSync(bytes);
  const base = desk();
  const property = fc.property(
    edits,
    fc.constantFrom(...Object.keys(parts).filter((path) => path.startsWith('xl'))),
    (made, path) => {
      survives(base, damaged(bytes, made));
      survives(
        base,
        damaged(
          bytes,
          made.map((edit) => ({ ...edit, cut: edit.splinter.length })),
        ),
      );
      survives(base, zipSync({ ...parts, [path]: damaged(parts[path], made) }));
    },
  );
  await fc.assert(property, RUNS);
});

test('random bytes are imported whole or refused cleanly', async () => {
  const base = desk();
  await fc.assert(
    fc.property(fc.uint8Array({ maxLength: 300, size: 'max' }), (bytes) =>
      survives(base, bytes, { from: 'en', to: 'fr' }),
    ),
    RUNS,
  );
});
