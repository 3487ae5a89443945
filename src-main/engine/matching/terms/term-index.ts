/** Finds terms by their letters, so that case, accents, regional spelling, hyphens and spaces make no difference. */
import { append } from '../../text/tally.ts';
import { SHORTEST_STEM } from '../endings.ts';
import { tokensOf } from './passage.ts';
import { type BaseTerm, fullAndShort } from './term.ts';
import { lettersOf, plainOf, SURE_STEM, type WordForms } from './word-forms.ts';

/** One order of a term's tokens. */
export interface Wording<Term> {
  term: Term;
  /** As written: the term, or its full or its short form where it gives both. */
  text: string;
  /** Folded. */
  tokens: string[];
  /** "Anemia, Sickle Cell", read as "sickle cell anemia". */
  turned: boolean;
}

/** "Beta-blocker" and "beta blocker" are one term. */
const JOINING_HYPHEN = /(?<=\S)-(?=[\p{L}\p{N}([])/gu;
/** The orders in which the parts of an inverted heading are read, by their number. */
const TURNS: Partial<Record<number, number[][]>> = {
  2: [[1, 0]],
  3: [
    [2, 1, 0],
    [1, 2, 0],
    [1, 0, 2],
  ],
};

/** The plain letters that all the forms of a word begin with, once what is attached to it is gone. */
const openingOf = (word: string): string =>
  /^[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(word) ? '' : plainOf(word).slice(0, SHORTEST_STEM);

export class TermIndex<Term extends BaseTerm> {
  /** False where all the terms are in capitals. */
  readonly capitalsTell: boolean;
  private readonly wordings = new Map<string, Wording<Term>[]>();
  private readonly keys: string[];
  private readonly forms: WordForms;
  /** Folded words. */
  private readonly known = new Set<string>();
  /** Stemming is slow, and most words begin like none of these. */
  private readonly openings = new Set<string>();
  private readonly byStem = new Map<string, string[]>();
  /** Plain words, by their first letter and their length. */
  private readonly words = new Map<string, Set<string>>();

  constructor(terms: readonly Term[], forms: WordForms) {
    this.forms = forms;
    for (const term of terms)
      for (const text of [term.text, ...fullAndShort(term.text)]) this.add(term, text);
    this.keys = [...this.wordings.keys()].sort();
    this.capitalsTell = terms.some((term) => /\p{Ll}/u.test(term.text));
  }

  get isEmpty(): boolean {
    return this.keys.length === 0;
  }

  spelled(letters: string): readonly Wording<Term>[] {
    return this.wordings.get(letters) ?? [];
  }

  /** Whether some term starts with these letters. */
  begins(letters: string): boolean {
    let [low, high] = [0, this.keys.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.keys[middle] < letters) low = middle + 1;
      else high = middle;
    }
    return this.keys.at(low)?.startsWith(letters) ?? false;
  }

  hasWord(plain: string): boolean {
    return this.words.get(plain[0] + plain.length)?.has(plain) ?? false;
  }

  /** The folded words of terms that have the stem of this one or, without a stemmer, all but its ending. */
  wordsLike(word: string): readonly string[] {
    if (!this.openings.has(openingOf(word))) return [];
    const words = this.byStem.get(this.keyOf(word)) ?? [];
    return this.forms.hasStemmer ? words : words.filter((each) => this.forms.endAlike(word, each));
  }

  /** The plain words that one slip of the fingers might have turned into this one. */
  wordsNear(plain: string): string[] {
    return [-1, 0, 1].flatMap((more) => [...(this.words.get(plain[0] + (plain.length + more)) ?? [])]);
  }

  private add(term: Term, text: string): void {
    const folded = this.forms.fold(text).replace(JOINING_HYPHEN, ' ');
    const parts = folded.split(', ');
    const turned = (TURNS[parts.length] ?? []).map((order) => order.map((at) => parts[at]).join(' '));
    for (const wording of [folded, ...turned]) {
      const tokens = tokensOf(wording).map((token) => token.text);
      for (const token of tokens) if (!this.known.has(token)) this.learn(token);
      append(this.wordings, tokens.map(lettersOf).join(''), {
        term,
        text,
        tokens,
        turned: wording !== folded,
      });
    }
  }

  private learn(token: string): void {
    const plain = plainOf(token);
    const group = plain[0] + plain.length;
    this.known.add(token);
    this.openings.add(openingOf(token));
    this.words.set(group, (this.words.get(group) ?? new Set<string>()).add(plain));
    append(this.byStem, this.keyOf(token), token);
  }

  private keyOf(word: string): string {
    const stem = this.forms.stemOf(word);
    return this.forms.hasStemmer ? stem : stem.slice(0, SURE_STEM);
  }
}
