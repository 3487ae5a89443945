/** Model-written. */
import type { LanguageFacts } from './facts.ts';

export const SWEDISH: LanguageFacts = {
  articles: 'en ett'.split(' '),
  negation: {
    words: 'inte ej icke ingen inget inga utan aldrig varken non'.split(' '),
    ofAdjectives: 'icke',
    prefixes: ['icke', 'non'],
    possiblePrefixes: 'o in im il ir a an ab dys miss'.split(' '),
    suffixes: ['lös', 'fri'],
    absence: 'avsakn frånvar brist förlust svikt insuffici negativ utom undantag uns fri utebliv'.split(' '),
  },
  affixes: {
    'hyper-': ['över-'],
    'hypo-': ['under-'],
    '-cytosis': ['-cytos'],
    '-penia': ['-peni'],
    '-philia': ['-fili'],
    '-philic': ['-fil'],
    '-phobic': ['-fob'],
    '-malacia': ['-malaci'],
    '-sclerosis': ['-skleros'],
  },
  // prettier-ignore
  plurals: [['ar', ''], ['er', ''], ['or', 'a'], ['ar', 'e'], ['r', ''], ['n', '']],
};
