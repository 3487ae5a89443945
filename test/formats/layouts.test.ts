import { describe, expect, test } from 'vitest';
import { langSet, read, tbx } from './reading.ts';
import { xlsx } from './workbook-fixture.ts';

const EN_FR = { from: 'en', to: 'fr' };
const SPLEEN = [['en:spleen', 'fr:rate']];
const statusesOf = (text: string) =>
  read(text).entries.map(({ terms }) => terms.map(({ status }) => status ?? '-').join(' '));

describe('headings in two rows', () => {
  test.each([
    [
      'roles over languages',
      'Term,,Definition,,Note\nEnglish,French,English,French,\nspleen,rate,an organ,un organe,left\n',
    ],
    [
      'languages over roles',
      'English,,French,,Note\nTerm,Definition,Term,Definition,\nspleen,an organ,rate,un organe,left\n',
    ],
    ['no word above the terms', ',,Definition,,Note\nEN,FR,EN,FR,\nspleen,rate,an organ,un organe,left\n'],
  ])('%s', (_, text) => {
    expect(read(text)).toMatchObject({
      terms: SPLEEN,
      skipped: [],
      entries: [{ definitions: { en: 'an organ', fr: 'un organe' }, note: 'left' }],
    });
  });

  test('sides over languages, a word that we do not know, and a heading merged over both rows', () => {
    expect(read('Source,Target\nEnglish,French\nspleen,rate\n')).toMatchObject({
      terms: SPLEEN,
      skipped: [],
    });
    const rows = [
      ['ID', 'Term', null, 'Old wording'],
      [null, 'English', 'French', 'English', 'French'],
      ['7', 'spleen', 'rate', 'milt', 'ratelle'],
    ];
    expect(read(xlsx(rows, { merges: ['A1:A2', 'B1:C1', 'D1:E1'] }))).toMatchObject({
      terms: SPLEEN,
      entries: [{ externalId: '7', terms: [{ fields: [{ name: 'Old wording', value: 'milt' }] }, {}] }],
    });
  });

  test('a line about the file above the headings is no part of them', () => {
    expect(read('Subject,Anatomy\nEnglish,French\nspleen,rate\n')).toMatchObject({
      terms: SPLEEN,
      skipped: { length: 1 },
    });
  });
});

test("IATE's CSV, in any order of rows", () => {
  const rows = [
    '1|health|en|spleen|Term|Preferred',
    '1|health|fr|<i>rate</i>|Term|Obsolete',
    '2|health|en|gum|Term|',
    '2|health|fr|gencive|Term|',
  ];
  for (const order of [
    [0, 1, 2, 3],
    [0, 2, 1, 3],
  ]) {
    const found = read(
      ['E_ID|E_DOMAINS|L_CODE|T_TERM|T_TYPE|T_EVALUATION', ...order.map((index) => rows[index])].join('\n'),
    );
    expect(found).toMatchObject({
      terms: [...SPLEEN, ['en:gum', 'fr:gencive']],
      questions: [],
      warnings: [],
    });
    expect(found.entries[0]).toEqual({
      externalId: '1',
      subject: 'health',
      terms: ['preferred', 'deprecated'].map((status) =>
        expect.objectContaining({ status, fields: [{ name: 'T_TYPE', value: 'Term' }] }),
      ),
    });
  }
});

test("Glossary Converter's headings say whose each column is", () => {
  const [entry] = read(
    '>>L<<English\t>>E<<Note\t>>L<<French (Canada)\t>>T<<Note\nspleen\tof all\trate\tof one\n',
  ).entries;
  expect(entry).toEqual({
    note: 'of all',
    terms: [
      { language: 'en', text: 'spleen' },
      { language: 'fr-CA', text: 'rate', note: 'of one' },
    ],
  });
});

test.each([
  'spleen,rate,EN,FR\ngum,Zahnfleisch,EN,DE\n',
  'en\tspleen\tfr\trate\nen\tgum\tde\tZahnfleisch\n',
  'source_lang,target_lang,source,target\nen,fr,spleen,rate\nen,de,gum,Zahnfleisch\n',
  'Term,Translation,Source language,Target language\nspleen,rate,English,French\ngum,Zahnfleisch,English,German\n',
  'Source,Target,Language\nspleen,rate,fr\ngum,Zahnfleisch,de\n',
])('a language named in each row outranks the chosen one: %j', (text) => {
  expect(read(text, EN_FR)).toMatchObject({
    terms: [...SPLEEN, ['en:gum', 'de:Zahnfleisch']],
    questions: [],
  });
});

test('a flag forbids its whole row, but not what the row shares with a good one', () => {
  expect(statusesOf('Blacklist,en,fr\nyes,milt,ratelle\nno,spleen,rate\n')).toEqual([
    'deprecated deprecated',
    '- -',
  ]);
  expect(statusesOf('en,fr,de,Do not use\nmilt,ratelle,Milze,x\n')).toEqual([
    'deprecated deprecated deprecated',
  ]);
  expect(statusesOf('en,fr,de,Status\nspleen,ratelle,Milze,obsolete\n')).toEqual(['- deprecated deprecated']);
  expect(statusesOf('id,en,fr,forbidden\n1,spleen,rate,\n1,spleen,ratelle,TRUE\n')).toEqual([
    '- - deprecated',
  ]);
  expect(statusesOf('id,en,fr,forbidden\n1,spleen,ratelle,TRUE\n1,spleen,rate,\n')).toEqual([
    '- deprecated -',
  ]);
  expect(statusesOf('en,fr,forbidden\nspleen,rate,ratelle\n')).toEqual(['- - deprecated']);
});

