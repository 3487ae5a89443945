import { describe, expect, test } from 'vitest';
import { read } from './reading.ts';
import { number, run, styled, xlsx } from './workbook-fixture.ts';

const row = (source: string, target: string, language = 'fr') => `en,${language}\n"${source}","${target}"\n`;
const plain = (count: number) =>
  Array.from({ length: count }, (_, index) => `bone ${index},os ${index}\n`).join('');

describe('a cell is not always one term', () => {
  test.each([
    ['infection à <i>E.&nbsp;coli</i>', ['infection à E. coli']],
    ['plaquettes 10<sup>9</sup>/L', ['plaquettes 10⁹/L']],
    ['éruption<br>exanthème', ['éruption', 'exanthème']],
  ])('the HTML of %s is removed, or told of where the table may be our own export', (cell, terms) => {
    expect(read(`English,French\nsign,"${cell}"\n`).terms).toEqual([
      ['en:sign', ...terms.map((term) => `fr:${term}`)],
    ]);
    const kept = read(row('sign', cell));
    expect(kept.terms).toEqual([['en:sign', `fr:${cell}`]]);
    expect(kept.warnings.join()).toMatch(/may hold HTML.*--split tags/);
  });

  test.each([
    ['rash', 'éruption|exanthème', ['éruption', 'exanthème']],
    ['rash', 'éruption ; exanthème;', ['éruption', 'exanthème']],
    ['rash', 'éruption / exanthème', ['éruption', 'exanthème']],
    ['rash', 'éruption\nexanthème', ['éruption', 'exanthème']],
    [
      'translocation',
      'translocation t(9;22); chromosome de Philadelphie',
      ['translocation t(9;22)', 'chromosome de Philadelphie'],
    ],
    ['MRI', 'imagerie par résonance magnétique (IRM)', ['imagerie par résonance magnétique', 'IRM']],
    ['ECG', 'ECG (électrocardiogramme)', ['électrocardiogramme', 'ECG']],
    ['polymerase chain reaction', 'amplification génique (PCR)', ['amplification génique', 'PCR']],
    [
      'stroke',
      'accident vasculaire cérébral (n.m.) (AVC); attaque (n.f.)',
      ['accident vasculaire cérébral', 'AVC', 'attaque'],
    ],
    ['rash', '—', []],
    ['rash', 'n/a', []],
    ['rash', '???', []],
  ])('%s = %j', (source, target, terms) => {
    const found = read(row(source, target));
    expect(found.terms).toEqual([[`en:${source}`, ...terms.map((term) => `fr:${term}`)]]);
    expect(found.warnings.join()).toMatch(/column B: 1 cell .* at line 2.*--no-split/);
    expect(read(row(source, target), { split: [] })).toMatchObject({
      entries: [{ terms: { length: 2 } }],
      warnings: [],
    });
  });

  test.each([
    ['dose', 'mg / kg'],
    ['bold tag', 'balise <b>'],
    ['range', 'valeur <5 ou >10'],
    ['karyotype', 'mosaïque 45,X / 46,XY'],
    ['Absence/hypoplasia of the thumb', 'Absence / hypoplasie du pouce'],
    ['ratio', 'rapport albumine/créatinine'],
    ['reductase', 'glutathion réductase (NADPH)'],
    ['lipoprotein', 'lipoprotéine (a)'],
    ['factor', 'facteur (V)'],
    ['cell line', 'lignée(s)'],
    ['iron', 'fer (II)'],
    ['height (m)', 'taille'],
    ['wavelength', 'raie à 280 nm'],
    ['not applicable', 'N/A'],
    ['sodium', 'Na'],
    ['allele', 'HLA-B*27'],
    ['all', 'todo'],
  ])('%s = %s stays whole', (source, target) => {
    expect(read(row(source, target))).toMatchObject({
      terms: [[`en:${source}`, `fr:${target}`]],
      warnings: [],
    });
  });

  test('a line that was broken to fit is one term', () => {
    expect(read(row('liver failure', 'insuffisance du\nfoie')).terms[0][1]).toBe('fr:insuffisance du foie');
  });

  test.each([
    ['fr', 'ponction (n.f.)', { text: 'ponction', partOfSpeech: 'noun', gender: 'feminine' }],
    ['fr', 'scanner n.m.', { text: 'scanner', gender: 'masculine' }],
    ['fr', 'selles (nfpl)', { text: 'selles', gender: 'feminine', fields: [{ value: 'plural' }] }],
    ['fr', 'hépatique [adj.]', { text: 'hépatique', partOfSpeech: 'adjective' }],
    ['de', 'Herz {n}', { text: 'Herz', gender: 'neuter' }],
    ['de', 'Leber, die', { text: 'Leber', gender: 'feminine' }],
    ['es', 'hígado (s.m.)', { text: 'hígado', gender: 'masculine' }],
    ['ru', 'печень (ж.)', { text: 'печень', gender: 'feminine' }],
  ])('the grammar of %s %s', (language, cell, term) => {
    expect(read(row('word', cell, language)).entries[0].terms[1]).toMatchObject(term);
  });

  test('the column as a whole decides: a rare mark is told of, and a very rare one belongs to its term', () => {
    const table = (others: number) => `en,fr\n${plain(others)}rash,éruption; exanthème\n`;
    expect(read(table(50)).terms.at(-1)).toHaveLength(3);
    const rare = read(table(250));
    expect(rare.terms.at(-1)).toHaveLength(2);
    expect(rare.warnings.join()).toMatch(/line 252.*--split semicolon/);
    expect(read(table(250), { split: ['semicolon'] }).terms.at(-1)).toHaveLength(3);
    expect(read(table(2000)).warnings).toEqual([]);
  });

  test('the preview counts the marks, and each column can have its own choice', () => {
    const text = row('rash; eruption', 'éruption; exanthème');
    expect(read(text).table?.columns[1]).toMatchObject({
      marks: { semicolon: 1 },
      split: expect.arrayContaining(['semicolon']),
    });
    const columns = [{ role: 'term' as const, language: 'en', split: [] }, 'fr'];
    expect(read(text, { columns }).terms).toEqual([['en:rash; eruption', 'fr:éruption', 'fr:exanthème']]);
  });

  test('details describe every synonym of a cell, and a memory is never split', () => {
    expect(
      read('en,fr,status\nrash,rash|érupt,forbidden\n').entries[0].terms.map(({ status }) => status),
    ).toEqual([undefined, 'deprecated', 'deprecated']);
    expect(read(row('Rest; drink', 'Repos; boire'), {}, 'memory').terms[0]).toHaveLength(2);
  });

  test("memoQ's wildcards go only where they are wildcards", () => {
    const { terms } = read(
      'Entry_ID,English,Term_Info,German,Term_Info\n0,biops|y,Custom,Nier*,Custom\n1,HLA-B*27,Exact,HLA-B*27,Exact\n',
    );
    expect(terms).toEqual([
      ['en:biopsy', 'de:Nier'],
      ['en:HLA-B*27', 'de:HLA-B*27'],
    ]);
  });
});

