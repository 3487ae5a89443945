/** Model-written. */
import type { LanguageFacts } from './facts.ts';

export const FINNISH: LanguageFacts = {
  negation: {
    words: ['ei', 'eikä', 'eivät', 'ilman', 'non'],
    ofAdjectives: 'ei',
    prefixes: ['epä', 'non'],
    possiblePrefixes: 'in im il ir a an ab dys'.split(' '),
    suffixes: 'ton tön ttoma ttömä matta mättä tta ttä'.split(' '),
    absence: 'puut vajau vajaa menety negatiiv paitsi lukuun häiriö'.split(' '),
  },
  affixes: { '-cytosis': ['-sytoosi'], '-malacia': ['-malasia'], '-sclerosis': ['-skleroosi'] },
  plurals: [['t', '']],
};
