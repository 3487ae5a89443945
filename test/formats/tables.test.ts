import { describe, expect, test } from 'vitest';
import { read } from './reading.ts';

const EN_FR = { from: 'en', to: 'fr' };
const CLEAN = [
  ['en:kidney stone', 'fr:calcul rénal'],
  ['en:fever, high', 'fr:fièvre'],
];
const ROWS = 'kidney stone\tcalcul rénal\nfever, high\tfièvre\n';

describe('a file as people save it gives the same terms as a clean one', () => {
  test.each([
    ['commas', 'en,fr\nkidney stone,calcul rénal\n"fever, high",fièvre'],
    ['semicolons', 'en;fr\nkidney stone;calcul rénal\nfever, high;fièvre\n'],
    ['spaces after commas', 'en, fr\nkidney stone, calcul rénal\n "fever, high" , fièvre\n'],
    ["Excel's hint", 'sep=|\nen|fr\nkidney stone|calcul rénal\nfever, high|fièvre\n'],
    ['CRLF', `en\tfr\n${ROWS}`.replaceAll('\n', '\r\n')],
    ['CR', `en\tfr\n${ROWS}`.replaceAll('\n', '\r')],
    ['decomposed accents', `en\tfr\n${ROWS}`.normalize('NFD')],
    [
      'stray spaces',
      ' en \tfr\u00a0\n kidney\u00a0 stone\tcalcul rénal\u200b\nfever, high \t\u202ffièvre\0\n',
    ],
    [
      'empty rows and columns',
      '\n\ten\tfr\t\n\t\t\t\n\tkidney stone\tcalcul rénal\t\n  \n\tfever, high\tfièvre\t\n',
    ],
    ['a title', `Renal glossary, 2024\n\nen\tfr\n${ROWS}`],
    ['export details', `Exported by\tAnna\nDate\t2024-01-02\nEnglish\tFrench\n${ROWS}`],
    ['names', `English\tFrançais\n${ROWS}`],
    ['capitals', `EN\tFR\n${ROWS}`],
    ['bracketed codes', `Term [en]\tTerm [fr]\n${ROWS}`],
    ['a word and a language', `English term\tTerme français\n${ROWS}`],
    ['words of its own', `Disease EN\tDisease FR\n${ROWS}`],
    ['suffixed codes', `label_en\tlabel_fr\n${ROWS}`],
    ['languages above the headings', `English\tFrench\nTerm\tTerm\n${ROWS}`],
    ['headings repeated further down', `en\tfr\n${ROWS}en\tfr\n`],
    ['everything quoted', '"en"\t"fr"\n"kidney stone"\t"calcul rénal"\n"fever, high"\t"fièvre"\n'],
    ["Excel's quoting in tabs", 'en\tfr\nkidney stone\tcalcul rénal\n"fever, high"\tfièvre\n'],
    ['a code fence', `\`\`\`tsv\nen\tfr\n${ROWS}\`\`\`\n`],
  ])('%s', (_, text) => {
    expect(read(text)).toMatchObject({ terms: CLEAN, questions: [], warnings: [] });
  });

  test.each([
    ['no headings', ROWS],
    ['source and target', `Source\tTarget\n${ROWS}`],
    ['term and translation', `Term\tTranslation\n${ROWS}`],
    ['an OmegaT comment', `# Glossary -*- coding: utf-8 -*-\n${ROWS}`],
    ['codes first', '1\tkidney stone\tcalcul rénal\n2\tfever, high\tfièvre\n'],
    ['semicolons', 'kidney stone;calcul rénal\nfever, high;fièvre\n'],
  ])('%s, once the languages are chosen', (_, text) => {
    expect(read(text).questions.join()).toContain('--from and --to');
    expect(read(text, EN_FR)).toMatchObject({ terms: CLEAN, questions: [] });
  });
});