describe('what the user sees is the text', () => {
  test("Word's codes in pasted text", () => {
    expect(
      read('en\tfr\nrenal\vpelvis\tbassinet\nT\u001ecell\tlympho\u001fcyte T\n\uf062-blocker\tbêtabloquant\n')
        .terms,
    ).toEqual([
      ['en:renal pelvis', 'fr:bassinet'],
      ['en:T-cell', 'fr:lymphocyte T'],
      ['en:β-blocker', 'fr:bêtabloquant'],
    ]);
  });

  test('merged cells reach down their rows, and a section title is no term', () => {
    const rows = [
      ['Subject', 'English', 'French'],
      [null, 'Digestive tract'],
      ['Organs', 'gullet', 'œsophage'],
      [null, null, 'gosier'],
      [null, 'colon'],
    ];
    expect(read(xlsx(rows, { merges: ['B2:C2', 'A3:A5', 'B3:B4', 'B5:C5'] }))).toMatchObject({
      terms: [
        ['en:gullet', 'fr:œsophage', 'fr:gosier'],
        ['en:colon', 'fr:colon'],
      ],
      entries: [{ subject: 'Organs' }, { subject: 'Organs' }],
      skipped: [{ where: 'sheet "Glossaire", row 2' }],
    });
  });

  test('a heading merged over two columns heads both', () => {
    expect(
      read(
        xlsx(
          [
            ['English', 'French'],
            ['gullet', 'œsophage', 'gosier'],
          ],
          { merges: ['B1:C1'] },
        ),
      ).terms,
    ).toEqual([['en:gullet', 'fr:œsophage', 'fr:gosier']]);
  });

  test('numbers keep their format', () => {
    const rows = [number(2.1, 3), number(2.1, 4), number(7, 5)].map((id, index) => [
      id,
      `bone ${index}`,
      `os ${index}`,
    ]);
    const { entries } = read(xlsx([['ID', 'en', 'fr'], ...rows], { formats: ['0.0', '0.00', '"T-"000'] }));
    expect(entries.map(({ externalId }) => externalId)).toEqual(['2.1', '2.10', 'T-007']);
  });

  test('struck-out text is left out and named, exponents are raised, and Symbol is Greek', () => {
    const found = read(
      xlsx([
        ['en', 'fr'],
        ['swelling', run('enflure', '<strike/>') + run('; tuméfaction')],
        [styled('ague', 1), styled('fièvre des marais', 1)],
        [
          run('10') + run('9', '<vertAlign val="superscript"/>') + run('/L'),
          run('1') + run('er', '<vertAlign val="superscript"/>') + run(' jet'),
        ],
        [run('a', '<rFont val="Symbol"/>') + run('-cell'), styled('a', 2)],
      ]),
    );
    expect(found).toMatchObject({
      terms: [
        ['en:swelling', 'fr:tuméfaction'],
        ['en:10⁹/L', 'fr:1er jet'],
        ['en:α-cell', 'fr:α'],
      ],
      skipped: [{ where: 'sheet "Glossaire", row 3', reason: 'it is struck out' }],
      warnings: [expect.stringContaining('struck-out text was left out of row 2')],
    });
  });
});

