/** What a list of terms looks like: which words they use, and where those words stand in them. */
import { fold } from '../text/fold.ts';
import { evenly, increment } from '../text/tally.ts';
import { Grams } from './spelling.ts';
import { wordTokens } from '../matching/terms/words.ts';

/** An even sample of this many terms tells their shape as well as a million do. */
const MOST_TERMS = 50_000;
/** A word that the terms lack is judged by others with its ending, from the last letter to the last four. */
const LONGEST_ENDING = 4;

/** Of a word's uses, how many open a term, close one, or do both. */
export interface Places {
  uses: number;
  first: number;
  last: number;
  alone: number;
}

export class TermShape {
  /** Tokens in all the terms. */
  readonly size: number = 0;
  readonly byWord = new Map<string, Places>();
  /** Each word counts once towards its endings, so that rare words, which unseen ones resemble, have their say. */
  readonly byEnding = new Map<string, Places>();
  /** How often one word follows another, by the two with a space between. */
  readonly neighbours = new Map<string, number>();
  readonly grams: Grams;

  constructor(terms: readonly string[]) {
    for (const term of evenly([...new Set(terms.map(fold))], MOST_TERMS)) {
      const words = wordTokens(term).map((token) => token.text);
      this.size += words.length;
      words.forEach((word, at) => {
        const [first, last] = [Number(at === 0), Number(at === words.length - 1)];
        tally(this.byWord, word, { uses: 1, first, last, alone: first * last });
        if (at > 0) increment(this.neighbours, `${words[at - 1]} ${word}`);
      });
    }
    for (const [word, { uses, first, last, alone }] of this.byWord) {
      for (const ending of endingsOf(word))
        tally(this.byEnding, ending, { uses: 1, first: first / uses, last: last / uses, alone });
    }
    this.grams = new Grams(this.byWord.keys());
  }
}

/** Shortest first, from the empty one. */
export function endingsOf(word: string): string[] {
  const count = Math.min(LONGEST_ENDING + 1, word.length);
  return Array.from({ length: count }, (_, length) => word.slice(word.length - length));
}

export function sumOf(all: readonly (Places | undefined)[]): Places {
  const sum = { uses: 0, first: 0, last: 0, alone: 0 };
  for (const places of all) if (places) add(sum, places);
  return sum;
}

function tally(table: Map<string, Places>, key: string, more: Places): void {
  const places = table.get(key);
  if (places) add(places, more);
  else table.set(key, more);
}

function add(places: Places, more: Places): void {
  places.uses += more.uses;
  places.first += more.first;
  places.last += more.last;
  places.alone += more.alone;
}
