/** Model-written. */
import type { LanguageFacts } from './facts.ts';

export const DUTCH: LanguageFacts = {
  negation: {
    words: ['niet', 'geen', 'zonder', 'nooit', 'noch', 'non'],
    ofAdjectives: 'niet',
    prefixes: ['niet', 'non'],
    possiblePrefixes: 'on in im il ir a an ab dys'.split(' '),
    suffixes: ['loos', 'loze', 'vrij'],
    absence: 'afwezig ontbre gebrek verlies tekort deficiën insuffici negatie behalve uitge falen vrij'.split(
      ' ',
    ),
  },
  affixes: {
    '-cytosis': ['-cytose'],
    '-penia': ['-penie'],
    '-philia': ['-filie'],
    '-philic': ['-fiel'],
    '-phobic': ['-foob'],
    '-malacia': ['-malacie'],
    '-sclerosis': ['-sclerose'],
  },
  // prettier-ignore
  plurals: [['en', ''], ['s', ''], ['n', ''], ['a', 'um']],
  compounds: {
    links: ['s', 'en', 'e'],
    adjectiveSuffixes: ['isch', 'lijk', 'ig', 'aal', 'air', 'ief', 'eus', 'eel', 'baar', 'loos', 'end'],
    agreement: ['e'],
  },
};
