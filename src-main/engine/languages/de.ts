/** Model-written. */
import type { LanguageFacts } from './facts.ts';

export const GERMAN: LanguageFacts = {
  negation: {
    words: 'nicht kein keine keiner keinen keinem keines ohne nie niemals weder non'.split(' '),
    ofAdjectives: 'nicht',
    prefixes: ['nicht', 'non', 'un'],
    lookAlikes: ['unter'],
    possiblePrefixes: 'in im il ir a an ab dys de miss fehl'.split(' '),
    suffixes: ['los', 'frei'],
    absence:
      'fehl mangel verlust ausfall abwesen negativ außer ausgenommen exkl frei versagen insuffiz'.split(' '),
  },
  affixes: {
    'hyper-': ['über-'],
    'hypo-': ['unter-'],
    'pre-': ['prä-'],
    '-cytosis': ['-zytose', '-cytose'],
    '-penia': ['-penie'],
    '-philia': ['-philie'],
    '-philic': ['-phil'],
    '-phobic': ['-phob'],
    '-malacia': ['-malazie'],
    '-sclerosis': ['-sklerose'],
  },
  // prettier-ignore
  plurals: [['e', ''], ['en', ''], ['n', ''], ['er', ''], ['s', ''], ['se', ''], ['ien', 'ium'], ['en', 'um'], ['a', 'um'], ['en', 'us'], ['en', 'is'], ['itiden', 'itis']],
  compounds: {
    links: ['s', 'n', 'en', 'e', 'es', 'er'],
    adjectiveSuffixes: [
      'isch',
      'lich',
      'ig',
      'al',
      'är',
      'ar',
      'iv',
      'ös',
      'ell',
      'bar',
      'sam',
      'los',
      'haft',
      'end',
      'ent',
      'il',
    ],
    agreement: ['e', 'er', 'es', 'en', 'em'],
  },
  capitalisesNouns: true,
};
