/** The words by which the sentences of two documents are matched: numbers, names, cognates and known translations. */
import { wordTokens } from '../../matching/terms/words.ts';
import { soundKey } from '../../text/cognates.ts';
import { fold } from '../../text/fold.ts';
import { increment } from '../../text/tally.ts';
import { isUnspaced, isWord } from '../../text/tokens.ts';

export type Both<Each> = [source: Each, target: Each];

/** One document's sentences, by the clues that the other document has too. */
export interface Clues {
  /** Per sentence. */
  held: Set<number>[];
  /** Per clue: that the translation of a sentence with it has it too, and that any one sentence of the other side has. */
  kept: number[];
  chance: number[];
}

/** Forms of a word, and cognates, mostly share so many first letters. */
const OPENING = 4;
/** How often a translation keeps a clue that both documents have equally often. */
const KEPT = 0.75;
/** Two words are taken for translations where they meet so often, and in this share of their sentences. */
const LEAST = { meetings: 3, dice: 0.5 };

export function keyOf(word: string): string {
  return /\d/.test(word) || isUnspaced(word) ? word : soundKey(word).slice(0, OPENING);
}

/** Folded. */
export function wordsOf(sentence: string): string[] {
  return wordTokens(fold(sentence).normalize('NFKC'))
    .map(({ text }) => text)
    .filter((word) =>
      isWord(word) ? word.length > 2 || /\d/.test(word) || isUnspaced(word) : /[%(?=<>±]/.test(word),
    );
}

function countsOf(sentences: readonly Set<string>[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const keys of sentences) for (const key of keys) increment(counts, key);
  return counts;
}

/** For each key of the source, the key of the target that it goes with most in these pairs of sentences. */
export function learnPartners(pairs: readonly Both<Set<string>>[]): Map<string, string> {
  const [own, other] = [0, 1].map((side) => countsOf(pairs.map((pair) => pair[side])));
  const meetings = new Map<string, Map<string, number>>();
  for (const [keys, others] of pairs) {
    for (const key of keys) {
      const count = own.get(key)!;
      if (count < LEAST.meetings) continue;
      const met = meetings.get(key) ?? new Map<string, number>();
      meetings.set(key, met);
      for (const each of others) if (Math.abs(Math.log(other.get(each)! / count)) < 1.1) increment(met, each);
    }
  }
  const partners = new Map<string, string>();
  for (const [key, met] of meetings) {
    let best = LEAST.dice;
    for (const [each, count] of met) {
      const dice = (2 * count) / (own.get(key)! + other.get(each)!);
      if (count < LEAST.meetings || dice <= best) continue;
      best = dice;
      partners.set(key, each);
    }
  }
  return partners;
}

/** A key of the source stands for its partner, or else for itself. */
export function cluesOf(
  [source, target]: Both<Set<string>[]>,
  partners: ReadonlyMap<string, string>,
): Both<Clues> {
  const sides = [source.map((keys) => new Set([...keys].map((key) => partners.get(key) ?? key))), target];
  const counts = sides.map(countsOf);
  const shared = [...counts[0].keys()].filter((key) => counts[1].has(key));
  const ids = new Map(shared.map((key, id) => [key, id]));
  const cluesIn = (side: number): Clues => ({
    held: sides[side].map((keys) => new Set([...keys].flatMap((key) => ids.get(key) ?? []))),
    kept: shared.map((key) => KEPT * Math.min(1, counts[1 - side].get(key)! / counts[side].get(key)!)),
    // Words come in bursts, so a neighbouring sentence has one far more often than a far one does.
    chance: shared.map((key) => counts[1 - side].get(key)! / (sides[1 - side].length + 5) + 0.02),
  });
  return [cluesIn(0), cluesIn(1)];
}
