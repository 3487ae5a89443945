/** Model-written. */
import type { LanguageFacts } from './facts.ts';

export const POLISH: LanguageFacts = {
  negation: {
    words: 'nie bez żaden żadna żadne żadnych nigdy ani'.split(' '),
    prefixes: ['nie', 'bez'],
    possiblePrefixes: ['in', 'im', 'ir', 'a', 'an', 'dys'],
    suffixes: [],
    absence: 'brak utrat niedob ubyt ujemn negatyw oprócz wyjątk wyłącz woln'.split(' '),
  },
  affixes: {
    'hyper-': ['nad-'],
    'hypo-': ['niedo-'],
    'exo-': ['egzo-'],
    'extra-': ['ekstra-'],
    '-cytosis': ['-cytoza'],
    '-malacia': ['-malacja'],
    '-sclerosis': ['-skleroza'],
  },
};