describe('quotation marks', () => {
  test.each(['"Kissing" spine', '"Maladie"', '5" disk', '"unclosed', 'closed"', '"a" and "b"', '"'])(
    '%s is literal in tab-separated text',
    (term) => {
      const { terms } = read(`id\ten\tfr\nA1\t${term}\tun\nA2\ttwo\t${term}\nA3\tthree\ttrois"\n`);
      expect(terms).toEqual([
        [`en:${term}`, 'fr:un'],
        ['en:two', `fr:${term}`],
        ['en:three', 'fr:trois"'],
      ]);
    },
  );

  test.each(['\t', ','])(
    'a quoted cell may hold quotes and lines, and later rows keep their numbers (%j)',
    (delimiter) => {
      const { entries, skipped } = read(
        'en,fr,note\n"a ""b""",c,"one\n\ntwo"\nd,#N/A,\n'.replaceAll(',', delimiter),
      );
      expect(entries[0]).toMatchObject({ note: 'one\n\ntwo', terms: [{ text: 'a "b"' }, { text: 'c' }] });
      expect(skipped).toEqual([{ where: 'line 5', reason: 'column B holds the spreadsheet error #N/A' }]);
    },
  );

  test('an unclosed quote or an unquoted comma costs its own row only, and is reported', () => {
    const { terms, skipped } = read('en,fr\n"open,ouvert\nfever, high,fièvre\nrib,côte\n');
    expect(terms).toEqual([['en:rib', 'fr:côte']]);
    expect(skipped.map(({ where }) => where)).toEqual(['line 2', 'line 3']);
  });
});

describe('columns', () => {
  test('id is the concept id, unless the user or the heading says Indonesian', () => {
    expect(read('id\ten\tfr\nD01\trib\tcôte\n').entries[0].externalId).toBe('D01');
    expect(read('id\ten\tfr\nrib\trib\tcôte\n').entries[0].externalId).toBe('rib');
    expect(read('id\ten\tid\nD01\trib\trusuk\n').terms).toEqual([['en:rib', 'id:rusuk']]);
    expect(read('id\ten\tfr\nrusuk\trib\tcôte\n', { from: 'en', to: 'id' }).terms[0]).toContain('id:rusuk');
    expect(read('en\tid\nrib\trusuk\n')).toMatchObject({
      terms: [['en:rib', 'id:rusuk']],
      warnings: [expect.stringContaining('Indonesian')],
    });
  });

  test('No is a row number over numbers, and Norwegian over words', () => {
    expect(read('No\ten\tfr\n1\trib\tcôte\n').terms).toEqual([['en:rib', 'fr:côte']]);
    expect(read('no\ten\tfr\nribbein\trib\tcôte\n').terms[0]).toContain('no:ribbein');
  });

  test('terms that look like language codes are not taken for headings', () => {
    expect(read('rib\tcôte\nfever\tfièvre\nMS\tSM\nEnglish\tanglais\n', EN_FR).terms).toHaveLength(4);
    expect(read('kde\tkoo moo\nrib\tcôte\n', EN_FR)).toMatchObject({ questions: [], entries: { length: 2 } });
    expect(read('MS\tSM\nrib\tcôte\n', EN_FR).questions.join()).toContain('--header-row');
    expect(read('MS\tSM\nrib\tcôte\n', { ...EN_FR, headerRow: 0 }).terms[0]).toEqual(['en:MS', 'fr:SM']);
  });

  test('reading a first row as terms is a guess, and is stated', () => {
    expect(read('Mot\tMachin\nrib\tcôte\n', EN_FR).warnings.join()).toContain('--header-row 1');
    expect(read('Mot\tMachin\nrib\tcôte\n', { ...EN_FR, headerRow: 1, columns: ['en', 'fr'] }).terms).toEqual(
      [['en:rib', 'fr:côte']],
    );
  });

  test('a title above a table without headings is reported, not imported', () => {
    expect(read('Bones\n\nrib\tcôte\n', EN_FR)).toMatchObject({
      terms: [['en:rib', 'fr:côte']],
      skipped: [{ where: 'line 1' }],
    });
  });

  test('columns full of language codes are not taken for headings', () => {
    expect(read('a\tb\tc\td\nen\tfr\trib\tcôte\nen\tfr\thip\thanche\n').table?.headerRow).toBe(0);
  });

  test('a second language that is not understood is a question', () => {
    expect(read('en\tFrnch\nrib\tcôte\n', EN_FR).questions.join()).toMatch(/"Frnch".*--columns/);
    expect(read('Term en\tTerm [Zh Cn]\tJP\nrib\t肋\t肋骨\n').terms).toEqual([
      ['en:rib', 'zh-CN:肋', 'ja:肋骨'],
    ]);
  });

  test('columns that are kept as fields are named', () => {
    expect(read('en,fr,Germn\nrib,côte,Rippe\n').warnings.join()).toMatch(/extra fields: "Germn".*--columns/);
  });

  test('two delimiters that fit equally are a question', () => {
    expect(read('a,b;c\nd,e;f\n', EN_FR).questions.join()).toContain('--delimiter');
    expect(read('a,b;c\nd,e;f\n', { ...EN_FR, delimiter: ';' }).terms[0]).toEqual(['en:a,b', 'fr:c']);
  });

  test('the user can say what each column holds', () => {
    const { entries } = read('x\tcôte\trib\tbone\n', {
      columns: ['-', 'French', { role: 'term', language: 'en' }, 'definition:en'],
    });
    expect(entries).toEqual([
      {
        definitions: { en: 'bone' },
        terms: [
          { language: 'fr', text: 'côte' },
          { language: 'en', text: 'rib' },
        ],
      },
    ]);
    expect(() => read('a\tb\n', { columns: ['en', 'banana'] })).toThrow(/"banana" does not say/);
  });

  test('details find their homes, and unknown columns are kept', () => {
    const [entry] = read(
      'Domain,English,French,Synonyms (French),Status,POS,Source,Client,alt\nbones,rib,côte,os costal; arc,preferred,n.,Gray,ACME,x\n',
    ).entries;
    expect(entry).toEqual({
      subject: 'bones',
      fields: [
        { name: 'Source', value: 'Gray' },
        { name: 'Client', value: 'ACME' },
        { name: 'alt', value: 'x' },
      ],
      terms: [
        { language: 'en', text: 'rib', partOfSpeech: 'noun' },
        { language: 'fr', text: 'côte', partOfSpeech: 'noun', status: 'preferred' },
        { language: 'fr', text: 'os costal' },
        { language: 'fr', text: 'arc' },
      ],
    });
  });

  test('rows under one id are one concept, also with a row for each language', () => {
    expect(read('id,en,fr\nC1,rib,côte\nC1,costa,côte\nC2,hip,hanche\n').terms).toEqual([
      ['en:rib', 'fr:côte', 'en:costa'],
      ['en:hip', 'fr:hanche'],
    ]);
    expect(read('id,language,term\n1,en,rib\n1,French,côte\n2,en,hip\n').terms).toEqual([
      ['en:rib', 'fr:côte'],
      ['en:hip'],
    ]);
  });
});

