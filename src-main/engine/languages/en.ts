/** Model-written. */
import type { LanguageFacts } from './facts.ts';

export const ENGLISH: LanguageFacts = {
  negation: {
    words: 'no not non without never neither nor none cannot unable'.split(' '),
    ofAdjectives: 'non',
    prefixes: ['non', 'un'],
    lookAlikes: ['under'],
    possiblePrefixes: 'in im il ir a an ab dis'.split(' '),
    suffixes: ['less', 'free'],
    absence:
      'absen lack loss fail defici defect insuffic negativ except exclu poor difficult impair missing free'.split(
        ' ',
      ),
  },
  // prettier-ignore
  plurals: [['s', ''], ['ies', 'y'], ['ses', 's'], ['xes', 'x'], ['ches', 'ch'], ['shes', 'sh'], ['oes', 'o'], ['ves', 'f'], ['ae', 'a'], ['i', 'us'], ['a', 'um'], ['a', 'on'], ['es', 'is'], ['ices', 'ix'], ['ices', 'ex'], ['mata', 'ma'], ['itides', 'itis']],
  possessive: "'s",
};
