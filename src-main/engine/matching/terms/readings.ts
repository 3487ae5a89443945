/** The words of terms that a word of a text may stand for, and whether that is enough to find a term by. */
import { isAcronym } from '../../text/codes.ts';
import { searchKey } from '../../text/fold.ts';
import { commonPrefixLength } from '../../text/similarity.ts';
import { wordsIn } from '../../text/tokens.ts';
import { SHORTEST_STEM } from '../endings.ts';
import { isSlip } from '../spelling.ts';
import type { Dictionary } from './dictionary.ts';
import type { References, TermList } from './term-list.ts';
import type { BaseTerm } from './term.ts';
import { detached, LETTERS, lettersOf, plainOf } from './word-forms.ts';

export interface Reading {
  /** Folded. */
  word: string;
  letters: string;
  /** How the written word differs from it, if at all. */
  change?: 'form' | 'attached' | 'typo';
}

/** A word that has this much in common with a term is seldom another word. */
const TELLING_STEM = 6;
/** Below this length, a word that lacks or adds an accent is as a rule another word: "mais" and "maïs". */
const TELLING_ACCENTS = 7;
/** Nearly every shorter word is one letter away from another, and a longer one needs the dictionary's word too. */
const TELLING_TYPO = 9;
/** In fewer terms than this, a word may stand by chance. */
const TELLING_TERMS = 5;
/** Two translations are one word where they differ in no more than this many last letters. */
const LONGEST_ENDING = 2;
/** "Factor VIII" is no form of "factor VII". */
const NUMERAL = /^[ivx]+[a-d]?$/;

const isNeverOdd = (): boolean => false;

/** It keeps what it has read, so one serves one document. */
export class Reader<Term extends BaseTerm = BaseTerm> {
  readonly list: TermList<Term>;
  private readonly dictionary: Dictionary;
  private readonly lists: TermList[];
  private readonly readings = new Map<string, Reading[]>();
  private readonly openers = new Map<string, boolean>();
  private readonly alone = new Map<string, boolean>();

  /** It reads for the terms of `list`. `own` is the term base's, which may be the same. */
  constructor(list: TermList<Term>, own: TermList, { terminologies, dictionary }: References) {
    this.list = list;
    this.dictionary = dictionary;
    this.lists = [own, terminologies];
  }

  /** The word as it is written comes first. */
  readingsOf(written: string): Reading[] {
    let readings = this.readings.get(written);
    if (!readings) this.readings.set(written, (readings = this.read(written)));
    return readings;
  }

  /** Whether any term begins as some reading of the word does. */
  mayOpen(written: string): boolean {
    let opens = this.openers.get(written);
    if (opens === undefined) {
      opens = this.readingsOf(written).some(({ letters }) => this.list.index.begins(letters));
      this.openers.set(written, opens);
    }
    return opens;
  }

  /**
   * Whether a word, read in this way, is a use of the term `held`, which is that one word. In a longer term the other
   * words vouch for it; alone, "dans" would be a form of "danse".
   */
  standsAlone(word: string, reading: Reading, held: string): boolean {
    const key = `${word} ${reading.word} ${held}`;
    let stands = this.alone.get(key);
    if (stands === undefined) this.alone.set(key, (stands = this.isEnough(word, reading, held)));
    return stands;
  }

  private read(written: string): Reading[] {
    const { index, forms } = this.list;
    const word = forms.fold(written);
    const read = (change?: Reading['change']) => (each: string) => ({
      word: each,
      letters: lettersOf(each),
      change,
    });
    const bare = detached(plainOf(word)).filter((each) => index.hasWord(each));
    const inflects = word.length >= SHORTEST_STEM && LETTERS.test(word) && !NUMERAL.test(word);
    const bases = inflects ? this.basesOf(written, word) : [];
    const mayBeTypo = inflects && !isAcronym(written) && bases.length + bare.length === 0;
    return [
      read()(word),
      ...bare.map(read('attached')),
      ...bases.map(read('form')),
      ...(mayBeTypo ? this.correctionsOf(word) : []).map(read('typo')),
    ];
  }

  /** The words of terms that it may be a form of. */
  private basesOf(written: string, word: string): string[] {
    const { index, forms, hasTable } = this.list;
    // "MRIs" is a form of "MRI", and "AIDS" none of "aid".
    if (isAcronym(written) && written.endsWith('s')) return [word.slice(0, -1)];
    if (isAcronym(written) && written.length < TELLING_STEM) return [];
    // A stemmer misses many a case, and little else.
    const learns = hasTable || !forms.hasStemmer || !forms.building.inflects;
    const bases = [
      ...this.numbersOf(word).filter((each) => index.hasWord(searchKey(each))),
      ...index.wordsLike(word),
      ...(learns ? this.list.morphology.baseWords(written) : []),
    ];
    return [...new Set(bases)].filter((base) => lettersOf(base) !== lettersOf(word));
  }

