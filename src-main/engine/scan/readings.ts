/** The words of terms that a word of a text may stand for, and whether that is enough to find a term by. */
import { isAcronym } from '../text/codes.ts';
import { fold } from '../text/fold.ts';
import { commonPrefixLength } from '../text/similarity.ts';
import { isSlip } from '../matching/spelling.ts';
import { type Consulted, renders, type Stock } from './stock.ts';
import { lettersOf, plainOf } from './term-index.ts';

export interface Reading {
  /** Folded. */
  word: string;
  letters: string;
  /** How the written word differs from it, if at all. */
  change?: 'form' | 'prefix' | 'typo';
}

/**
 * The Arabic and Hebrew scripts write conjunctions, prepositions and the article as part of the next word. After
 * some prepositions the article loses a letter, or all of it.
 */
const ATTACHED: { prefix: RegExp; article: string }[] = [
  { prefix: /^[وف]?(?:[بك]?(?:ال)?|لل?)$/, article: 'ال' },
  { prefix: /^ו?(?:כ?ש)?[בכלמ]?ה?$/, article: 'ה' },
];
const LONGEST_PREFIX = 4;
const SHORTEST_STEM = 3;
/** A word that has this much in common with a term is seldom another word. */
const TELLING_STEM = 6;
/** Below this length, a word that lacks or adds an accent is as a rule another word: "mais" and "maïs". */
const TELLING_ACCENTS = 7;
/** Nearly every shorter word is one letter away from another, and a longer one needs the dictionary's word too. */
const TELLING_TYPO = 9;

export class Reader {
  private readonly stock: Stock;
  private readonly consulted: Consulted;
  private readonly stocks: Stock[];

  /** It reads for the terms of `stock`. `own` is the term base's, which may be the same. */
  constructor(stock: Stock, own: Stock, consulted: Consulted) {
    this.stock = stock;
    this.consulted = consulted;
    this.stocks = [own, consulted.terminologies];
  }

  /** The word as it is written comes first. */
  readingsOf(written: string): Reading[] {
    const word = fold(written);
    const read = (change?: Reading['change']) => (each: string) => ({
      word: each,
      letters: lettersOf(each),
      change,
    });
    if (!/^[\p{L}\p{M}]{3,}$/u.test(word) || isAcronym(written)) return [read()(word)];
    const forms = this.stock.morphology?.baseWords(written) ?? [];
    const stems = stemsOf(plainOf(word)).filter((stem) => this.stock.index.hasWord(stem));
    return [
      read()(word),
      ...stems.map(read('prefix')),
      ...forms.map(read('form')),
      ...(forms.length + stems.length === 0 ? this.correctionsOf(word) : []).map(read('typo')),
    ];
  }

  /**
   * Whether a word, read in this way, is a use of the term `held`, which is that one word. In a longer term the other
   * words vouch for it; alone, "dans" would be a form of "danse".
   */
  standsAlone(word: string, reading: Reading, held: string): boolean {
    const { dictionary } = this.consulted;
    if (dictionary.isGrammar(word)) return false;
    if (word === held) return true;
    if (reading.change === 'typo') return word.length >= TELLING_TYPO && dictionary.size > 0;
    if (reading.change === 'prefix') return !dictionary.has(word);
    if (reading.change === 'form') return reading.word === held && this.inflects(word, held);
    if (!/[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u.test(word) || word.length >= TELLING_ACCENTS)
      return true;
    // A short word may still differ in a ligature or a regional spelling: "œdème", "edema".
    const isRespelled = word.length !== held.length || plainOf(word) !== plainOf(held);
    return isRespelled && !(dictionary.has(word) && this.isTranslatedOtherwise(word, held));
  }

  private inflects(word: string, base: string): boolean {
    const { dictionary } = this.consulted;
    const { morphology } = this.stock;
    if (morphology?.baseEntries(word).some(({ features }) => features)) return true;
    if (dictionary.isGrammar(base) || this.isTranslatedOtherwise(word, base)) return false;
    const stem = commonPrefixLength(word, base);
    const attested = this.stocks.some((stock) => stock.translationsWith(word).length > 0);
    if (dictionary.has(word) && dictionary.has(base)) return attested && stem >= TELLING_STEM;
    if (attested) return true;
    // "Suggestive" is derived from "suggestion", and no form of it.
    if (dictionary.isSeldomNoun(word) || Math.min(word.length, base.length) - stem > 1) return false;
    if (stem >= TELLING_STEM) return true;
    // One or two letters added to a word of some length, or to one that the dictionary knows.
    return stem === base.length && word.length - stem <= 2 && (stem > SHORTEST_STEM || dictionary.has(base));
  }

  /** Whether terms have the word, and most of them are translated without the translation of the term `held`. */
  private isTranslatedOtherwise(word: string, held: string): boolean {
    const texts = this.stocks.flatMap((stock) => stock.translationsWith(word));
    const translations = this.stocks.flatMap((stock) => stock.translationsOf(held));
    const alike = texts.filter((text) => translations.some((translation) => renders(text, translation)));
    return translations.length > 0 && alike.length < texts.length / 2;
  }

  /** A word that anything knows is no typo. */
  private correctionsOf(word: string): string[] {
    const plain = plainOf(word);
    const { dictionary } = this.consulted;
    const isKnown = [word, word.slice(0, -1)].some((form) => dictionary.has(form));
    if (isKnown || this.stocks.some(({ index }) => index.hasWord(plain))) return [];
    return this.stock.index.wordsNear(plain).filter((other) => isSlip(plain, other, () => false));
  }
}

/** The word without what is attached to it, bare and with the article. */
function stemsOf(word: string): string[] {
  const stems: string[] = [];
  for (let cut = 1; cut <= Math.min(LONGEST_PREFIX, word.length - SHORTEST_STEM); cut++) {
    const article = ATTACHED.find(({ prefix }) => prefix.test(word.slice(0, cut)))?.article;
    if (article) stems.push(word.slice(cut), article + word.slice(cut));
  }
  return stems.filter((stem) => stem !== word);
}
