import { describe, expect, test } from 'vitest';
import { langSet, read, tbx, tmx } from './reading.ts';

describe('the dialects of a concept are read alike', () => {
  const dca = '<descrip type="subjectField">bones</descrip>';
  const status = '<termNote type="administrativeStatus">preferredTerm-admn-sts</termNote>';
  test.each([
    ['tig', tbx(`<termEntry id="1">${dca}${langSet('en_US', 'rib', status)}</termEntry>`)],
    [
      'ntig',
      tbx(
        `<termEntry id="1"><descripGrp>${dca}</descripGrp><langSet xml:lang="EN-us"><ntig><termGrp><term>r<hi>i</hi>b</term>${status}</termGrp></ntig></langSet></termEntry>`,
      ),
    ],
    [
      'DCA',
      `\n\n<?xml version="1.0"?><tbx xmlns="urn:iso:std:iso:30042:ed-2"><conceptEntry id="1">${dca}<langSec xml:lang="en-US"><termSec><term><![CDATA[rib]]></term>${status}</termSec></langSec></conceptEntry></tbx>`,
    ],
    [
      'DCT',
      '<tbx xmlns:min="m"><conceptEntry id="1"><min:subjectField>bones</min:subjectField><langSec xml:lang="en-US"><termSec><term>rib</term><min:administrativeStatus>preferredTerm-admn-sts</min:administrativeStatus></termSec></langSec></conceptEntry></tbx>',
    ],
    [
      'Min',
      '<TBX dialect="TBX-Min"><body><entry id="1"><subjectField>bones</subjectField><langGroup xml:lang="en-US"><termGroup><term>rib</term><termStatus>preferred</termStatus></termGroup></langGroup></entry></body></TBX>',
    ],
    [
      'MultiTerm',
      '<mtf><conceptGrp><concept>1</concept><descripGrp><descrip type="Subject">bones</descrip></descripGrp><languageGrp><language type="English" lang="EN-US"/><termGrp><term>rib</term><descripGrp><descrip type="Status">Preferred</descrip></descripGrp></termGrp></languageGrp></conceptGrp></mtf>',
    ],
  ])('%s', (_, xml) => {
    expect(read(xml).entries).toEqual([
      { externalId: '1', subject: 'bones', terms: [{ language: 'en-US', text: 'rib', status: 'preferred' }] },
    ]);
  });
});

test.each([
  ['administrativeStatus', 'notRecommended', 'deprecated'],
  ['administrativeStatus', 'Obsolete', 'deprecated'],
  ['administrativeStatus', 'supersededTerm-admn-sts', 'deprecated'],
  ['administrativeStatus', 'admitted', 'admitted'],
  ['forbidden', 'true', 'deprecated'],
  ['forbidden', 'false', undefined],
  ['preferred', 'true', 'preferred'],
  ['status', 'New', undefined],
])('%s "%s" is %s', (type, value, status) => {
  const [entry] = read(
    tbx(`<termEntry>${langSet('en', 'rib', `<termNote type="${type}">${value}</termNote>`)}</termEntry>`),
  ).entries;
  expect(entry.terms[0].status).toBe(status);
});

test('what has no home is kept as a field, and a link that points nowhere does no harm', () => {
  const details =
    '<descrip type="reliabilityCode">3</descrip><note>[sic] one</note><note>two</note><ref type="crossReference" target="gone">hip</ref>';
  const definition =
    '<descripGrp><descrip type="definition">A\n    bone</descrip><admin type="source">Gray</admin></descripGrp>';
  expect(read(tbx(`<termEntry>${definition}${langSet('en', 'rib', details)}</termEntry>`)).entries).toEqual([
    {
      definition: 'A bone',
      fields: [{ name: 'definition source', value: 'Gray' }],
      terms: [
        {
          language: 'en',
          text: 'rib',
          note: '[sic] one\ntwo',
          fields: [
            { name: 'reliabilityCode', value: '3' },
            { name: 'crossReference', value: 'hip (gone)' },
          ],
        },
      ],
    },
  ]);
});

