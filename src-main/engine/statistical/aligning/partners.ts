/** What an alignment says about single words: the input of compound splitting and of the spelling model. */
import { isUnspaced, isWord } from '../../text/tokens.ts';
import { increment } from '../../text/tally.ts';
import { joinPieces, joinsOfUnit, wordOfUnit } from '../segmenting/pieces.ts';
import { sourceOfLink, targetOfLink } from './alignment.ts';
import { countsOf, stemsOf, type Corpus, type Side } from './corpus.ts';

/** Shorter words are mostly grammar, which a compound has no part for. */
const SHORTEST_CONTENT_WORD = 3;
/** A word must be aligned with a stem in this share of its occurrences. */
const LEAST_SHARE = 0.34;

/** Per word of `side`: the stems of the other side's content words that come from it. */
export function partnersOf(side: Side, other: Side, origins: readonly number[][]): number[][] {
  const { stemOfWord } = stemsOf(other);
  const content = other.vocabulary.words.map(
    (word) => word.length >= SHORTEST_CONTENT_WORD || isUnspaced(word),
  );
  const tallies = side.vocabulary.words.map(() => new Map<number, number>());
  origins.forEach((origin, sentence) => {
    other.sentences[sentence].forEach((word, at) => {
      if (origin[at] >= 0 && content[word])
        increment(tallies[side.sentences[sentence][origin[at]]], stemOfWord[word]);
    });
  });
  const counts = countsOf(side);
  return tallies.map((tally, word) =>
    [...tally.keys()].filter((stem) => (tally.get(stem) ?? 0) >= LEAST_SHARE * counts[word]),
  );
}

/** The distinct pairs of a source word and its translation, where that is written without a space. */
export function wordPairsOf(corpus: Corpus, links: readonly number[][]): [string, string][] {
  const found = new Set<string>();
  const [sourceWords, targetWords] = [corpus.source.vocabulary.words, corpus.target.vocabulary.words];
  const unspaced = sourceWords.map(isUnspaced);
  const note = (source: string, units: number[]): void => {
    const target = joinPieces(
      units.map((unit) => ({ text: targetWords[wordOfUnit(unit)], joins: joinsOfUnit(unit) })),
    );
    if (source.length > 1 && isWord(source) && !/\d/.test(source) && /^\p{L}\S*$/u.test(target))
      found.add(`${source} ${target}`);
  };
  corpus.source.sentences.forEach((words, sentence) => {
    const units = corpus.units[sentence];
    // A phrase that is left as it is (Latin, an English name) says nothing of how words are respelled.
    const isKept =
      words.length === units.length &&
      words.every((word, at) => sourceWords[word] === targetWords[wordOfUnit(units[at])]);
    if (isKept && words.length > 1) return;
    if (words.length === 1 || words.every((word) => unspaced[word])) {
      note(words.map((word) => sourceWords[word]).join(''), units);
      return;
    }
    const reached = words.map((): number[] => []);
    for (const link of links[sentence]) reached[sourceOfLink(link)].push(targetOfLink(link));
    reached.forEach((places, at) => {
      if (places.length === 0) return;
      const source = sourceWords[words[at]];
      note(source, units.slice(Math.min(...places), Math.max(...places) + 1));
      if (places.length > 1) for (const place of places) note(source, [units[place]]);
    });
  });
  return [...found].map((pair) => pair.split(' ') as [string, string]);
}
