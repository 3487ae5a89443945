/** Model-written. */
import type { LanguageFacts } from './facts.ts';

export const CHINESE: LanguageFacts = {
  negation: {
    words: '不 无 無 非 未 没 沒 否 勿'.split(' '),
    ofAdjectives: '非',
    prefixes: [],
    possiblePrefixes: [],
    suffixes: [],
    absence: '缺 失 阴性 陰性 除 障碍 障礙 异常 異常 难 難'.split(' '),
  },
  affixes: {
    'tachy-': ['过速', '過速'],
    'brady-': ['过缓', '過緩'],
    'hyper-': ['亢进', '亢進'],
    'hypo-': ['减退', '減退'],
    '-cytosis': ['增多'],
    '-penia': ['减少', '減少'],
  },
};
