/** What the closed sets of a language's words can mean, by names that hold for every language. Model-written. */

export const METRIC_PREFIXES = { p: 1e-12, n: 1e-9, µ: 1e-6, m: 1e-3, c: 1e-2, d: 1e-1, '': 1, k: 1e3 };
export const METRIC_BASES = ['g', 'l', 'mol', 'm', 'Gy', 'Eq'] as const;
export type MetricPrefix = keyof typeof METRIC_PREFIXES;
export type MetricBase = (typeof METRIC_BASES)[number];

export const TIMES = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'] as const;
/** What is counted, and not measured. Many other words may stand for these. */
export const COUNTS = ['times', 'tablet', 'capsule', 'drop'] as const;
// prettier-ignore
const MEASURES = ['unit', 'percent', 'permille', 'celsius', 'fahrenheit', 'mmHg', 'kBq', 'MBq', 'GBq', 'teaspoon', 'tablespoon', 'pound', 'inch'] as const;

export type Unit = `${MetricPrefix}${MetricBase}` | (typeof TIMES | typeof COUNTS | typeof MEASURES)[number];

/** A unit's size in others. `day` is the customary count, by which two weeks are “quinze jours”. */
export const SIZES = new Map<Unit, Partial<Record<Unit, number>>>([
  ...[...COUNTS, ...MEASURES].map((unit): [Unit, object] => [unit, { [unit]: 1 }]),
  ...METRIC_BASES.flatMap((base) =>
    Object.entries(METRIC_PREFIXES).map(([prefix, size]): [Unit, object] => [
      (prefix + base) as Unit,
      { [base]: size },
    ]),
  ),
  ['second', { second: 1 }],
  ['minute', { second: 60 }],
  ['hour', { second: 3600 }],
  ['day', { second: 86_400, day: 1 }],
  ['week', { second: 604_800, day: 7.5 }],
  ['month', { month: 1, day: 30 }],
  ['year', { month: 12, day: 365 }],
]);

export const OPPOSITES = [
  ['left', 'right'],
  ['up', 'down'],
  ['before', 'after'],
  ['with', 'without'],
  ['positive', 'negative'],
  ['indicated', 'contraindicated'],
  ['acute', 'chronic'],
  ['benign', 'malignant'],
  ['anterior', 'posterior'],
  ['proximal', 'distal'],
  ['inner', 'outer'],
  ['open', 'closed'],
  ['hyper', 'hypo'],
  ['mild', 'severe'],
  ['long', 'short'],
  ['fast', 'slow'],
  ['early', 'late'],
  ['start', 'stop'],
  ['better', 'worse'],
  ['male', 'female'],
  ['morning', 'evening'],
] as const;

// prettier-ignore
export const ROUTES = ['intravenous', 'intramuscular', 'subcutaneous', 'intradermal', 'intrathecal', 'intraarterial', 'epidural', 'oral', 'sublingual', 'rectal', 'vaginal', 'nasal', 'inhaled', 'topical'] as const;
/** The classes of side effects in a medicine's label. */
export const FREQUENCIES = ['veryCommon', 'common', 'uncommon', 'rare', 'veryRare'] as const;
// prettier-ignore
export const MONTHS = ['january', 'february', 'march', 'april', 'may', 'june', 'july', 'august', 'september', 'october', 'november', 'december'] as const;

export type Sense =
  | Unit
  | (typeof OPPOSITES)[number][number]
  | (typeof ROUTES | typeof FREQUENCIES | typeof MONTHS)[number]
  /** Of the number that follows, and of the one that went before. */
  | 'more'
  | 'less'
  | 'orMore'
  | 'orLess'
  | 'minus'
  | 'per'
  /** Between the ends of a range, and between the items of a list. */
  | 'to'
  | 'and'
  /** It may stand between a number and its unit. */
  | 'of'
  | 'not'
  /** It carries a denial on. */
  | 'nor'
  | 'ordinal'
  /** It multiplies the number before it. */
  | 'scale'
  | 'afternoon'
  /** It only looks like one of the others: "right away". */
  | 'idiom';

