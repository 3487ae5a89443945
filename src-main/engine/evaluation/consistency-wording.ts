/**
 * Compares an entry with what the rest of the term base predicts for it.
 *
 * Most differences from the first proposal are harmless: word order, an article, a plural. So the comparison is by
 * words. An entry is suspect where it lacks a word that the proposals agree on, and has one that none of them has.
 */
import type { Pair, Proposal } from '../proposal.ts';
import { searchKey } from '../text/fold.ts';
import { isUnspaced, isWord, tokenise } from '../text/tokens.ts';

/** A pair, and what was proposed for its source by an engine that had not seen its concept. */
export interface Prediction {
  pair: Pair;
  proposals: readonly Proposal[];
}

/** Shorter words are mostly articles and prepositions, which vary freely. */
const SHORTEST_WORD = 3;
/** Words that start differently are different, however alike their ends: hypertension and hypotension. */
const START_LENGTH = 4;
/** Where entry and proposal have no word in common, each further word leaves this share of the doubt. */
const DOUBT_PER_WORD = 0.3;
/** Proposals that agree less than this on every word are a shrug, however unlike the entry they are. */
const LEAST_AGREEMENT = 0.2;

export function contentWords(key: string): string[] {
  return tokenise(key)
    .map(({ text }) => text)
    .filter((word) => isWord(word) && (word.length >= SHORTEST_WORD || isUnspaced(word) || /\d/.test(word)));
}

/** Whether the text has the word, be it inflected, hyphenated or inside a compound. Numbers must be exact. */
function holds(key: string, word: string): boolean {
  const numbers: string[] = key.match(/\d+/g) ?? [];
  if (/\d/.test(word)) return (word.match(/\d+/g) ?? []).every((number) => numbers.includes(number));
  const text = key.replaceAll('-', '');
  if (!text.includes(word.slice(0, START_LENGTH))) return false;
  const trigrams = Array.from({ length: Math.max(1, word.length - 2) }, (_, at) => word.slice(at, at + 3));
  return 2 * trigrams.filter((trigram) => text.includes(trigram)).length >= trigrams.length;
}

/** Spelling by guess, or copying, is no case against an entry. */
function hasSupport({ evidence }: Proposal): boolean {
  return evidence.some(
    (each) => each.kind !== 'parts' || each.parts.some((part) => part.basis === 'attested'),
  );
}

/** How an entry differs from the proposals for its source. The words are search keys. */
export interface Comparison {
  /** Its words that no proposal has, and the words of the first proposal that it lacks. */
  strange: string[];
  lacking: string[];
  /** How many words it has. */
  words: number;
  /** From 0 to 1: how firmly the proposals agree on a word that it lacks. */
  suspicion: number;
}

/** `synonyms` are all the translations of the concept: where one has the expected words, the others are choices. */
export function compare({ pair, proposals }: Prediction, synonyms: readonly string[]): Comparison {
  const keys = proposals.map(({ text }) => searchKey(text));
  const [own, accepted] = [searchKey(pair.target), searchKey(synonyms.join(' '))];
  const foreseen = `${keys.join(' ')} ${searchKey(pair.source)}`;
  const [ownWords, expectedWords] = [contentWords(own), contentWords(keys[0] ?? '')];
  const strange = ownWords.filter((word) => !holds(foreseen, word));
  const lacking = expectedWords.filter((word) => !holds(accepted, word));
  const unrelated = strange.length === ownWords.length && lacking.length === expectedWords.length;
  const comparison = { strange, lacking, words: ownWords.length, suspicion: 0 };
  if (strange.length === 0 || lacking.length === 0 || !hasSupport(proposals[0])) return comparison;

  const agreement = (word: string): number =>
    proposals.reduce((sum, { confidence }, rank) => sum + (holds(keys[rank], word) ? confidence : 0), 0);
  const firmest = Math.min(1, Math.max(...lacking.map(agreement)));
  if (firmest < LEAST_AGREEMENT) return comparison;
  // In a script without spaces, a word is about two characters.
  const words = lacking.reduce((sum, word) => sum + (isUnspaced(word) ? 0.5 : 1), 0);
  const doubt = unrelated ? DOUBT_PER_WORD ** Math.max(0, words - 1) : 1;
  return { ...comparison, suspicion: 1 - (1 - firmest) * doubt };
}
