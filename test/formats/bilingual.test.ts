import { describe, expect, test } from 'vitest';
import { segmentsIn } from '../../src-main/formats/bilingual.ts';
import { readDocument } from '../../src-main/formats/documents/document.ts';
import { openGlossary } from '../../src-main/formats/open.ts';
import { bytesSource } from '../../src-main/formats/source.ts';
import { docx } from '../features/scan/fixture.ts';
import { odf, odfTable, wordRun, wordTable, zipped } from './office-fixture.ts';
import { tmx } from './reading.ts';
import { xlsx } from './workbook-fixture.ts';

type Content = string | Uint8Array;
const sourceOf = (content: Content) => bytesSource(Buffer.from(content), 'ctx');
const scanned = (content: Content) => readDocument(sourceOf(content), { language: 'en', to: 'fr' });

function read(content: Content, direction = { from: 'en', to: 'fr' }) {
  const glossary = openGlossary(sourceOf(content), { ...direction, everySegment: true }, 'memory');
  const found = [...segmentsIn(glossary, direction)];
  const lines = found.map((each) =>
    'reason' in each
      ? `${each.where}: ${each.reason}`
      : `${each.segment} ${each.source} = ${each.fault ?? each.target}`.trim(),
  );
  return { lines, places: found.map(({ where }) => where), warnings: glossary.warnings };
}

const unit = (source: string, target: string, attributes = '') =>
  `<trans-unit><source>${source}</source><target ${attributes}>${target}</target></trans-unit>`;
const xliff = (body: string, header = '', to = 'target-language="fr-FR"') =>
  `<xliff version="1.2"><file source-language="en-GB" ${to}><header>${header}</header><body>${body}</body></file></xliff>`;
const xliff2 = (source: string, data = '') =>
  `<xliff version="2.0" srcLang="en" trgLang="fr"><file><unit><originalData>${data}</originalData><segment><source>${source}</source></segment></unit></file></xliff>`;
const po = (body: string) => `msgid ""\nmsgstr ""\n"Language: fr\\n"\n\n${body}\n`;

function tradosUnit(segments: [mid: string, source: string, target?: string][]) {
  const marks = (side: 1 | 2) =>
    segments
      .map((each) => (each[side] ? `<mrk mtype="seg" mid="${each[0]}">${each[side]}</mrk>` : ''))
      .join(' ');
  const states = segments.map(([mid]) => `<sdl:seg id="${mid.replace('_x0020_', ' ')}" conf="Draft"/>`);
  return `<trans-unit><source>all</source><seg-source>${marks(1)}</seg-source><target>${marks(2)}</target><sdl:seg-defs>${states.join('')}</sdl:seg-defs></trans-unit>`;
}

describe('a scan and a verification read the same segments', () => {
  const rows = [
    ['Shake the vial.', 'Agitez le flacon.'],
    ['Wait a minute.', ''],
    ['Keep it in the dark.', 'Keep it in the dark.'],
  ];
  const table = [['English', 'French'], ...rows];
  const units = xliff(rows.map(([en, fr]) => unit(en, fr)).join(''));
  test.each<[string, Content]>([
    ['XLIFF', units],
    ['a Trados package', zipped({ 'ctx.sdlproj': '<p/>', 'fr-FR/a.sdlxliff': units })],
    ['a memoQ package', zipped({ 'document.mqxliff': units, 'skeleton.xml': '<s/>' })],
    ['TMX', tmx(rows.map(([en, fr]) => ({ en, fr })))],
    ['PO', po(rows.map(([en, fr]) => `msgid "${en}"\nmsgstr "${fr}"`).join('\n\n'))],
    ['Wordfast', rows.map(([en, fr]) => `20240101~101010\tAB\t0\tEN-GB\t${en}\tFR-FR\t${fr}`).join('\n')],
    ['CSV', table.map((row) => row.join(';')).join('\n')],
    [
      'Markdown',
      table
        .map((row) => `| ${row.join(' | ')} |`)
        .toSpliced(1, 0, '|---|---|')
        .join('\n'),
    ],
    ['a workbook', xlsx(table)],
    ['a table in Word', docx(wordTable(table))],
    ['a table in ODT', odf('text', odfTable(table))],
    ['ODS', odf('spreadsheet', odfTable(table))],
  ])('of %s', (_, content) => {
    expect(read(content).lines).toEqual(rows.map(([en, fr], at) => `${at + 1} ${en} = ${fr}`.trim()));
    expect(scanned(content).text).toBe(rows.map(([en]) => en).join('\n'));
  });
});

