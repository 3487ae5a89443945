/** Model-written. */
import type { LanguageFacts } from './facts.ts';

export const RUSSIAN: LanguageFacts = {
  negation: {
    words: ['не', 'нет', 'без', 'ни', 'никогда', 'нельзя'],
    prefixes: ['без', 'бес'],
    possiblePrefixes: 'не а ан ин им ир дис де'.split(' '),
    suffixes: [],
    absence: 'отсутств недостат потер утрат дефицит отрицат негатив кроме исключ свободн бду нарушен'.split(
      ' ',
    ),
  },
  affixes: {
    'hyper-': ['гипер-'],
    'hypo-': ['гипо-'],
    'tachy-': ['тахи-'],
    'brady-': ['бради-'],
    'macro-': ['макро-'],
    'micro-': ['микро-'],
    'poly-': ['поли-'],
    'oligo-': ['олиго-', 'олигу-'],
    'mono-': ['моно-'],
    'hetero-': ['гетеро-'],
    'homo-': ['гомо-'],
    'exo-': ['экзо-'],
    'endo-': ['эндо-'],
    'extra-': ['экстра-', 'вне-'],
    'intra-': ['интра-', 'внутри-'],
    'post-': ['пост-', 'после-'],
    'pre-': ['пре-', 'пред-'],
    '-cytosis': ['-цитоз'],
    '-penia': ['-пения'],
    '-philia': ['-филия'],
    '-malacia': ['-маляция'],
    '-sclerosis': ['-склероз'],
  },
};
