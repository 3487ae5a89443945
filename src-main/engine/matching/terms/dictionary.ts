/** What a general dictionary tells: which words are everyday ones, and what part of speech a word is. */
import type { DescribedPair } from '../reference-index.ts';
import { fold } from '../../text/fold.ts';
import { increment } from '../../text/tally.ts';
import { tokenise } from '../../text/tokens.ts';

/** How many senses are of each kind. `grammar` is all the rest: articles, pronouns, prepositions, adverbs. */
export type Senses = [noun: number, adjective: number, verb: number, grammar: number];

const KINDS: Partial<Record<string, number>> = { noun: 0, properNoun: 0, adjective: 1, verb: 2 };
const GRAMMAR = 3;
/** A word this short is seldom anything else once it has a sense in grammar: "or", "son", "will". */
const SHORT_WORD = 4;

export class Dictionary {
  protected readonly senses = new Map<string, Senses>();
  private readonly phrases = new Map<string, number>();

  constructor(entries: readonly DescribedPair[]) {
    // The entries of one sense stand together.
    let [sense, seen] = [NaN, [] as string[]];
    for (const { source, concept, partOfSpeech = 'noun' } of entries) {
      const text = fold(source);
      if (concept !== sense) [sense, seen] = [concept, []];
      if (seen.includes(text)) continue;
      seen.push(text);
      const words = tokenise(text);
      if (words.length > 1) for (const word of words) increment(this.phrases, word.text);
      // A name says nothing of the everyday word that is spelled like it.
      else if (partOfSpeech !== 'properNoun') tallyOf(this.senses, text)[KINDS[partOfSpeech] ?? GRAMMAR]++;
    }
  }

  get size(): number {
    return this.senses.size;
  }

  /** All take a folded word. */
  has(word: string): boolean {
    return this.senses.has(word);
  }

  sensesOf(word: string): number {
    return totalOf(this.senses.get(word));
  }

  /** In how many of the dictionary's phrases it stands. The words of grammar are in hundreds. */
  phrasesWith(word: string): number {
    return this.phrases.get(word) ?? 0;
  }

  isGrammar(word: string): boolean {
    const senses = this.senses.get(word);
    return senses !== undefined && sharesOf(senses)[GRAMMAR] >= (word.length <= SHORT_WORD ? 1 / 3 : 2 / 3);
  }

  isSeldomNoun(word: string): boolean {
    const senses = this.senses.get(word);
    return senses !== undefined && sharesOf(senses)[0] < 1 / 2;
  }
}

export function tallyOf(table: Map<string, Senses>, key: string): Senses {
  let senses = table.get(key);
  if (!senses) table.set(key, (senses = [0, 0, 0, 0]));
  return senses;
}

export function totalOf(senses?: Senses): number {
  return senses ? senses[0] + senses[1] + senses[2] + senses[3] : 0;
}

export function sharesOf(senses: Senses): number[] {
  return senses.map((count) => count / totalOf(senses));
}
