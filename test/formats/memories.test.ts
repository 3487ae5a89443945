import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readDocument } from '../../src-main/formats/documents/document.ts';
import { bytesSource } from '../../src-main/formats/source.ts';
import { withoutForbidden } from '../../src-main/formats/xml/repair.ts';
import { docx } from '../features/scan/fixture.ts';
import { read, tmx } from './reading.ts';

const xliff = (units: string, namespaces = '') =>
  `<xliff version="1.2" ${namespaces}><file source-language="en" target-language="fr"><body>${units}</body></file></xliff>`;
const unit = (attributes: string, target = '<target>Respirez.</target>', rest = '') =>
  `<trans-unit ${attributes}><source>Breathe in now.</source>${target}${rest}</trans-unit>`;

describe('inline tags', () => {
  test.each([
    ['Sit down<ph>\\par </ph>Breathe', 'Sit down Breathe'],
    ['Sit down<ph type="1" x="1"/>Breathe', 'Sit down Breathe'],
    ['Sit.<x id="1"/>Breathe<x id="2"/>.', 'Sit. Breathe.'],
    ['Sit<ept i="1">&lt;/li&gt;</ept><bpt i="2">&lt;li&gt;</bpt>Breathe', 'Sit Breathe'],
    ['<bpt i="1">{\\b </bpt>hyper<ept i="1">}</ept>tension', 'hypertension'],
    ['hyper<ph>\\-</ph>tension, T<ph>\\_</ph>cell', 'hypertension, T-cell'],
    ['R<ph>&lt;mq:ch val="&amp;amp;"/&gt;</ph>D', 'R&D'],
    ['10<bpt i="1">&lt;sup&gt;</bpt>9<ept i="1">&lt;/sup&gt;</ept>/L', '10⁹/L'],
    ['a &lt;b&gt;big&lt;/b&gt; cyst&lt;br/&gt;here&amp;nbsp;now', 'a big cyst here now'],
    ['a &lt;f0&gt;big&lt;/f0&gt; cyst&lt;x1/&gt;here', 'a big cyst here'],
    ['p&lt;0.05 and n&gt;3, &lt;LLOQ&gt;, {1}', 'p<0.05 and n>3, <LLOQ>, {1}'],
    ['肾<ph x="1"/>结石', '肾结石'],
  ])('%s', (segment, text) => {
    expect(read(tmx([{ en: segment }])).entries[0].terms[0].text).toBe(text);
  });

  test("Phrase's braces are tags in its own files only", () => {
    const units = unit('', '<target>Un {i&gt;gros&lt;i} kyste{1}ici, 5 m{^&gt;2&lt;^}</target>');
    expect(read(xliff(units, 'xmlns:m="http://www.memsource.com/mxlf/2.0"')).terms[0][1]).toBe(
      'fr:Un gros kyste ici, 5 m²',
    );
    expect(read(xliff(units)).terms[0][1]).toContain('{1}');
  });

  test('a table that serves as a memory loses its tags too', () => {
    expect(read('en\tfr\nA <b>cyst</b>.\tUn<br>kyste.\n', {}, 'memory').terms).toEqual([
      ['en:A cyst.', 'fr:Un kyste.'],
    ]);
  });
});

describe('what nobody stands behind is left out and counted', () => {
  const trados = (attributes: string) =>
    unit('', undefined, `<sdl:seg-defs><sdl:seg id="1" ${attributes}/></sdl:seg-defs>`);
  test.each([
    [trados('conf="RejectedSignOff" locked="true"'), /rejected/],
    [trados('conf="Draft"'), /--unconfirmed/],
    [trados('origin="mt"'), /--unconfirmed/],
    [unit('mq:status="PreTranslated"'), /--unconfirmed/],
    [unit('mq:status="Rejected"'), /rejected/],
    [unit('m:confirmed="0"'), /--unconfirmed/],
    [unit('', '<target state="needs-review-translation">Respirez.</target>'), /--unconfirmed/],
    [
      unit('', '<target state="translated" state-qualifier="rejected-grammar">Respirez.</target>'),
      /rejected/,
    ],
    [unit('', '<target>Breathe in now.</target>'), /copy of the source/],
    [unit('mq:locked="locked" translate="no"', ''), /not translated/],
  ])('%s', (units, reason) => {
    expect(read(xliff(units))).toMatchObject({
      entries: [],
      skipped: [{ reason: expect.stringMatching(reason) }],
    });
  });

  test.each([
    trados('conf="ApprovedSignOff"'),
    trados('locked="true"'),
    unit('translate="no"'),
    unit('m:confirmed="0" m:locked="true"'),
    unit('mq:status="Proofread"'),
  ])('but %s is kept', (units) => expect(read(xliff(units)).entries).toHaveLength(1));

  test('drafts are taken on request, and tracked deletions never', () => {
    const target = '<target>Respirez<mrk mtype="x-mq-tc" mq:tctype="del"> fort</mrk>.</target>';
    expect(
      read(xliff(unit('mq:status="PartiallyEdited"', target)), { unconfirmed: true }, 'memory'),
    ).toMatchObject({
      terms: [['en:Breathe in now.', 'fr:Respirez.']],
      warnings: [expect.stringContaining('Deletions left out: 1')],
    });
  });
});

