/** Tells the words of a term whose translation in a candidate is a general dictionary's, and no entry's. */
import type { Query } from '../../statistical/query.ts';
import { areTied, counterpartsOf } from '../../checks/ties.ts';
import type { Pair } from '../../proposal.ts';
import type { Loan } from '../../statistical/decoding/attested-options.ts';
import { joinPieces } from '../../statistical/segmenting/pieces.ts';
import { areCognates } from '../../text/cognates.ts';
import { fold } from '../../text/fold.ts';
import { commonPrefixLength } from '../../text/similarity.ts';
import { wordsIn } from '../../text/tokens.ts';
import type { Candidate } from '../gather/pool.ts';
import type { Sources } from '../gather/sources.ts';
import { learnedIn } from '../knowledge.ts';

/** A translation that begins like the entries' usual one for so many letters is a form of it. */
const STEM = 5;

export function dictionaryWordsFor(
  { term }: Query,
  loans: readonly Loan[],
  { referenceIndex, trained }: Sources,
): (candidate: Candidate) => string[] {
  if (!referenceIndex) return () => [];
  const lexicons = trained ? learnedIn(trained.knowledge).lexicons : [];
  const isAttested = (source: string, target: string): boolean =>
    wordsIn(source).every((word) =>
      wordsIn(target).some(
        (other) =>
          areTied(lexicons, word, other, () => true) ||
          counterpartsOf(lexicons, 'source', word).some((usual) => commonPrefixLength(usual, other) >= STEM),
      ),
    );
  // Inside a term, a word with one translation that is spelled like itself is a substance or the like.
  const hasOneSense = ({ source, target }: Pair): boolean =>
    areCognates(fold(source), fold(target)) &&
    referenceIndex.holding(fold(source)).every((other) => areCognates(fold(target), fold(other.target)));
  const offers = loans.flatMap(({ start, end, words, concepts }) => {
    const [source, target] = [term.slice(start, end), joinPieces(words)];
    const entries = referenceIndex
      .entriesOf(concepts[0])
      .filter((entry) => referenceIndex.isDictionary(entry));
    return entries.length === 0 || entries.some(hasOneSense) || isAttested(source, target)
      ? []
      : { source, target };
  });
  return ({ text, suggestions, analogy }) => {
    if (suggestions.some(({ kind }) => kind !== 'word') || analogy?.count) return [];
    if (suggestions.length > 0 && !isAttested(term, text)) return [term];
    return [...new Set(offers.filter(({ target }) => text.includes(target)).map(({ source }) => source))];
  };
}