describe('numbers are those of the tool', () => {
  test('Trados keeps them through merges, splits and untranslated paragraphs', () => {
    const body =
      tradosUnit([
        ['1', 'One.'],
        ['2', 'Two.'],
      ]) +
      tradosUnit([
        ['4_x0020_a', 'Four,', 'Quatre,'],
        ['4_x0020_b', 'split.', 'coupé.'],
        ['7', 'Seven.', 'Sept.'],
      ]);
    expect(read(xliff(body)).lines).toEqual([
      '1 One. =',
      '2 Two. =',
      '4 Four, = Quatre,',
      '4 split. = coupé.',
      '7 Seven. = Sept.',
    ]);
  });

  test('memoQ gives them as ids', () => {
    const body = unit('Dose', 'Dose').replace('<trans-unit', '<trans-unit id="12" mq:status="Edited"');
    expect(read(xliff(body)).lines).toEqual(['12 Dose = Dose']);
  });

  test('a segment of nothing but a tag has one, and layout has none', () => {
    const layout = '<trans-unit translate="no"><source>css</source></trans-unit>';
    expect(read(xliff(layout + unit('<x id="1"/>', '<x id="1"/>') + unit('Lung', 'Poumon'))).lines).toEqual([
      '2 Lung = Poumon',
    ]);
  });

  test('PO counts its messages in the order of the file, whatever their context', () => {
    const body = ['msgid "b"', 'msgctxt "menu"\nmsgid "a"', 'msgid "10"', 'msgid ""\n"b"'].map(
      (head, at) => `${head}\nmsgstr "t${at}"`,
    );
    expect(read(po(body.join('\n\n'))).lines).toEqual(['1 b = t0', '2 a = t1', '3 10 = t2', '4 b = t3']);
  });

  test('a row that cannot be read keeps its own, and rows under one id stay apart', () => {
    expect(read('id,en,fr\nA,Lung,Poumon\nB,Rib, left,Côte\nA,Eye,Œil\nA,Ear,Œil').lines).toEqual([
      '1 Lung = Poumon',
      expect.stringMatching(/^line 3: it has 4 cells/),
      '3 Eye = Œil',
      '4 Ear = Œil',
    ]);
  });
});

describe('raised digits stay raised', () => {
  const formats = `<fmt-defs><fmt-def id="1"><value key="TextPosition">Superscript</value></fmt-def><fmt-def id="2"><value key="FontName">Symbol</value></fmt-def></fmt-defs>
    <tag-defs><tag id="a"><bpt>&lt;cf style="Power"&gt;</bpt><fmt id="1"/></tag><tag id="b"><bpt>&lt;sup&gt;</bpt></tag>
    <tag id="c"><bpt>&lt;cf&gt;</bpt><fmt id="2"/></tag><tag id="d"><bpt>&lt;cf superscript=False&gt;</bpt></tag><tag id="e"><ph>&lt;nonbreakinghyphen/&gt;</ph></tag></tag-defs>`;
  const data = '<data id="d1">&lt;sup&gt;</data><data id="d2">&lt;/sup&gt;</data>';
  test.each([
    ["by Trados's format", xliff(unit('10<g id="a">6</g> cells', ''), formats)],
    ["by Trados's tag", xliff(unit('10<g id="b">6</g> cells', ''), formats)],
    [
      'by the data of a pair in XLIFF 2',
      xliff2('10<pc dataRefStart="d1" dataRefEnd="d2">6</pc> cells', data),
    ],
    ['by the data of its two ends', xliff2('10<sc dataRef="d1"/>6<ec dataRef="d2"/> cells', data)],
    ['by its format style', xliff2('10<pc fs:fs="sup">6</pc> cells')],
    ['by its subtype', xliff2('10<pc type="fmt" subType="my:superscript">6</pc> cells')],
    [
      'between two lone tags',
      xliff(unit('10<x equiv-text="&lt;sup>"/>6<x equiv-text="&lt;/sup>"/> cells', '')),
    ],
    ['between bx and ex', xliff(unit('10<bx ctype="x-superscript"/>6<ex/> cells', ''))],
  ])('%s', (_, content) => expect(read(content).lines).toEqual(['1 10⁶ cells =']));

  test("and Trados's other tags mean what they show", () => {
    const source = '1<g id="d">0</g> <g id="c">m</g>g, 2<x id="e"/>5';
    expect(read(xliff(unit(source, ''), formats)).lines).toEqual([
      expect.stringMatching(/^1 10 [µμ]g, 2-5 =$/),
    ]);
  });
});