/**
 * For each sense or number, its phrases, folded and parted by commas. `(a|b)` is either, and `*` any letters at the start
 * or end of a word. A phrase with `?` before it often means something else: it can excuse a translation, and never
 * accuses one. The longest phrase counts, and a whole word before one with `*`. Hyphens within words are spaces.
 */
export type Phrases = Partial<Record<Sense | number, string>>;

/** Each prefix goes with each base. */
export interface MetricNames {
  prefixes: Partial<Record<MetricPrefix, string>>;
  bases: Partial<Record<MetricBase, string>>;
}

export const METRIC_SYMBOLS: MetricNames = {
  prefixes: { p: 'p', n: 'n', µ: '(µ|μ|µ |μ |mc|u)', m: 'm', c: 'c', d: 'd', k: 'k' },
  bases: { g: 'g', l: 'l', mol: 'mol', m: 'm', Gy: 'gy', Eq: 'eq' },
};

/** Symbols, and the Latin that most languages of its script share. */
export const INTERNATIONAL: Phrases = {
  ml: 'cc',
  second: '?s, sec',
  minute: 'min',
  hour: 'h',
  day: 'd',
  unit: 'u, iu, ui, i.u, u.i',
  percent: '%, ٪',
  permille: '‰',
  celsius: '(°|º|˚) c, ºc, ℃',
  fahrenheit: '(°|º|˚) f, ºf, ℉',
  mmHg: 'mmhg, mm hg',
  kBq: 'kbq',
  MBq: 'mbq',
  GBq: 'gbq',
  times: '?x, ?×',
  more: '>, ≥, ≧, ⩾, > =',
  less: '<, ≤, ≦, ⩽, < =',
  up: '?>, ?≥',
  down: '?<, ?≤',
  per: '/',
  to: '-, ~, 〜',
  positive: 'positi(v|f|e)*, *positiv*',
  negative: 'n(e|é)gati(v|f|e)*, *negativ*',
  indicated: 'indi(cated|cad|cat|qu|zier)*',
  contraindicated: '(c|k)ontr(a|o)(| )indi*',
  acute: 'a(c|k)ut*',
  chronic: '(ch|c|k)r(o|ó|ô)ni(c|k|q|s)*',
  benign: 'b(e|é)nign*',
  malignant: 'malign*',
  anterior: 'ant(e|é)ri(o|eu)r*',
  posterior: 'post(e|é)ri(o|eu)r*',
  proximal: 'pro(x|ss|ks)(i|y)ma(l|u|a|i)*',
  distal: 'd(i|y)sta(l|ux|al|is)*',
  hyper: 'h(y|i)per*',
  hypo: 'h(y|i)po*',
  intravenous: '(intra|endo)ve(n|in)*, i.v, ?iv',
  intramuscular: 'intramus(c|k)(u|o)l*, i.m, ?im',
  subcutaneous: 'sub(c|k)ut*, s.c, ?sc',
  intradermal: 'intrad(e|é)rm*, intra(c|k)ut*',
  intrathecal: 'intra(th|t)(e|é)(c|k)a*',
  intraarterial: 'intra(| )art(e|é)ri*',
  epidural: '(e|é|pe|pé)(p|r)idura*',
  oral: '(|per)ora(l|le|les|len|ler|lem|ux|is|li|al|lly|lmente), per os, p.o',
  sublingual: 'sublingua*',
  rectal: 're(ct|kt|tt|t)a(l|al|ux|is)*',
  vaginal: '(|intra)vagina(l|al|ux|is)*',
  nasal: '(|intra)nasa(l|al|ux|is)*',
  inhaled: '(inhal|inala)*',
  topical: 't(o|ó)pi(c|qu|sch)*',
  2: '?bi*, ?dupl*, ?doubl*, ?dual*, ?altern*',
  3: '?tri*',
  4: '?quadr*, ?t(e|é)tra*',
  5: '?penta*',
};
