/** A term under translation, with the work that all systems share. */
import { basesOf, carriedOver, type EndingChange } from '../matching/endings.ts';
import { softmax } from '../text/choice-model.ts';
import { codesOf } from '../text/codes.ts';
import { fold } from '../text/fold.ts';
import type { Token } from '../text/tokens.ts';
import { type Piece, wordsOf } from './segmenting/pieces.ts';
import { spell, type Speller, type Spelling } from './spelling/speller.ts';
import { type Copier, type CopyOdds, copyOddsOf } from './tables/copying.ts';

/** A longer word is a sequence or a formula, and is only copied. */
const LONGEST_SPELLED = 60;
const MOST_INFLECTED = 3;
/** In nats: a word that ends like an inflected one need not be. */
const INFLECTION_COST = 2;

export interface Guess extends Spelling {
  /** Its probability among the word's spellings. */
  share: number;
  words: Piece[];
}

function withoutPossessives(term: string, possessive: string | undefined): Piece[] {
  const words = wordsOf(term);
  if (!possessive || !term.includes(possessive)) return words;
  const starts = [...term.matchAll(new RegExp(`(?<=\\p{L})${possessive}(?= )`, 'gu'))].map(
    ({ index }) => index,
  );
  return words.filter(({ start }) => !starts.some((at) => start >= at && start < at + possessive.length));
}

export class Query {
  /** Folded. */
  readonly term: string;
  readonly words: Piece[];
  readonly codes: Token[];
  /** Every word that has been spelled so far. */
  readonly guesses = new Map<string, Guess[]>();
  /** Per word: the log odds that it stands unchanged in the translation. */
  readonly copyOdds: CopyOdds[];
  /** Whether it is written like Mycoplasma penetrans, with a first word that few entries have or that they keep. */
  readonly isLikeSpecies: boolean;
  private readonly written: string;
  private readonly speller: Speller | undefined;
  private readonly inflections: readonly EndingChange[];

  /**
   * `written` is tidy. A word that may have one of the `inflections` is also spelled without it, and then inflected. A
   * `possessive` is no word to be translated.
   */
  constructor(
    written: string,
    speller: Speller | undefined,
    copier?: Copier,
    inflections: readonly EndingChange[] = [],
    possessive?: string,
  ) {
    this.inflections = inflections;
    this.written = written;
    this.term = fold(written);
    this.codes = codesOf(written);
    this.words = withoutPossessives(this.term, possessive);
    this.copyOdds = copier
      ? copyOddsOf(
          copier,
          this.words.map(({ text }) => text),
        )
      : [];
    this.isLikeSpecies =
      /^\p{Lu}\p{Ll}+ \p{Ll}+$/u.test(written) &&
      copier !== undefined &&
      (copier.isRare(this.words[0].text) || this.copyOdds[0].classifier > 0);
    this.speller = speller;
  }

  isCode({ start, end }: Token): boolean {
    return this.codes.some((code) => code.start < end && code.end > start);
  }

  /** Whether a word has a capital, and hyphens join it to two more such words, or to one that is likely a name. */
  private isInChainOfNames(place: number): boolean {
    const { words } = this;
    const hasCapital = (at: number): boolean =>
      /^\p{Lu}\p{Ll}/u.test(this.written.slice(words[at]?.start ?? Infinity));
    let [first, last] = [place, place];
    while (words[first - 1]?.text === '-' && hasCapital(first - 2)) first -= 2;
    while (words[last + 1]?.text === '-' && hasCapital(last + 2)) last += 2;
    const others = [first, last].filter((at) => at !== place);
    return (
      hasCapital(place) &&
      (last - first > 2 ||
        others.some((at) => Math.max(this.copyOdds[at]?.classifier, this.copyOdds[at]?.library) > 1))
    );
  }

  /** Whether it is written as a name is: in a chain of them, or before a possessive that was left out. */
  isName(place: number): boolean {
    const { end } = this.words[place];
    return this.isInChainOfNames(place) || (this.term[end] === "'" && this.words[place + 1]?.start !== end);
  }

  /** Whether it was typed without a capital, as no name is but a species'. */
  isUnnamed({ start, end }: Token): boolean {
    return !this.isLikeSpecies && /^\p{Ll}+$/u.test(this.written.slice(start, end));
  }

  spell(word: string): Guess[] {
    let guesses = this.guesses.get(word);
    if (!guesses) {
      const spellings =
        this.speller && word.length <= LONGEST_SPELLED ? this.spellingsOf(word, this.speller) : [];
      const shares = softmax(Float64Array.from(spellings, ({ score }) => score));
      this.guesses.set(
        word,
        (guesses = spellings.map((spelling, at) => ({
          ...spelling,
          share: shares[at],
          words: wordsOf(spelling.text),
        }))),
      );
    }
    return guesses;
  }

  private spellingsOf(word: string, speller: Speller): Spelling[] {
    const inflected = basesOf(this.inflections, word).flatMap(({ base, inflection }) =>
      spell(speller, base)
        .slice(0, MOST_INFLECTED)
        .map((spelling) => {
          const [{ text, share }] = carriedOver(inflection, spelling.text);
          return { ...spelling, text, score: spelling.score + Math.log(share) - INFLECTION_COST };
        }),
    );
    const seen = new Set<string>();
    return [...spell(speller, word), ...inflected]
      .sort((a, b) => b.score - a.score)
      .filter(({ text }) => !seen.has(text) && seen.add(text));
  }
}