  private numbersOf(word: string): string[] {
    const { forms } = this.list;
    return [...forms.lemmasOf(word), ...forms.singularsOf(word), ...forms.pluralsOf(word)];
  }

  private isEnough(word: string, reading: Reading, held: string): boolean {
    const { dictionary } = this;
    if (dictionary.isGrammar(word)) return word === held && this.isTermWord(word);
    if (word === held) return true;
    if (reading.change === 'typo') return word.length >= TELLING_TYPO && dictionary.size > 0;
    if (reading.change === 'attached') return !dictionary.has(word);
    if (reading.change === 'form')
      return lettersOf(reading.word) === lettersOf(held) && this.inflects(word, held);
    if (!/[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u.test(word) || word.length >= TELLING_ACCENTS)
      return true;
    // A short word may still differ in a ligature or a regional spelling: "œdème", "edema".
    const isRespelled = word.length !== held.length || plainOf(word) !== plainOf(held);
    return isRespelled && !(dictionary.has(word) && this.isTranslatedOtherwise(word, held));
  }

  /** "Left" is an adverb too, but many terms have it, and translate it as its entry does. */
  private isTermWord(word: string): boolean {
    const uses = this.lists.flatMap((list) => list.translationsWith(word)).length;
    return this.list === this.lists[0] && uses >= TELLING_TERMS && !this.isTranslatedOtherwise(word, word);
  }

  private inflects(word: string, base: string): boolean {
    const { dictionary } = this;
    const { forms, hasTable } = this.list;
    if (hasTable && this.list.morphology.baseEntries(word).some(({ features }) => features)) return true;
    if (dictionary.isGrammar(base) || this.isTranslatedOtherwise(word, base)) return false;
    const stem = commonPrefixLength(word, base);
    const isNumber = this.numbersOf(word).some((each) => lettersOf(each) === lettersOf(base));
    // "Dosing" has the stem of "dose", and is no form of the noun.
    if (forms.building.inflects === 'number' && !isNumber)
      return dictionary.isSeldomNoun(base) && !dictionary.has(word) && stem >= base.length - 1;
    // Nor is "doses" the feminine of "dos".
    if (forms.building.inflects === 'gender' && !isNumber && stem <= SHORTEST_STEM) return false;
    const attested = this.lists.some((list) => list.translationsWith(word).length > 0);
    if (dictionary.has(word) && dictionary.has(base)) return attested && (stem >= TELLING_STEM || isNumber);
    if (attested) return true;
    // "Suggestive" is derived from "suggestion", and no form of it.
    if (dictionary.isSeldomNoun(word)) return false;
    const isLong = Math.min(word.length, base.length) > SHORTEST_STEM;
    if (isLong && (isNumber || (!forms.building.inflects && forms.areForms(word, base)))) return true;
    if (Math.min(word.length, base.length) - stem > 1) return false;
    if (stem >= TELLING_STEM) return true;
    // One or two letters added to a word of some length, or to one that the dictionary knows.
    const isAdded = stem === base.length && word.length - stem <= 2;
    return (
      isAdded && (isLong || dictionary.has(base) || (isNumber && forms.stemOf(word) === forms.stemOf(base)))
    );
  }

  /** Whether terms have the word, and most of them are translated without the translation of the term `held`. */
  private isTranslatedOtherwise(word: string, held: string): boolean {
    const texts = this.lists.flatMap((list) => list.translationsWith(word));
    const translations = this.lists.flatMap((list) => list.translationsOf(held));
    const alike = texts.filter((text) => translations.some((translation) => renders(text, translation)));
    return translations.length > 0 && alike.length < texts.length / 2;
  }

  /** A word that anything knows is no typo. */
  private correctionsOf(word: string): string[] {
    const plain = plainOf(word);
    const { index } = this.list;
    if (index.hasWord(plain) || [word, word.slice(0, -1)].some((form) => this.dictionary.has(form)))
      return [];
    const corrections = index.wordsNear(plain).filter((other) => isSlip(plain, other, isNeverOdd));
    const isKnown = (): boolean =>
      this.lists[0].index.hasWord(plain) || this.lists[1].translationsWith(word).length > 0;
    return corrections.length === 0 || isKnown() ? [] : corrections;
  }
}

/** Whether a text in another language has some form of every word of a translation. */
function renders(text: string, translation: string): boolean {
  const words = wordsIn(searchKey(text));
  return wordsIn(searchKey(translation)).every((word) =>
    words.some(
      (other) =>
        commonPrefixLength(word, other) >= Math.max(word.length - LONGEST_ENDING, Math.min(word.length, 3)),
    ),
  );
}