test('a target marked new is read, unless it is the source itself', () => {
  const body = [
    unit('2 mg', '20 mg', 'state="new"'),
    unit('Lung', 'Lung', 'state="new"'),
    unit('Rib', 'Os', 'state="x-rejected"'),
  ];
  expect(read(xliff(body.join(''))).lines).toEqual([
    '1 2 mg = 20 mg',
    '2 Lung = the segment is not translated',
    '3 Rib = its translation was rejected',
  ]);
});

test('text inside a tag is paired by its tag, in XLIFF and in TMX', () => {
  const tags = (key: string, ...texts: [number, string][]) =>
    texts.map(([id, text]) => `<ph ${key}="${id}">&lt;img alt="<sub>${text}</sub>"></ph>`).join('');
  const sides = (key: string) => ({
    en: `See${tags(key, [1, 'lung'], [2, 'rib'], [3, 'eye'])}`,
    fr: `Voir${tags(key, [3, 'œil'], [1, 'poumon'])}`,
  });
  const lines = ['1 See = Voir', '1 lung = poumon', '1 rib =', '1 eye = œil'];
  expect(read(xliff(unit(sides('id').en, sides('id').fr))).lines).toEqual(lines);
  expect(read(tmx([sides('x')])).lines).toEqual(lines);
});

describe('PO', () => {
  const plural = (...forms: string[]) =>
    po(
      `msgid "a drop"\nmsgid_plural "drops"\n${forms.map((form, at) => `msgstr[${at}] "${form}"`).join('\n')}`,
    );
  test('each plural form stands beside the source form that it renders', () => {
    expect(read(plural('A', 'B', '')).lines).toEqual(['1 a drop = A', '1 drops = B', '1 drops =']);
    expect(read(plural('A')).lines).toEqual(['1 drops = A']);
    expect(scanned(plural('A', 'B', 'C')).text).toBe('a drop\ndrops');
  });

  test.each([
    ['Blo&od', 'Sang (&S)', 'Blood = Sang'],
    ['_Blood', 'S_ang', 'Blood = Sang'],
    ['H&E stain', 'Salt & water', 'H&E stain = Salt & water'],
    ['dose_id', 'x?a=1&b=2', 'dose_id = x?a=1&b=2'],
  ])('an access key is no part of %s', (source, target, line) => {
    expect(read(po(`msgid "${source}"\nmsgstr "${target}"`)).lines).toEqual([`1 ${line}`]);
  });
});

test('of a package, the files for the target language are read, and the others are named', () => {
  const file = (target: string, to = '') => xliff(unit('Lung', target), '', to && `target-language="${to}"`);
  const content = zipped({
    'ctx.sdlproj': '<p/>',
    'en-GB/A.sdlxliff': file(''),
    'de-DE/A.sdlxliff': file('Lunge', 'de-DE'),
    'fr-FR/A.sdlxliff': file('Poumon', 'fr-FR'),
    'fr-FR/B.sdlxliff': file('Mou', 'fr-FR'),
  });
  expect(read(content)).toEqual({
    lines: ['1 Lung = Poumon', '1 Lung = Mou'],
    places: ['fr-FR/A.sdlxliff, line 1', 'fr-FR/B.sdlxliff, line 1'],
    warnings: [expect.stringContaining('--to de-DE')],
  });
});

