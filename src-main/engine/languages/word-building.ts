/** How a language builds the forms of a word, where its stemmer does not tell. Model-written. */

export interface WordBuilding {
  /** What a noun or an adjective changes for, where that is less than case: number alone, or gender too. */
  inflects?: 'number' | 'gender';
  /** Whether it writes any two nouns as one word. */
  compounds?: boolean;
  /** What brings the stems of one word together where they alternate. Each is applied to a stem, in turn. */
  alternations?: readonly (readonly [RegExp, string])[];
  /** The endings that make an adjective or a participle of a noun's stem, without accents. */
  adjectives?: RegExp;
  /** The code of its stemmer, where that is another language's. */
  stemmer?: string;
  /** Whether the small letter of I is ı. */
  dotless?: boolean;
}

/** The vowel that stands before the last consonant only where no ending follows: мазок, мазка; nerek, nerki. */
const CYRILLIC_FLEETING = [/(?<=..)[оеёіь]([клнцрмб])$/u, '$1'] as const;
const LATIN_FLEETING = [/(?<=..)i?e([klnńcrmbwv])$/u, '$1'] as const;

const COMPOUNDS = { compounds: true };
const ROMANCE = { inflects: 'gender' } as const;
const IBERIAN = { ...ROMANCE, adjectives: /(?:(?:t?ic|ari|os|iv|ad|id|ian|e)[ao]s?|i?a[lr](?:es)?|ais)$/ };
const SERBO_CROATIAN = { stemmer: 'sr', alternations: [[/(?<=..)a([kcrl])$/u, '$1']] } as const;

const BUILDING: Partial<Record<string, WordBuilding>> = {
  af: COMPOUNDS,
  az: { dotless: true },
  be: { alternations: [CYRILLIC_FLEETING] },
  bs: SERBO_CROATIAN,
  ca: ROMANCE,
  cs: { alternations: [LATIN_FLEETING, [/c$/, 'k']] },
  da: COMPOUNDS,
  de: { compounds: true, adjectives: /(?:t?isch|lich|ig|al|ar|iv|os|ell|iert)(?:e[mnrs]?)?$/ },
  en: { inflects: 'number', adjectives: /(?:t?ic(?:al)?|i?al|ary?|ous|ive|ed|ing)$/ },
  es: IBERIAN,
  et: COMPOUNDS,
  fi: {
    compounds: true,
    alternations: [
      [/i(?:n|st?)$/, 'is'],
      [/([kpt])\1$/, '$1'],
      [/(?<=..)ks$/, 's'],
      [/d$/, 't'],
      [/ng$/, 'nk'],
    ],
  },
  fr: {
    ...ROMANCE,
    adjectives: /(?:t?ique|i?ale?|i?aux|aire|eux|euse|if|ive|ien(?:ne)?|n?el(?:le)?|eur|rice|ante?|ee?)s?$/,
  },
  gl: IBERIAN,
  hr: SERBO_CROATIAN,
  hu: COMPOUNDS,
  is: COMPOUNDS,
  it: { ...ROMANCE, adjectives: /(?:t?ich?|i?al|ar|ari|os|iv|at)[aeio]$/ },
  ko: COMPOUNDS,
  nb: { compounds: true, stemmer: 'no' },
  nl: { compounds: true, adjectives: /(?:t?isch|lijk|ig|aa?l|air|eus|euz|ie[fv])e?$/ },
  nn: { compounds: true, stemmer: 'no' },
  no: COMPOUNDS,
  pl: { alternations: [LATIN_FLEETING, [/c$/, 'k'], [/dz$/, 'g'], [/ó(?=\p{L}{1,2}$)/u, 'o']] },
  pt: IBERIAN,
  ru: {
    alternations: [CYRILLIC_FLEETING],
    adjectives: /(?:и?ческ|ечн|ев|ов|[ае]льн|арн|озн|н)(?:[ыио][иехм]|[ыи]ми|о[гм][оу]|ая|ую)$/,
  },
  sk: { alternations: [LATIN_FLEETING] },
  sl: { alternations: [LATIN_FLEETING] },
  sr: SERBO_CROATIAN,
  sv: { compounds: true, alternations: [[/(?<=..)e([lrn])$/, '$1']] },
  tr: { dotless: true },
  uk: { alternations: [CYRILLIC_FLEETING] },
};

export function wordBuildingOf(tag: string): WordBuilding {
  return BUILDING[tag.split('-')[0]] ?? {};
}

/**
 * The Arabic and Hebrew scripts write conjunctions, prepositions and the article as part of the next word. After
 * some prepositions the article loses a letter, or all of it.
 */
export const PROCLITICS: readonly { prefix: RegExp; article: string }[] = [
  { prefix: /^[وف]?(?:[بك]?(?:ال)?|لل?)$/, article: 'ال' },
  { prefix: /^ו?(?:כ?ש)?[בכלמ]?ה?$/, article: 'ה' },
];

/** Korean writes the plural, then particles or a form of "be", "do" or "become", as part of the word before. */
export const ENCLITICS =
  /^들?(?:(?:에게서?|에서?|께서?|한테|으?로[서써]?|[와과]|부터|까지|보다|처럼|마다|만)?(?:[은는이가을를의도만]|이?[나란며고다]|이?라[고는]?)?|(?:입니|이었|였|인|일|[하한할함합해했되된될됨됩돼됐]).*)$/u;

/** What Chinese and Japanese may put between the two parts of a term, or leave out. */
export const LINKING_PARTICLES = /^[的之のな]$/u;
