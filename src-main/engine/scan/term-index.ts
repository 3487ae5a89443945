/** Finds terms by their letters, so that case, accents, regional spelling, hyphens and spaces make no difference. */
import { fold } from '../text/fold.ts';
import { append } from '../text/tally.ts';
import { tokenise } from '../text/tokens.ts';
import { plainWords, soundOf } from '../matching/spelling.ts';
import type { BaseTerm } from './findings.ts';

/** One order of a term's tokens. */
export interface Wording<Term> {
  term: Term;
  /** Folded. */
  tokens: string[];
  /** "Anemia, Sickle Cell", read as "sickle cell anemia". */
  turned: boolean;
}

/** "Beta-blocker" and "beta blocker" are one term. */
const JOINING_HYPHEN = /(?<=\S)-(?=\S)/g;
/** The orders in which the parts of an inverted heading are read, by their number. */
const TURNS: Partial<Record<number, number[][]>> = {
  2: [[1, 0]],
  3: [
    [2, 1, 0],
    [1, 2, 0],
    [1, 0, 2],
  ],
};

/** A folded token without accents, ligatures and vowel marks. */
export function plainOf(token: string): string {
  return /^[!-~]+$/.test(token) ? token : plainWords(token).join('') || token;
}

export function lettersOf(token: string): string {
  return soundOf(plainOf(token));
}

export class TermIndex<Term extends BaseTerm> {
  /** False where all the terms are in capitals. */
  readonly capitalsTell: boolean;
  private readonly wordings = new Map<string, Wording<Term>[]>();
  private readonly keys: string[];
  private readonly letters = new Map<string, string>();
  /** Plain words, by their first letter and their length. */
  private readonly words = new Map<string, Set<string>>();

  constructor(terms: readonly Term[]) {
    for (const term of terms) {
      const text = fold(term.text).replace(JOINING_HYPHEN, ' ');
      const parts = text.split(', ');
      const turned = (TURNS[parts.length] ?? []).map((order) => order.map((at) => parts[at]).join(' '));
      for (const wording of [text, ...turned]) {
        const tokens = tokenise(wording).map((token) => token.text);
        const key = tokens.map((token) => this.learn(token)).join('');
        append(this.wordings, key, { term, tokens, turned: wording !== text });
      }
    }
    this.keys = [...this.wordings.keys()].sort();
    this.capitalsTell = terms.some((term) => /\p{Ll}/u.test(term.text));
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

  /** The plain words that one slip of the fingers might have turned into this one. */
  wordsNear(plain: string): string[] {
    return [-1, 0, 1].flatMap((more) => [...(this.words.get(plain[0] + (plain.length + more)) ?? [])]);
  }

  private learn(token: string): string {
    let letters = this.letters.get(token);
    if (letters !== undefined) return letters;
    const plain = plainOf(token);
    const referenceIndex = plain[0] + plain.length;
    this.words.set(referenceIndex, (this.words.get(referenceIndex) ?? new Set<string>()).add(plain));
    this.letters.set(token, (letters = soundOf(plain)));
    return letters;
  }
}
