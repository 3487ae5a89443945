/** Model-written. */
import type { LanguageFacts } from './facts.ts';

export const JAPANESE: LanguageFacts = {
  negation: {
    words: '不 無 非 未 否 ない なし ず ません'.split(' '),
    ofAdjectives: '非',
    prefixes: [],
    possiblePrefixes: [],
    suffixes: [],
    absence: '欠 失 陰性 除 障害 異常 難'.split(' '),
  },
  affixes: {
    'tachy-': ['頻脈'],
    'brady-': ['徐脈'],
    'hyper-': ['亢進'],
    'hypo-': ['低下'],
    '-cytosis': ['増多', '増加'],
    '-penia': ['減少'],
  },
};
