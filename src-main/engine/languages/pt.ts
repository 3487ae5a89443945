/** Model-written. */
import type { LanguageFacts } from './facts.ts';

export const PORTUGUESE: LanguageFacts = {
  negation: {
    words: 'não sem nenhum nenhuma nunca jamais nem'.split(' '),
    ofAdjectives: 'não',
    prefixes: [],
    possiblePrefixes: 'in im i ir a an des dis mal'.split(' '),
    suffixes: [],
    absence:
      'ausên ausen falta perda defeit défic defici carência insufici negativ excet exclu livre isent falh'.split(
        ' ',
      ),
  },
  affixes: {
    'abduct-': ['abdu-'],
    'adduct-': ['adu-'],
    '-cytosis': ['-citose'],
    '-philic': ['-fílico', '-fílica'],
    '-phobic': ['-fóbico', '-fóbica'],
    '-sclerosis': ['-sclerose'],
  },
  // prettier-ignore
  plurals: [['s', ''], ['es', ''], ['ões', 'ão'], ['ais', 'al'], ['ns', 'm']],
};
