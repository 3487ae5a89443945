import { describe, expect, test } from 'vitest';
import { desk } from '../features/exchange/desk.ts';
import { read, tmx } from './reading.ts';

const EN_FR = { from: 'en', to: 'fr' };

describe('gettext PO', () => {
  const messages = `
#. An organ
msgctxt "anatomy"
msgid "spleen"
msgstr "ra"
"te"

#, fuzzy
msgid "gum"
msgstr "gomme"

msgid "jaw"
msgstr ""

#~ msgid "milt"
#~ msgstr "ratelle"
`;
  test('gives its translated messages', () => {
    expect(read(`msgid ""\nmsgstr "Language: fr_CA\\n"\n${messages}`)).toMatchObject({
      terms: [['en:spleen', 'fr-CA:rate']],
      entries: [{ subject: 'anatomy', note: 'An organ' }],
      skipped: { length: 2 },
      warnings: [expect.stringContaining('read as English')],
    });
  });

  test('asks for the languages that it does not name', () => {
    expect(read(messages).questions.join()).toContain('--from and --to');
    expect(read(messages, EN_FR)).toMatchObject({ terms: [['en:spleen', 'fr:rate']], warnings: [] });
  });
});

describe('SKOS', () => {
  const SKOS = 'http://www.w3.org/2004/02/skos/core#';
  const turtle = `# A thesaurus\n@prefix skos: <${SKOS}> .\n@prefix t: <urn:t:> .
    t:all a skos:ConceptScheme ; skos:prefLabel "Organs"@en .
    t:1 a skos:Concept ; skos:altLabel "lien"@fi ; skos:prefLabel "spleen"@en, "perna"@fi ; skos:hiddenLabel "splen"@en .
    t:2 skos:prefLabel "milt"@en ; <http://www.w3.org/2002/07/owl#deprecated> true .
    t:1 skos:definition "An organ"@en .`;
  const rdf = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:s="${SKOS}"><s:Concept rdf:about="urn:t:1">
    <s:prefLabel xml:lang="en">spleen</s:prefLabel><s:altLabel xml:lang="fi">lien</s:altLabel><s:prefLabel xml:lang="fi">perna</s:prefLabel>
    <s:definition xml:lang="en">An organ</s:definition></s:Concept></rdf:RDF>`;
  const triples = [
    'prefLabel> "spleen"@en',
    'prefLabel> "perna"@fi',
    'altLabel> "lien"@fi',
    'definition> "An organ"@en',
  ]
    .map((rest) => `<urn:t:1> <${SKOS}${rest} .\n`)
    .join('');
  const labels = `@prefix xl: <http://www.w3.org/2008/05/skos-xl#> .\n<urn:t:1> xl:prefLabel [ xl:literalForm "spleen"@en ], <urn:l:1> ;
    xl:altLabel [ xl:literalForm "lien"@fi ] ; <${SKOS}definition> "An organ"@en . <urn:l:1> xl:literalForm "perna"@fi .`;

  test.each([turtle, rdf, triples, labels])('in each syntax (%#)', (text) => {
    expect(read(text)).toMatchObject({
      terms: [['en:spleen', 'fi:perna', 'fi:lien']],
      entries: [
        {
          externalId: 'urn:t:1',
          definitions: { en: 'An organ' },
          terms: [{}, { status: 'preferred' }, { status: 'admitted' }],
        },
      ],
    });
  });

  test.each([
    [turtle.slice(0, -8), /broken Turtle.*line 7/],
    [rdf.slice(0, -12), /broken RDF\/XML/],
    [rdf.replace('</s:altLabel>', ''), /broken RDF\/XML/],
    ['<urn:a> <urn:b> "c" .\n', /no SKOS concepts/],
  ])('what is broken, or other RDF, is refused (%#)', (text, message) =>
    expect(() => read(text)).toThrow(message),
  );
});

test.each([
  ['{"spleen": "rate", "gum": "gencive"}', 'JSON'],
  ['{"en":"spleen"}\n{"en":"gum"}\n', 'JSON'],
  ['[["spleen","rate"]]', 'JSON'],
  ['terms:\n  - en: spleen\n    fr: rate\n', 'YAML'],
  ['format-version: 1.2\n\n[Term]\nid: X:1\n', 'OBO'],
  ['1\n00:00:01,000 --> 00:00:02,000\nHello\n', 'subtitle'],
  ['organ.spleen=rate\norgan.gum=gencive\n', 'settings file'],
  ['<table><tr><td>spleen</td></tr></table>', 'HTML'],
  ['<terms>\n<term>spleen</term>\n</terms>', 'XML'],
  ['<TrU>\n<Seg L=EN-US>Hello\n</TrU>', 'Trados Workbench'],
])('%j is refused as %s', (text, name) => expect(() => read(text, EN_FR)).toThrow(name));

test('terms that merely start like another format are a table', () => {
  expect(read('[18F]FDG\tFDG\n{x}\ty\nspleen\trate\n', EN_FR).terms).toHaveLength(3);
  expect(read('spleen = rate\ngum = gencive\n', EN_FR).terms).toHaveLength(2);
});

describe('the last guard stops and asks, and can be overruled', () => {
  test.each([
    ['codes', 'K70.1\tcirrhosis\nK70.2\tfibrosis\nK70.3\thepatitis\n', /English is numbers, codes or markup/],
    [
      'sentences',
      `en\tfr\n${[1, 2, 3].map((day) => `Take it on day ${day} only.\tÀ prendre le jour ${day} seulement.\n`).join('')}`,
      /sentences.*--memory/,
    ],
    [
      'swapped scripts',
      'en\tru\nселезёнка\tspleen\nдесна\tgum\n',
      /not look like English, such as "селезёнка"/,
    ],
    [
      'swapped accents',
      'fièvre\tfever\nœdème\tswelling\nrate\tspleen\nanémie\tanaemia\n',
      /not look like English/,
    ],
    [
      'another language',
      'en\tfr\nblister\tBläschen\ngut\tDünndarm\njaw\tKiefer\nfoot\tFuß\n',
      /not look like French/,
    ],
    [
      'a mislabelled memory',
      tmx([
        { en: 'Одна таблетка.', fr: 'Un comprimé.' },
        { en: 'Две капли.', fr: 'Deux gouttes.' },
      ]),
      /not look like English/,
    ],
    [
      'rows that were not split',
      'spleen rate\ngum gencive\njaw mâchoire\nfoot\tpied\n',
      /only one language in 3 of its first 4 rows/,
    ],
  ])('%s', (_, text, cause) => {
    const base = desk();
    expect(() => base.import(text, EN_FR)).toThrow(cause);
    expect(() => base.import(text, EN_FR)).toThrow('--force');
    expect(base.entries()).toEqual([]);
    expect(base.import(text, { ...EN_FR, force: true }).concepts).toBeGreaterThan(1);
  });

  test.each([
    [
      'eponyms',
      'en\tfr\nSjögren syndrome\tsyndrome de Sjögren\nMénière disease\tmaladie de Ménière\nBehçet disease\tmaladie de Behçet\n',
    ],
    ['abbreviations in another script', 'en\tja\nCT\tCT\nMRI\tMRI\nDNA\tDNA\nspleen\t脾臓\n'],
    ['a list still to translate', 'en\tfr\nspleen\t\ngum\t\njaw\t\nfoot\tpied\n'],
  ])('but not for %s', (_, text) => expect(desk().import(text).concepts).toBeGreaterThan(2));
});