test.each([
  ['Angol,Francia', ['en', 'fr']],
  ['Română,Engleză', ['ro', 'en']],
  ['Angleščina,Nemščina', ['en', 'de']],
  ['Deutsch,Englischer Begriff', ['de', 'en']],
  ['Termin polski,Termin angielski', ['pl', 'en']],
])("headings in the user's own language: %s", (headings, languages) => {
  expect(read(`${headings}\nfirst,second\n`)).toMatchObject({
    terms: [[`${languages[0]}:first`, `${languages[1]}:second`]],
    questions: [],
  });
});

test('one heading that names a chosen language is enough to ask about the other', () => {
  expect(read('Svenska,Utländska\nmjälte,spleen\n', { from: 'en', to: 'sv' }).questions.join()).toContain(
    '"Utländska"',
  );
});

test.each([
  ['administrativeStatus', 'standardizedTerm-admn-sts', 'preferred'],
  ['administrativeStatus', 'legalTerm-admn-sts', 'preferred'],
  ['normativeAuthorization', 'regulatedTerm', 'preferred'],
  ['normativeAuthorization', 'supersededTerm', 'deprecated'],
  ['language-planningQualifier', 'nonstandardizedTerm', 'admitted'],
  ['language-planningQualifier', 'proposedTerm', undefined],
  ['temporalQualifier', 'outdatedTerm', 'deprecated'],
])('%s %s is %s', (type, value, status) => {
  const xml = tbx(
    `<termEntry>${langSet('en', 'milt', `<termNote type="${type}">${value}</termNote>`)}</termEntry>`,
  );
  expect(read(xml).entries[0].terms[0].status).toBe(status);
});

test('an entry that is itself deprecated has no good terms', () => {
  expect(
    statusesOf(
      tbx(
        `<termEntry><descrip type="Status">Deprecated</descrip>${langSet('en', 'milt')}${langSet('fr', 'ratelle')}</termEntry>`,
      ),
    ),
  ).toEqual(['deprecated deprecated']);
});

test('a Markdown table gives bare terms, and nothing of what stands around it', () => {
  const { terms, skipped } = read(
    '## Terms\nEnglish | French\n--- | :-:\n**lung** | [poumon](x.md)\n`HLA-B*57` | _a_ ~~old~~\n\nThanks!\n| A | B |\n|--|--|\n| x | y |',
  );
  expect(terms).toEqual([
    ['en:lung', 'fr:poumon'],
    ['en:HLA-B*57', 'fr:a'],
  ]);
  expect(skipped.map(({ where }) => where)).toEqual(['line 1', 'line 7', 'line 8', 'line 10']);
});

test('language codes are never taken for terms', () => {
  expect(read('src_lang,tgt_lang,src_sentence,tgt_sentence\nen_XX,de_DE,lung,Lunge').terms).toEqual([
    ['en:lung', 'de-DE:Lunge'],
  ]);
  expect(read('source_lang,target_lang,this,that\nen,de,lung,Lunge\nen,de,rib,Rippe').questions).toEqual([
    expect.stringContaining('--columns'),
  ]);
});

test("rows go together by the concept's id and not their own, and an inactive one is deprecated", () => {
  const { entries } = read(
    'id,active,concept_id,lang,term\n1,1,70,en,lung\n2,1,71,en,rib\n3,0.0,70,fr,mou\n4,1,70,fr,poumon',
  );
  expect(entries.map(({ terms }) => terms.map(({ text, status }) => status ?? text))).toEqual([
    ['lung', 'deprecated', 'poumon'],
    ['rib'],
  ]);
});

test('"Term" before named languages holds the source language, unless that has a column', () => {
  const table = 'Term,de,fr\nlung,Lunge,poumon';
  expect(read(table, { from: 'en' }).terms).toEqual([['en:lung', 'de:Lunge', 'fr:poumon']]);
  expect(read(table, { from: 'de-AT' }).terms).toEqual([['de:Lunge', 'fr:poumon']]);
});

test.each([
  ['rash\t皮疹、红疹', ['皮疹', '红疹']],
  ['lip and tongue\t唇、舌', ['唇、舌']],
  ['cancer at three sites\t唇、口腔和咽癌', ['唇、口腔和咽癌']],
  ['cardiopulmonary function\t心、肺功能', ['心、肺功能']],
  ['MRI\t磁共振成像（MRI）', ['磁共振成像', 'MRI']],
])('a Chinese cell is taken apart where it holds synonyms: %s', (row, terms) => {
  expect(read(`en\tzh\n${row}`).terms[0].slice(1)).toEqual(terms.map((term) => `zh:${term}`));
});

test('commas and bare slashes are warned of, and split only when asked', () => {
  const table = 'en\tde\nrash\tAusschlag, Exanthem\nfever\tFieber/Pyrexie\nblood sugar\tmg/dl';
  expect(read(table).warnings).toEqual([
    expect.stringMatching(/2 cells may hold alternatives.*--split comma/),
  ]);
  expect(read(table, { split: ['comma'] }).terms.map(({ length }) => length)).toEqual([3, 3, 2]);
});
