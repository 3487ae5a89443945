/** Model-written. */
import type { LanguageFacts } from './facts.ts';

export const ITALIAN: LanguageFacts = {
  negation: {
    words: 'non no senza nessun nessuno nessuna mai né'.split(' '),
    ofAdjectives: 'non',
    prefixes: [],
    possiblePrefixes: 'in im il ir a an dis s mal'.split(' '),
    suffixes: [],
    absence:
      'assen manca perdita difett deficit deficien carenza insufficien negativ eccett esclus priv esent'.split(
        ' ',
      ),
  },
  affixes: {
    'hyper-': ['iper-'],
    'hypo-': ['ipo-'],
    'hetero-': ['etero-'],
    'homo-': ['omo-'],
    'exo-': ['eso-'],
    'supra-': ['sopra-', 'sovra-'],
    'abduct-': ['abdu-'],
    'adduct-': ['addu-'],
    '-cytosis': ['-citosi'],
    '-philic': ['-filo'],
    '-phobic': ['-fobo'],
    '-sclerosis': ['-sclerosi'],
  },
  // prettier-ignore
  plurals: [['i', 'o'], ['e', 'a'], ['i', 'e'], ['i', 'io'], ['chi', 'co'], ['che', 'ca'], ['mi', 'ma']],
  elision: {
    words: { lo: 'l', la: 'l', dello: 'dell', della: 'dell' },
    vowels: 'aàeèéioòu',
    consonants: 'bcdfgpqtvz',
  },
};
