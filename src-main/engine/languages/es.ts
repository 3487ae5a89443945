/** Model-written. */
import type { LanguageFacts } from './facts.ts';

export const SPANISH: LanguageFacts = {
  negation: {
    words: 'no sin ningún ninguno ninguna nunca jamás ni'.split(' '),
    ofAdjectives: 'no',
    prefixes: [],
    possiblePrefixes: 'in im i ir a an des dis mal'.split(' '),
    suffixes: [],
    absence:
      'ausen falta pérdida defect déficit deficien carencia insuficien negativ except exclu salvo libre exent fall fracaso dificult'.split(
        ' ',
      ),
  },
  affixes: {
    '-philic': ['-fílico', '-fílica', '-filo'],
    '-phobic': ['-fóbico', '-fóbica', '-fobo'],
    '-sclerosis': ['-esclerosis'],
  },
  // prettier-ignore
  plurals: [['s', ''], ['es', ''], ['ces', 'z'], ['ones', 'ón']],
};
