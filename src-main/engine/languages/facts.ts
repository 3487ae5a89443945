/** The small closed sets of one language. All else that the engine knows of a language, it learns from entries. */
import type { MetricNames, Phrases } from './senses.ts';

/** The word parts that have an opposite, by their international spelling. A hyphen stands where the stem goes. */
export const OPPOSITE_AFFIXES = [
  ['hyper-', 'hypo-'],
  ['tachy-', 'brady-'],
  ['macro-', 'micro-'],
  ['poly-', 'oligo-'],
  ['poly-', 'mono-'],
  ['hetero-', 'homo-'],
  ['exo-', 'endo-'],
  ['extra-', 'intra-'],
  ['supra-', 'infra-'],
  ['post-', 'pre-'],
  ['retro-', 'antero-'],
  ['abduct-', 'adduct-'],
  ['-cytosis', '-penia'],
  ['-philia', '-penia'],
  ['-philic', '-phobic'],
  ['-malacia', '-sclerosis'],
] as const;

export type Affix = (typeof OPPOSITE_AFFIXES)[number][number];

/** What it takes to check running text. */
export interface Prose {
  /** How many letters it takes for what English says in one. */
  length: number;
  metric: readonly MetricNames[];
  /** The first that an ordinal ends in may be replaced by any other. */
  ordinalEndings?: readonly string[];
  /** A word with a negative affix that is likely to be one: unknown, but not under. */
  denyingWord?: RegExp;
  /** From a word on that may deny: what shows that it does not by itself, as with “ne” without its second half. */
  idleDenial?: RegExp;
  phrases: Phrases;
}

/** Every word is folded, and keeps its accents. */
export interface LanguageFacts {
  negation: {
    /** They deny what follows. In a script without spaces they count wherever they stand. */
    words: readonly string[];
    /** What is put before an adjective to deny it. */
    ofAdjectives?: string;
    /** A word that begins so is nearly always a denial. */
    prefixes: readonly string[];
    /** Other prefixes that begin with one of those. */
    lookAlikes?: readonly string[];
    /** Many words that begin so are none: afebrile, but abdominal. */
    possiblePrefixes: readonly string[];
    /** An ending may follow them. */
    suffixes: readonly string[];
    /** The beginnings of words that say that something lacks, and so can translate a denial. */
    absence: readonly string[];
  };
  /** Where a word part is spelled further from the international form than `soundKey` bridges. */
  affixes?: Partial<Record<Affix, readonly string[]>>;
  /** A word that follows one is a noun, or goes with one. An elided one is given without its apostrophe. */
  articles?: readonly string[];
  /** The regular plurals of nouns. */
  plurals?: readonly (readonly [plural: string, singular: string])[];
  /** Words that lose their vowel before one of `vowels`, and keep it before one of `consonants`. */
  elision?: { words: Readonly<Record<string, string>>; vowels: string; consonants: string };
  /** What follows a name to make it an owner. */
  possessive?: string;
  /** Where two nouns are written as one word: what may stand between them, and what an adjective may end in. */
  compounds?: {
    links: readonly string[];
    adjectiveSuffixes: readonly string[];
    agreement: readonly string[];
  };
  capitalisesNouns?: boolean;
  /** Where nouns have capitals and few case endings: what it takes to put a phrase from a sentence into the nominative. */
  declension?: {
    /** All that an adjective may end in, and what it ends in where no article stands before it. */
    adjective: readonly string[];
    nominative: Readonly<Record<'masculine' | 'feminine' | 'neuter' | 'plural', string>>;
    /** What follows a noun's dictionary form. `oblique` is for the masculine nouns that have one ending for all cases. */
    genitive: readonly string[];
    oblique: readonly string[];
    plural: readonly string[];
    dativePlural: string;
    /** The articles that stand only before one gender's dictionary form, and those that show a genitive with an ending. */
    tellingArticles: Readonly<Record<'masculine' | 'feminine' | 'neuter' | 'genitive', readonly string[]>>;
    /** The last letters of nouns whose plural adds nothing. */
    sameInPlural: readonly string[];
  };
  prose?: Prose;
}
