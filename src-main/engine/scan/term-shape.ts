/** What the terms of a term base look like: which words they use, and where those words stand in them. */
import { fold } from '../text/fold.ts';
import { increment } from '../text/tally.ts';
import { tokenise } from '../text/tokens.ts';
import type { Passage } from './passage.ts';

/** An even sample of this many terms tells their shape as well as a million do. */
const MOST_TERMS = 50_000;
/** A word that the terms lack is judged by others with its ending, from the last letter to the last four. */
const LONGEST_ENDING = 4;
/** How many uses of a word or ending count as much as the shorter ending behind it. */
const BACK_OFF = 2;

interface Places {
  uses: number;
  first: number;
  last: number;
}

/** Everything is given for the words of one passage, by their ids. */
export class TermShape {
  /** Tokens in all the terms. */
  readonly size: number = 0;
  /** The distinct words of the terms. */
  readonly words: string[];
  readonly uses: Float64Array;
  /** The probability that a word, in a term, is its first. */
  readonly first: Float64Array;
  readonly last: Float64Array;
  private readonly vocabularySize: number;
  private readonly neighbours = new Map<number, number>();

  constructor(terms: readonly string[], { vocabulary }: Passage) {
    this.vocabularySize = vocabulary.size;
    const byWord = new Map<string, Places>();
    for (let at = 0; at < terms.length; at += Math.ceil(terms.length / MOST_TERMS)) {
      const words = tokenise(fold(terms[at])).map((token) => token.text);
      const ids = words.map((word) => vocabulary.find(word));
      this.size += words.length;
      words.forEach((word, n) => {
        tally(byWord, word, { uses: 1, first: Number(n === 0), last: Number(n === words.length - 1) });
        if (n > 0 && ids[n - 1] >= 0 && ids[n] >= 0)
          increment(this.neighbours, this.pair(ids[n - 1], ids[n]));
      });
    }
    // Each word counts once towards its endings, so that rare words, which unseen ones resemble, have their say.
    const byEnding = new Map<string, Places>();
    for (const [word, { uses, first, last }] of byWord) {
      for (const ending of endingsOf(word))
        tally(byEnding, ending, { uses: 1, first: first / uses, last: last / uses });
    }
    const share = (word: string, place: 'first' | 'last'): number =>
      [...endingsOf(word).map((ending) => byEnding.get(ending)), byWord.get(word)].reduce(
        (rough, places) => (places ? (places[place] + BACK_OFF * rough) / (places.uses + BACK_OFF) : rough),
        1 / 2,
      );
    this.words = [...byWord.keys()];
    this.uses = Float64Array.from(vocabulary.words, (word) => byWord.get(word)?.uses ?? 0);
    this.first = Float64Array.from(vocabulary.words, (word) => share(word, 'first'));
    this.last = Float64Array.from(vocabulary.words, (word) => share(word, 'last'));
  }

  /** How often one word follows another in the terms. */
  together(left: number, right: number): number {
    return this.neighbours.get(this.pair(left, right)) ?? 0;
  }

  private pair(left: number, right: number): number {
    return left * this.vocabularySize + right;
  }
}

/** Shortest first, from the empty one. */
function endingsOf(word: string): string[] {
  const count = Math.min(LONGEST_ENDING + 1, word.length);
  return Array.from({ length: count }, (_, length) => word.slice(word.length - length));
}

function tally(table: Map<string, Places>, key: string, more: Places): void {
  const places = table.get(key);
  if (!places) return void table.set(key, more);
  places.uses += more.uses;
  places.first += more.first;
  places.last += more.last;
}
