import { expect, test } from 'vitest';
import { readFlaggedTerms } from '../../../src-main/termbase/flagged-terms.ts';
import { langSet, tbx } from '../../formats/reading.ts';
import { desk } from './desk.ts';

function imported(content: string) {
  const base = desk();
  const report = base.import(content);
  const flagged = readFlaggedTerms(base.db, 'en');
  return {
    ...base,
    report,
    exact: flagged.filter(({ caseSensitive }) => caseSensitive).map(({ text }) => text),
    kept: flagged.filter(({ untranslatable }) => untranslatable).map(({ text }) => text),
    banned: base
      .entries()
      .flatMap(({ terms }) => terms.filter(({ status }) => status === 'deprecated').map(({ text }) => text)),
  };
}

test.each([
  'English,Term_Info,German,Term_Info\nAIDS,CaseSense;HalfPrefix,Aids,\nlung,CasePermissive,Lunge,CaseSense',
  'English,Term_CaseSensitivity,German,Term_CaseSensitivity\nAIDS,CaseSense,Aids,\nlung,CaseInsense,Lunge,',
  'CID,en,case_sensitive,de,case_sensitive\n1,AIDS,true,Aids,false\n2,lung,false,Lunge,true',
  'en,de,Match case\nAIDS,Aids,x\nlung,Lunge,',
])('a term is case-sensitive where its glossary says so: %s', (content) => {
  expect(imported(content)).toMatchObject({ exact: ['AIDS'], kept: [], report: { warnings: [] } });
});

const lung = `<termEntry>${langSet('en', 'lung')}${langSet('fr', 'poumon')}</termEntry>`;
test.each([
  'en,fr,DNT\nAirMist,,yes\nlung,poumon,no',
  'en,fr,Translatable\nAirMist,,false\nlung,poumon,true',
  'en,fr,status\nAirMist,AirMist,Do not translate\nlung,poumon,',
  'en,fr,note\nAirMist,,Ne pas traduire.\nlung,poumon,Do not translate as mou',
  'en,fr\nAirMist,(do not translate)\nlung,poumon',
  tbx(`<termEntry weblate-flags="terminology, read-only">${langSet('en', 'AirMist')}</termEntry>${lung}`),
  tbx(
    `<termEntry>${langSet('en', 'AirMist')}${langSet('fr', '', '<termNote type="translationNote">no</termNote>')}</termEntry>${lung}`,
  ),
])('a name is not to be translated where its glossary says so: %s', (content) => {
  const base = imported(content);
  expect(base.kept).toEqual(['AirMist']);
  expect(new Set(base.terms().flat())).toEqual(new Set(['AirMist', 'lung', 'poumon']));
  for (const name of ['all.tbx', 'all.csv'])
    expect(imported(base.export(name).text).kept).toEqual(['AirMist']);
});

test('the instruction is a term where it is the source, and so is DNT', () => {
  const base = imported('en,fr\nDo not translate,Ne pas traduire\ndinitrotoluene,DNT');
  expect([base.kept, base.terms().flat().length]).toEqual([[], 4]);
});

test.each([
  'English,Term_Forbidden,French,Term_Forbidden\nlung,False,mou,True',
  'English,Term_Forbidden,French,Term_Forbidden\nlung,,mou,NonTerm',
  tbx(`<termEntry weblate-flags="forbidden">${langSet('fr', 'mou')}${langSet('en', 'lung')}</termEntry>`),
  'msgid ""\nmsgstr "Language: fr\\n"\n\n#, forbidden\nmsgid "lung"\nmsgstr "mou"\n',
])('a forbidden translation is deprecated, and its source is not: %s', (content) => {
  const base = imported(content);
  expect([base.banned, base.terms().flat().length]).toEqual([['mou'], 2]);
});

test('a ban that the term base overrules is named', () => {
  const base = imported('en,fr,status [fr]\nlung,mou,preferred\nrib,côtelette,');
  const { warnings } = base.import('en,fr,status [fr]\nlung,mou,deprecated\nrib,côtelette,deprecated');
  expect(warnings).toEqual([
    expect.stringMatching(/^1 ban was not applied: the file forbids "mou", which/),
    expect.stringContaining('--update'),
  ]);
});