test('a Wordfast memory, in UTF-16 and in a code page', () => {
  const text = [
    '%20230301~101010\t%User ID,AB\t%TU=00000003\t%EN-US\t%Wordfast TM v.6\t%FR-01\t%---',
    "20230301~101011\tAB\t0\tEN-US\tSit&tA;down &tB;now&tC;.\tFR-01\tL&'92;été &'26; l&'92;hiver.\tEL",
    'xx230301~101012\tAB\t0\tEN-US\tOld.\tFR-01\tVieux.',
    '20230301~101013\tAB\t0\tEN-US\tNew.\tFR-01\t',
  ].join('\r\n');
  for (const bytes of [
    iconv.encode(text, 'utf-16le', { addBOM: true }),
    iconv.encode(text, 'windows-1252'),
  ]) {
    expect(read(bytes)).toMatchObject({
      kind: 'memory',
      questions: [],
      terms: [['en-US:Sit down now.', 'fr:L’été & l’hiver.']],
      skipped: { length: 2 },
    });
  }
});

test('control characters and HTML entities refuse no file', () => {
  expect(
    read(tmx([{ en: 'T&#30;cell\x02&#0; count&#xb;now', fr: 'an&eacute;mie&nbsp;&micro;&#xD83D;&#xDE00;' }])),
  ).toMatchObject({
    terms: [['en:T-cell count now', 'fr:anémie µ😀']],
    warnings: expect.arrayContaining([expect.stringContaining('does not allow: 4')]),
  });
  const text = 'a&amp;&#x1E;b&#xE9;&#11;';
  for (let cut = 0; cut < text.length; cut++)
    expect([...withoutForbidden([text.slice(0, cut), text.slice(cut)], () => {})].join('')).toBe(
      'a&amp;-b&#xE9; ',
    );
});

test('a Word document is scanned as it looks', () => {
  const run = (text: string, format = '') => `<w:r><w:rPr>${format}</w:rPr><w:t>${text}</w:t></w:r>`;
  const body = [
    `${run('2 ')}<w:r><w:sym w:font="Symbol" w:char="F06D"/></w:r>${run('g of ')}${run('a', '<w:rFonts w:ascii="Symbol"/>')}${run('-interferon')}`,
    run('10') +
      run('6', '<w:vertAlign w:val="superscript"/>') +
      run(' old', '<w:strike/>') +
      run(' cells', '<w:strike w:val="0"/>') +
      run(' secret', '<w:vanish/>'),
  ];
  const diagram = '<dgm:dataModel><dgm:t><a:p><a:r><a:t>bone scan</a:t></a:r></a:p></dgm:t></dgm:dataModel>';
  const bytes = docx(body.map((runs) => `<w:p>${runs}</w:p>`).join(''), {
    'word/diagrams/data2.xml': diagram,
    'word/diagrams/drawing2.xml': diagram,
  });
  expect(readDocument(bytesSource(bytes, 'file'), { language: 'en' }).text).toBe(
    '2 μg of α-interferon\n10⁶ cells\nbone scan',
  );
});

test('French saved in a Chinese code page is not read as Western signs', () => {
  const { text, warnings } = readDocument(
    bytesSource(iconv.encode('Une anémie sévère est décelée. 贫血', 'gbk'), 'file'),
    { language: 'fr' },
  );
  expect([text, warnings.join()]).toEqual([
    'Une anémie sévère est décelée. 贫血',
    expect.stringContaining('gb18030'),
  ]);
});