test.each([
  ['en,de\nlung,Lunge <f>', [['en:lung', 'de:Lunge']]],
  ['en,es\ntuberculosis,TBC\near,tbc\nbone,n.d.', [['en:tuberculosis', 'es:TBC'], ['en:ear'], ['en:bone']]],
  ['en,fr\nrash,"1. éruption\n2. exanthème"', [['en:rash', 'fr:éruption', 'fr:exanthème']]],
  ['en,fr\nrash,"• éruption\n• exanthème"', [['en:rash', 'fr:éruption', 'fr:exanthème']]],
  ['en,de\nnerve V,5. Hirnnerv; Trigeminus', [['en:nerve V', 'de:5. Hirnnerv', 'de:Trigeminus']]],
  [
    'Term,Language,Concept\nkidney,English,1\nrein,French,1\nliver,English,2\nfoie,French,2',
    [
      ['en:kidney', 'fr:rein'],
      ['en:liver', 'fr:foie'],
    ],
  ],
])('%j gives the bare terms', (table, terms) => expect(read(table).terms).toEqual(terms));

test.each([
  'Anglais;Français;Ne pas utiliser\nkidney;rein;rognon\nliver;foie;',
  'English,French,Allowed\nkidney,rein,yes\nkidney,rognon,no',
])('%j forbids one term', (table) => {
  const terms = read(table).entries.flatMap((entry) => entry.terms);
  expect(terms.filter(({ status }) => status === 'deprecated')).toMatchObject([
    { language: 'fr', text: 'rognon' },
  ]);
});