describe('a table with more than one translation', () => {
  test.each(['French (revised)', 'Corrected translation'])('"%s" takes the place of the first', (heading) => {
    const { lines, warnings } = read(
      `English\tFrench\t${heading}\tReviewed\nA lung\tUn mou\tUn poumon\tyes\nA rib\tUne côte\t\tyes`,
    );
    expect(lines).toEqual(['1 A lung = Un poumon', '2 A rib = Une côte']);
    expect(warnings).toEqual([expect.stringContaining(`"${heading}" was read in place of "French"`)]);
  });

  test('two of equal rank are each read, and a back-translation is not', () => {
    const { lines, places } = read('en\tfr-FR\tfr-CA\ten\nLung\tPoumon\tMou\tSoft');
    expect(lines).toEqual(['1 Lung = Poumon', '1 Lung = Mou']);
    expect(places[1]).toBe('line 2, column "fr-CA"');
  });
});

describe('a table for review in Word', () => {
  const styled = (text: string, style: string) => wordRun(text, `<w:rStyle w:val="${style}"/>`);
  const styles = {
    'word/styles.xml':
      '<w:styles><w:style w:styleId="Power"><w:rPr><w:vertAlign w:val="superscript"/></w:rPr></w:style></w:styles>',
  };
  const content = docx(
    `<w:p>${wordRun('Please review')}</w:p>${wordTable([['Client', 'Acme']])}<w:p/>` +
      wordTable([['Segment ID', 'Segment status', 'Source segment', 'Target segment']]) +
      wordTable([
        [
          '4112345678-1234-1234-1234-123456789abc',
          'Draft (0%)',
          styled('&lt;5>', 'Tag') + wordRun('10') + styled('6', 'Power') + styled('&lt;/5>', 'Tag'),
          `<w:del>${wordRun('10')}</w:del><w:ins>${wordRun('106')}</w:ins>`,
        ],
      ]),
    styles,
  );

  test('has its own numbers, no tags, and its changes accepted', () => {
    expect(read(content)).toMatchObject({
      lines: [expect.stringMatching(/^table 1: it has no headings/), '41 10⁶ = 106'],
      places: ['table 1', 'table 2, row 2'],
    });
  });

  test('is scanned without its translation, and with the text around it', () => {
    expect(scanned(content)).toEqual({
      text: 'Please review\nClient\nAcme\n10⁶',
      warnings: ['ctx, table 2, is a bilingual table, so only its English was scanned.'],
    });
  });
});

test('the title of a section has no number, and is scanned', () => {
  const content = xlsx([['#', 'en', 'fr'], ['11', 'Lung', 'Poumon'], ['Bones'], ['14', 'Rib', 'Côte']], {
    merges: ['A3:C3'],
  });
  expect(read(content).lines).toEqual([
    '11 Lung = Poumon',
    expect.stringMatching(/title of a section/),
    '14 Rib = Côte',
  ]);
  expect(scanned(content).text).toBe('Lung\nRib\nBones');
});

test('what only starts like a bilingual table is scanned whole', () => {
  const page = 'English, French\nRest.\nDrink, then eat.\nSleep.';
  expect(scanned(page)).toEqual({ text: page, warnings: [] });
  expect(
    scanned(
      docx(
        wordTable([
          ['English', 'French'],
          ['', 'Poumon'],
        ]),
      ),
    ).text,
  ).toBe('English\nFrench\nPoumon');
});

test.each([
  ['Drug', 'Target'],
  ['No', 'HR'],
])('a table headed %s, %s is in one language, and is scanned whole', (...headings) => {
  expect(scanned(docx(wordTable([headings, ['imatinib', 'kinase']]))).text).toContain('imatinib\nkinase');
});

test.each([
  [docx(`<w:p>${wordRun('Text')}</w:p>`), /without a table \(Word document\)/],
  [zipped({ 'ppt/presentation.xml': '<p/>' }), /is a PowerPoint presentation/],
  [zipped({ 'ctx.sdlproj': '<p/>' }), /Trados package without bilingual files/],
  [
    odf('text', '', '', { 'META-INF/manifest.xml': '<m><manifest:encryption-data/></m>' }),
    /needs a password/,
  ],
])('what cannot be read is called by its name (%#)', (content, message) => {
  expect(() => read(content)).toThrow(message);
});
