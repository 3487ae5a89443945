/** The source sides of a memory as numbered words, found by their wording or by the words they share. */
import type { Segment } from '../proposal.ts';
import { fold } from '../text/fold.ts';
import { mix } from '../text/hash.ts';
import { append } from '../text/tally.ts';
import { tokenise } from '../text/tokens.ts';
import { Vocabulary } from '../text/vocabulary.ts';
import { editsBetween, standsAt, type Edit } from './edits.ts';

export interface Neighbour {
  segment: number;
  similarity: number;
  /** What turns the segment into the text. */
  edits: Edit[];
}

/** Segments that share most words with a text; only these are compared with it word by word. */
const SHORTLIST = 100;
/** Longer units are paragraphs, which no typed phrase resembles. */
const MOST_WORDS = 1000;

/** The same for any order of the words, so the hash of an edited segment follows from the edit alone. */
export function bagHash(words: readonly number[]): number {
  return words.reduce((sum, word) => (sum + mix(word, 1)) & 0x3fffffff, 0);
}

export class SegmentIndex {
  readonly words: number[][];
  readonly hashes: number[];
  private readonly vocabulary = new Vocabulary();
  private readonly postings: number[][] = [];
  private readonly byHash = new Map<number, number[]>();

  constructor(segments: readonly Segment[]) {
    this.words = segments.map(({ source }) =>
      tokenise(fold(source)).map((token) => this.vocabulary.add(token.text)),
    );
    this.hashes = this.words.map(bagHash);
    this.words.forEach((words, segment) => {
      if (words.length > MOST_WORDS) return;
      append(this.byHash, this.hashes[segment], segment);
      for (const word of words) {
        const holders = (this.postings[word] ??= []);
        if (holders.at(-1) !== segment) holders.push(segment);
      }
    });
  }

  /** A word that the memory lacks is -1. */
  wordsOf(text: string): number[] {
    return tokenise(fold(text)).map((token) => this.vocabulary.find(token.text));
  }

  holding(word: number): readonly number[] {
    return this.postings[word] ?? [];
  }

  hasHash(hash: number): boolean {
    return this.byHash.has(hash & 0x3fffffff);
  }

  find(words: readonly number[]): number[] {
    const alike = this.byHash.get(bagHash(words)) ?? [];
    return alike.filter(
      (segment) => this.words[segment].length === words.length && standsAt(this.words[segment], words, 0),
    );
  }

  /** Closest first. */
  neighbours(words: readonly number[]): Neighbour[] {
    if (words.length > MOST_WORDS) return [];
    const shared = new Float32Array(this.words.length);
    for (const word of new Set(words)) {
      const holders = this.holding(word);
      const rarity = Math.log(1 + this.words.length / holders.length);
      for (const segment of holders) shared[segment] += rarity;
    }
    let shortlist: number[] = [];
    let least = 0;
    const prune = (): number[] => shortlist.sort((a, b) => shared[b] - shared[a]).slice(0, SHORTLIST);
    for (let segment = 0; segment < shared.length; segment++) {
      shared[segment] /= words.length + Math.max(words.length, this.words[segment].length);
      if (!(shared[segment] > least) || shortlist.push(segment) < 2 * SHORTLIST) continue;
      shortlist = prune();
      least = shared[shortlist[SHORTLIST - 1]];
    }
    return prune()
      .map((segment) => {
        const { distance, edits } = editsBetween(this.words[segment], words);
        return {
          segment,
          edits,
          similarity: 1 - distance / Math.max(words.length, this.words[segment].length),
        };
      })
      .sort((a, b) => b.similarity - a.similarity);
  }
}
