import { describe, expect, test } from 'vitest';
import { caseTellsApart } from '../../src-main/engine/matching/spelling.ts';
import { Variants } from '../../src-main/engine/matching/variants.ts';
import { pairsOf } from './clinic.ts';

const PAIRS = pairsOf(
  [
    'Anemia, Sickle Cell',
    'Esophagus',
    'Leukocyte count',
    'X-ray therapy',
    'Ménière disease',
    'Œdème',
    'Myocardial infarction',
    'Renal artery',
    'Hyperkalemia',
    'Ileum',
    'Nephrostomy',
    'Hepatitis B',
    'Diabetes, type 1',
    'Left to right shunt',
    'Typical absence',
    'NAD+',
    'الْكُلْيَة',
    'כִּלְיָה',
  ].map((source) => [source, 'translation']),
);
const variants = new Variants(PAIRS);
const found = (term: string, knowledge = {}) =>
  variants.of(term, knowledge).map(({ entry, differences }) => [entry.source, ...differences]);

describe('another spelling of an entry', () => {
  test.each([
    ['sickle cell anemia', 'Anemia, Sickle Cell', 'order'],
    ['oesophagus', 'Esophagus', 'spelling'],
    ['leucocyte count', 'Leukocyte count', 'spelling'],
    ['xray therapy', 'X-ray therapy', 'punctuation'],
    ['Meniere disease', 'Ménière disease', 'accents'],
    ['oedème', 'Œdème', 'accents'],
    ['myocardial infraction', 'Myocardial infarction', 'typo'],
    ['الكلية', 'الْكُلْيَة', 'accents'],
    ['כליה', 'כִּלְיָה', 'accents'],
  ])('%s', (term, ...expected) => expect(found(term)).toEqual([expected]));

  test('may be another form, where the grammar knows it', () => {
    const formsOf = (word: string) => (word === 'arteries' ? ['artery'] : []);
    expect(found('renal arteries', { formsOf })).toEqual([['Renal artery', 'form']]);
  });

  test('is no typo where the word is known', () => {
    expect(found('myocardial infraction', { isKnown: (word: string) => word === 'infraction' })).toEqual([]);
  });

  test('goes with its concept', () => {
    const own = new Variants(PAIRS);
    own.removeConcept(PAIRS[1].concept);
    expect(own.of('oesophagus')).toEqual([]);
  });
});

test.each([
  'hypokalemia',
  'ilium',
  'nephrotomy',
  'hepatitis C',
  'type 2 diabetes',
  'right to left shunt',
  'atypical absence',
  'NAD',
])('%s is another term', (term) => expect(found(term)).toEqual([]));

test.each([
  ['MG', 'Mg', true],
  ['ALS', 'als', true],
  ['LIVER', 'liver', false],
  ['Eye', 'eye', false],
])('whether case tells %s from %s', (typed, stored, apart) =>
  expect(caseTellsApart(typed, stored)).toBe(apart),
);

test('another character is no typo where it is a word', () => {
  const chinese = new Variants(pairsOf([['先天性左肾发育不全', 'Congenital left renal hypoplasia']]));
  expect(chinese.of('先天性肾左发育不全')).toEqual([]);
  expect(chinese.of('先天性右肾发育不全')).toEqual([]);
});

test('a slip makes a new term where many entries are a slip apart, as names are', () => {
  const names = (letters: string) =>
    [...letters].flatMap((first) => [`${first}arella`, `${first}arela`]).map((name, at) => [name, `${at}`]);
  const slipsOf = (rows: string[][]) => new Variants(pairsOf([['Bonetti', 'x'], ...rows])).of('Boneti');
  expect(slipsOf(names('BD'))).toHaveLength(1);
  expect(slipsOf(names('BDFGLMNP'))).toEqual([]);
});

test('among many words, a missing consonant is a typo unless what is left is a piece of other words', () => {
  const filler = Array.from({ length: 6000 }, (_, at) =>
    [...String(at)].map((digit) => 'qwxzjvbfgk'[Number(digit)].repeat(2)).join(''),
  );
  const sources = ['Nephrostomy', 'Craniotomy', 'Parotid', 'Hepatitis', filler.join(' ')];
  const large = new Variants(sources.map((source, concept) => ({ source, target: source, concept })));
  expect(large.of('heatitis')).toMatchObject([{ entry: { source: 'Hepatitis' }, differences: ['typo'] }]);
  expect(large.of('nephrotomy')).toEqual([]);
});
