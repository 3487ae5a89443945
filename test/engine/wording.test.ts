import { describe, expect, test } from 'vitest';
import { numberChangeFor } from '../../src-main/engine/answer/describe/plurals.ts';
import { ENGLISH } from '../../src-main/engine/languages/en.ts';
import { Vocabulary } from '../../src-main/engine/text/vocabulary.ts';
import { repairerFor } from '../../src-main/engine/answer/gather/repair.ts';
import { Nouns } from '../../src-main/engine/answer/nouns.ts';
import { FRENCH } from '../../src-main/engine/languages/fr.ts';
import { GERMAN } from '../../src-main/engine/languages/de.ts';
import { learnCompounds } from '../../src-main/engine/statistical/segmenting/compounds.ts';
import { wordsOf } from '../../src-main/engine/statistical/segmenting/pieces.ts';
import { splitWord } from '../../src-main/engine/statistical/segmenting/segmentation.ts';

test.each([
  ['thrombosis', 'thrombose,', 'thrombose'],
  ['renal thrombosis', ', thrombose rénale,', 'thrombose rénale'],
  ['cyst, renal', 'kyste,, rénal', 'kyste, rénal'],
  ['cyst, renal', 'kyste , rénal', 'kyste, rénal'],
  ['pre-', 'pré-', 'pré-'],
  ['willebrand disease', "maladie d'willebrand", 'maladie de willebrand'],
  ['loss of appetite', 'perte de appétit', "perte d'appétit"],
  ['loss of hemoglobin', "perte d'hémoglobine", "perte d'hémoglobine"],
  ['lack of a', 'manque de a', 'manque de a'],
])('what a decoder writes for %s, “%s”, becomes “%s”', (term, written, repaired) =>
  expect(repairerFor(term, FRENCH)(written)).toBe(repaired),
);

describe('German nouns', () => {
  const listed = (partOfSpeech: string, words: string) =>
    words.split(' ').map((target, concept) => ({ source: '', target, concept, partOfSpeech }));
  const nouns = new Nouns(
    [
      ...listed(
        'noun',
        'Nase Bein Nasenbein Salbe Infektion Herd Infektionsherd Injektion Lösung Kapsel Akut',
      ),
      ...listed('adjective', 'hart akut'),
      ...listed('preposition', 'ohne'),
    ],
    GERMAN.compounds!,
  );
  const joined = (text: string) => nouns.compoundsFor(wordsOf(text)).at(-1);

  test.each([
    ['magnesium hydroxid', 'magnesiumhydroxid'],
    ['natrium-fluorid', 'natriumfluorid'],
    ['nase salbe', 'nasensalbe'],
    ['injektion lösung', 'injektionslösung'],
  ])('%s is one word', (loose, compound) => expect(joined(loose)).toBe(compound));

  test.each(['harte kapsel', 'akute infektion', 'transdermale salbe', 'salbe ohne kapsel', 'salbe, lösung'])(
    '%s is not',
    (text) => expect(joined(text)).toBe(text),
  );
});

test('with a dictionary, a compound is cut only into words', () => {
  const [firsts, seconds] = [
    ['nieren', 'lungen', 'leber', 'wei'],
    ['zyste', 'tumor', 'abszess', 'chteil'],
  ];
  const words = firsts.flatMap((first) => seconds.map((second) => first + second));
  const partners = firsts.flatMap((_, first) => seconds.map((_, second) => [first, 10 + second]));
  const counts = words.map(() => 1);
  const dictionary = new Set(['niere', 'lunge', 'leber', 'zyste', 'tumor', 'abszess']);
  expect(splitWord(learnCompounds(words, counts, partners), 'weichteil')).toHaveLength(2);
  const attested = learnCompounds(words, counts, partners, dictionary);
  expect(splitWord(attested, 'weichteil')).toEqual(['weichteil']);
  expect(splitWord(attested, 'nierenzyste')).toEqual(['nieren', 'zyste']);
});

describe('a plural', () => {
  const side = (words: string) => ({ vocabulary: new Vocabulary(words.split(' ')) });
  const lexicon = {
    source: side('toxin toxins protein proteins stenosis fibrosis'),
    target: side('toxine toxines protéine protéines sténose abcès'),
  };
  const change = (term: string, translation: string) =>
    numberChangeFor(
      wordsOf(term),
      { generator: { words: { lexicon } } },
      { source: ENGLISH, target: FRENCH },
    )(wordsOf(translation));

  test.each([
    ['aflatoxins', 'aflatoxine', -1],
    ['aflatoxin', 'aflatoxines', 1],
    ['aflatoxins', 'aflatoxines', 0],
    ['stenosis', 'sténose', 0],
  ])('from %s to %s changes by %i', (term, translation, expected) =>
    expect(change(term, translation)).toBe(expected),
  );
});
