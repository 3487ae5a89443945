/** How often each source word is linked with each target word, and with none. */
import { oneFor } from '../../../core/memoise.ts';
import { PairIndex, withRoom } from '../../text/pair-index.ts';
import { increment } from '../../text/tally.ts';
import type { Vocabulary } from '../../text/vocabulary.ts';
import { sourceOfLink, targetOfLink } from '../aligning/alignment.ts';
import { countsOf, type Side, stemsOf } from '../aligning/corpus.ts';

export interface LexiconSide {
  vocabulary: Vocabulary;
  counts: Int32Array;
  unlinked: Int32Array;
}

export interface Lexicon {
  source: LexiconSide;
  target: LexiconSide;
  /** The pairs of words that are linked at least once. */
  pairs: PairIndex;
  links: Int32Array;
  /** In how many entries the two words meet, linked or not. */
  meetings: Int32Array;
  entries: number;
}

export function learnLexicon(source: Side, target: Side, alignment: readonly number[][]): Lexicon {
  const sideOf = (side: Side): LexiconSide => ({
    vocabulary: side.vocabulary,
    counts: countsOf(side),
    unlinked: new Int32Array(side.vocabulary.size),
  });
  const [from, to, pairs] = [sideOf(source), sideOf(target), new PairIndex()];
  let links: Int32Array = new Int32Array(16);
  alignment.forEach((found, sentence) => {
    const [words, others] = [source.sentences[sentence], target.sentences[sentence]];
    for (const link of found) {
      const pair = pairs.add(words[sourceOfLink(link)], others[targetOfLink(link)]);
      links = withRoom(links, pair);
      links[pair]++;
    }
    words.forEach((word, at) => found.some((link) => sourceOfLink(link) === at) || from.unlinked[word]++);
    others.forEach((word, at) => found.some((link) => targetOfLink(link) === at) || to.unlinked[word]++);
  });

  const [meetings, lastMet] = [new Int32Array(pairs.size), new Int32Array(pairs.size).fill(-1)];
  source.sentences.forEach((words, sentence) => {
    for (const word of words) {
      for (const other of target.sentences[sentence]) {
        const pair = pairs.find(word, other);
        if (pair < 0 || lastMet[pair] === sentence) continue;
        lastMet[pair] = sentence;
        meetings[pair]++;
      }
    }
  });
  return {
    source: from,
    target: to,
    pairs,
    links: links.slice(0, pairs.size),
    meetings,
    entries: alignment.length,
  };
}

/** The lexicon over stems, which knows a word in forms that it never met. */
export function learnStemLexicon(source: Side, target: Side, alignment: readonly number[][]): Lexicon {
  const stemmed = (side: Side): Side => {
    const { stems, stemOfWord } = stemsOf(side);
    return {
      vocabulary: stems,
      sentences: side.sentences.map((sentence) => sentence.map((word) => stemOfWord[word])),
    };
  };
  return learnLexicon(stemmed(source), stemmed(target), alignment);
}

export function linksBetween({ pairs, links }: Lexicon, source: number, target: number): number {
  const pair = pairs.find(source, target);
  return pair < 0 ? 0 : links[pair];
}

/** 0 for a word that the lexicon lacks. */
export function countOf({ counts }: LexiconSide, word: number): number {
  return word >= 0 && word < counts.length ? counts[word] : 0;
}

/** The share of a word's occurrences that translate nothing, drawn towards 0 for rare words. */
export function unlinkedShare(side: LexiconSide, word: number): number {
  const count = countOf(side, word);
  return ((count > 0 ? side.unlinked[word] : 0) + 0.02) / (count + 2);
}

/** How much likelier than chance it is that two linked words end as they do, as a log ratio. Plurals do. */
export const lastLettersOf = oneFor(({ source, target, pairs, links }: Lexicon) => {
  const [together, firsts, seconds] = [
    new Map<number, number>(),
    new Map<number, number>(),
    new Map<number, number>(),
  ];
  const lastOf = (word: string): number => word.charCodeAt(word.length - 1);
  let all = 0;
  for (let pair = 0; pair < pairs.size; pair++) {
    const [word, other] = [
      source.vocabulary.words[pairs.firsts[pair]],
      target.vocabulary.words[pairs.seconds[pair]],
    ];
    if (Math.min(word.length, other.length) < 4) continue;
    const weight = Math.sqrt(links[pair]);
    increment(together, 65_536 * lastOf(word) + lastOf(other), weight);
    increment(firsts, lastOf(word), weight);
    increment(seconds, lastOf(other), weight);
    all += weight;
  }
  return (word: string, other: string): number => {
    if (Math.min(word.length, other.length) < 4 || all === 0) return 0;
    const expected = ((firsts.get(lastOf(word)) ?? 0) * (seconds.get(lastOf(other)) ?? 0)) / all;
    return Math.log(((together.get(65_536 * lastOf(word) + lastOf(other)) ?? 0) + 5) / (expected + 5));
  };
});