describe("tools' layouts", () => {
  test('memoQ', () => {
    const [entry] = read(
      'Entry_ID;Entry_Subject;Entry_Note;English_United_States_Def;English_United_States;Term_Info;Term_Example;French_Def;French;Term_Info;Term_Example;French;Term_Info;Term_Example\n' +
        '0;Anatomy;Checked;A curved bone;rib;CasePermissive;A broken rib;Un os;côte;;;côtelette;"HalfPrefix;NonTerm";\n',
    ).entries;
    expect(entry).toMatchObject({
      externalId: '0',
      subject: 'Anatomy',
      note: 'Checked',
      definitions: { 'en-US': 'A curved bone', fr: 'Un os' },
      terms: [
        { language: 'en-US', text: 'rib', context: 'A broken rib' },
        { text: 'côte' },
        { text: 'côtelette', status: 'deprecated' },
      ],
    });
    expect(entry.terms[1].status).toBeUndefined();
  });

  test('Phrase', () => {
    const [entry] = read(
      'CID,concept_domain,concept_definition,TID,en_gb,forbidden,preferred,TID,cs,forbidden,preferred\nk1,Anatomy,A bone,t1,rib,false,true,t2,žebro,true,false\n',
    ).entries;
    expect(entry).toEqual({
      externalId: 'k1',
      subject: 'Anatomy',
      definition: 'A bone',
      terms: [
        { language: 'en-GB', text: 'rib', status: 'preferred', fields: [{ name: 'TID', value: 't1' }] },
        { language: 'cs', text: 'žebro', status: 'deprecated', fields: [{ name: 'TID', value: 't2' }] },
      ],
    });
  });

  test('Crowdin', () => {
    const [entry] = read(
      'Term [en],Description [en],Part of Speech [en],Term [zh-CN],Status [zh-CN],Concept Subject\nrib,A bone,NOUN,肋骨,NOT_RECOMMENDED,Anatomy\n',
    ).entries;
    expect(entry).toMatchObject({
      subject: 'Anatomy',
      definitions: { en: 'A bone' },
      terms: [{ partOfSpeech: 'noun' }, { language: 'zh-CN', status: 'deprecated' }],
    });
  });

  test.each([
    '#UTX-S 1.01; en-US/ja-JP; 2020\n#description: bones\n#src\ttgt\tsrc:pos\tterm status\n',
    '#UTX 1.20; lang: en-US/ja-JP\n#src:en-US\ttgt:ja-JP\tpos:en-US\tterm status:ja-JP\n',
  ])('UTX', (head) => {
    expect(read(`${head}rib\t肋骨\tnoun\tforbidden\n#hip\t股\tnoun\n`)).toMatchObject({
      format: 'UTX',
      skipped: [],
      questions: [],
      entries: [
        {
          terms: [
            { language: 'en-US', text: 'rib', partOfSpeech: 'noun' },
            { language: 'ja-JP', status: 'deprecated' },
          ],
        },
      ],
    });
  });

  test('babelon keeps official names only, in any order of columns', () => {
    const rows = [
      'Côte\trdfs:label\tOFFICIAL',
      'NA\trdfs:label\tOFFICIAL',
      'Côte\trdfs:label\tCANDIDATE',
      'Un os\tIAO:0000115\tOFFICIAL',
    ];
    const head =
      'translation_value\tpredicate_id\ttranslation_status\tsubject_id\tsource_value\tsource_language\ttranslation_language\n';
    expect(read(head + rows.map((row) => `${row}\tHP:1\tRib\ten\tfr\n`).join(''))).toMatchObject({
      terms: [['en:Rib', 'fr:Côte']],
      skipped: { length: 3 },
    });
  });

  test.each(['', 'lemma\tform\tfeatures\n'])(
    'inflection tables are known by their features or headings',
    (head) => {
      const text = `${head}munuainen\tmunuaisen\tN;GEN;SG\nolla\tolisit\tV;ACT;PRS;2;SG\n`;
      expect(read(text).questions.join()).toContain('--from');
      expect(read(text.replaceAll('\t', ',')).inflections).toEqual(read(text).inflections);
      expect(read(text, { from: 'fi' })).toMatchObject({
        kind: 'inflections',
        inflections: [{ lemma: 'munuainen', form: 'munuaisen', features: 'N;GEN;SG' }, { form: 'olisit' }],
      });
    },
  );
});

test.each([
  ['', /is empty/],
  ['%PDF-1.7', /a PDF/],
  ['SQLite format 3\0', /a database/],
  ['\x01\x02\x03\x04\x05\x06\x07', /not text/],
  [`en,fr\n${','.repeat(20_000)}`, /more than 16384 columns/],
  [`en\tfr\n${'a'.repeat(17 * 2 ** 20)}`, /more than 16 MB/],
])('what is no table is refused with its cause (%#)', (content, message) => {
  expect(() => read(content)).toThrow(message);
});

describe('a total under the table', () => {
  const table = 'en\tfr\nliver\tfoie\nkidney\trein\nheart\tcœur\n';

  test.each(['Total : 3\t', 'Total\t3', '\t合计：3条'])('%j is skipped and named', (footer) => {
    const { terms, skipped } = read(`${table}\n${footer}\n`);
    expect(terms).toHaveLength(3);
    expect(skipped).toEqual([{ where: 'line 6', reason: 'it stands below the table, like a total' }]);
  });

  test.each(['\ntype 3\t', '\ntype 3\ttype 3', '\npH: 7\t', 'grade: 3\t'])('%j is an entry', (row) => {
    expect(read(`${table}${row}\n`).terms).toHaveLength(4);
  });
});
