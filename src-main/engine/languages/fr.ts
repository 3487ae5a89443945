/** Model-written. */
import type { LanguageFacts } from './facts.ts';

export const FRENCH: LanguageFacts = {
  negation: {
    words: 'non ne pas sans aucun aucune jamais ni'.split(' '),
    ofAdjectives: 'non',
    prefixes: ['non'],
    possiblePrefixes: 'in im il ir a an dés dys mal'.split(' '),
    suffixes: [],
    absence:
      'absen manque perte défaut déficit déficien carence insuffisan négati sauf except exclu exempt dépourvu échec impossib hors trouble'.split(
        ' ',
      ),
  },
  affixes: {
    '-cytosis': ['-cytose'],
    '-penia': ['-pénie'],
    '-philia': ['-philie'],
    '-philic': ['-phile'],
    '-phobic': ['-phobe'],
    '-malacia': ['-malacie'],
    '-sclerosis': ['-sclérose'],
  },
  // prettier-ignore
  plurals: [['s', ''], ['x', ''], ['aux', 'al'], ['aux', 'ail']],
  elision: {
    words: { de: 'd', le: 'l', la: 'l', que: 'qu' },
    vowels: 'aàâeéèêiîoôuœæ',
    consonants: 'bcçdfgjkpqtvwz',
  },
};