test('an empty term and a term without a language are reported, and the rest of their entry is kept', () => {
  const { terms, skipped } = read(
    tbx(`<termEntry>${langSet('en', 'rib')}\n${langSet('fr', ' ')}\n${langSet('???', 'x')}</termEntry>`),
  );
  expect(terms).toEqual([['en:rib']]);
  expect(skipped.map(({ where }) => where)).toEqual(['line 4', 'line 5']);
});

test.each([
  [
    tbx('<termEntry><langSet xml:lang="en">\n<tig><term>rib</term>\n</langSet></termEntry>'),
    /line 5: <tig>, opened at line 4, is not closed/,
  ],
  [tbx(`<termEntry>${langSet('en', 'rib')}</termEntry>`).slice(0, -20), /broken XML at line 4/],
  ['<!DOCTYPE martif [<!ENTITY x SYSTEM "absent.txt">]>\n<martif>&x;</martif>', /line 2.*never loaded/],
  ['<!DOCTYPE martif [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><martif>&b;</martif>', /never loaded/],
  [tbx('<a>'.repeat(200)), /nests more than 100 deep/],
  [tbx(`<termEntry>${'x'.repeat(17 * 2 ** 20)}</termEntry>`), /more than 16 MB at line 3/],
  ['<?xml version="1.0"?><svg/>', /<svg>.*not TBX/],
])('broken, unsafe or oversized XML is refused (%#)', (xml, message) =>
  expect(() => read(xml)).toThrow(message),
);

test('a DOCTYPE that names an absent DTD is passed over', () => {
  const xml = tbx(`<termEntry>${langSet('en', 'rib')}</termEntry>`).replace(
    '<martif',
    '<!DOCTYPE martif SYSTEM "absent.dtd"><martif',
  );
  expect(read(xml).terms).toEqual([['en:rib']]);
});

test('TMX loses its inline tags, and its declared source comes first whatever the order of elements', () => {
  const unit = {
    en: 'a <bpt i="1">&lt;b></bpt>broken<ept i="1">&lt;/b></ept><ph>&lt;br/></ph><hi>rib</hi>',
    'FR-fr': 'côte<ph x="1">{1}</ph>',
  };
  expect(read(tmx([unit], 'fr-FR')).terms).toEqual([['fr-FR:côte', 'en:a broken rib']]);
});

describe('XLIFF gives its translated segments, without tags', () => {
  const version1 = (units: string) =>
    `<xliff version="1.2"><file source-language="en" target-language="fr"><body>${units}</body></file></xliff>`;
  const mark = (id: number, text: string) => `<mrk mtype="seg" mid="${id}">${text}</mrk>`;
  test.each([
    [
      '1.2',
      version1(
        '<trans-unit><source>A <g id="1">rib</g><x id="2"/>.</source><target>Une côte.</target><alt-trans><target>No</target></alt-trans></trans-unit><trans-unit><source>Hip.</source></trans-unit><trans-unit translate="no"><source>X</source><target>X</target></trans-unit>',
      ),
    ],
    [
      '2',
      '<xliff version="2.0" srcLang="en" trgLang="fr"><file><unit><segment><source>A <pc id="1">rib</pc><ph id="2"/>.</source><target>Une côte.</target></segment><segment><source>Hip.</source></segment></unit></file></xliff>',
    ],
    [
      'SDLXLIFF',
      version1(
        `<trans-unit><source>A rib. Hip.</source><seg-source><g>${mark(1, 'A rib.')}</g> ${mark(2, 'Hip.')}</seg-source><target>${mark(2, '')}${mark(1, 'Une <mrk mtype="x-sdl-deleted">vraie </mrk>côte.')}</target></trans-unit>`,
      ),
    ],
  ])('%s', (_, xml) => {
    expect(read(xml)).toMatchObject({
      kind: 'memory',
      terms: [['en:A rib.', 'fr:Une côte.']],
      skipped: [{ reason: 'the segment is not translated' }],
    });
  });
});
