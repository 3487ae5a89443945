/** A term under translation, with the work that all systems share. */
import { softmax } from '../text/choice-model.ts';
import { codesOf } from '../text/codes.ts';
import { fold } from '../text/fold.ts';
import type { Token } from '../text/tokens.ts';
import { wordsOf, type Piece } from './segmenting/pieces.ts';
import { spell, type Speller, type Spelling } from './spelling/speller.ts';

/** A longer word is a sequence or a formula, and is only copied. */
const LONGEST_SPELLED = 60;

export interface Guess extends Spelling {
  /** Its probability among the word's spellings. */
  share: number;
  words: Piece[];
}

export class Query {
  /** Folded. */
  readonly term: string;
  readonly words: Piece[];
  readonly codes: Token[];
  /** Every word that has been spelled so far. */
  readonly guesses = new Map<string, Guess[]>();
  private readonly speller: Speller | undefined;

  /** `written` is tidy. */
  constructor(written: string, speller: Speller | undefined) {
    this.term = fold(written);
    this.codes = codesOf(written);
    this.words = wordsOf(this.term);
    this.speller = speller;
  }

  isCode({ start, end }: Token): boolean {
    return this.codes.some((code) => code.start < end && code.end > start);
  }

  spell(word: string): Guess[] {
    let guesses = this.guesses.get(word);
    if (!guesses) {
      const spellings = this.speller && word.length <= LONGEST_SPELLED ? spell(this.speller, word) : [];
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
}
