/** Lends the decoders a translation for a rare word that denies a known one: nonepileptic, non épileptique. */
import type { Languages } from '../../languages/index.ts';
import type { Loan } from '../../statistical/decoding/attested-options.ts';
import type { Query } from '../../statistical/query.ts';
import { joinPieces, wordsOf } from '../../statistical/segmenting/pieces.ts';
import { type Knowledge, queryFor, timesSeen } from '../knowledge.ts';
import { phrasesFor } from './pool.ts';

/** A word that was seen more often than this has its own translations. */
const RARE = 1;
const SHORTEST_STEM = 4;
const MOST_LOANS = 4;

/** `lend` gives what other sources have for a word. */
export function denialLoans(
  { words }: Query,
  knowledge: Knowledge,
  { source, target }: Languages,
  lend: (query: Query) => Loan[],
): Loan[] {
  const denial = target?.negation.ofAdjectives;
  if (!source || !denial) return [];
  return words.flatMap(({ text, start, end }) => {
    const prefix = source.negation.prefixes.find((each) => text.startsWith(each));
    const stem = prefix && text.slice(prefix.length);
    if (!stem || stem.length < SHORTEST_STEM || timesSeen(knowledge, text) > RARE) return [];
    const query = queryFor(stem, knowledge);
    return [...phrasesFor(query, knowledge).flat(), ...lend(query)]
      .filter((loan) => loan.start === 0 && loan.end === stem.length)
      .slice(0, MOST_LOANS)
      .map((loan) => ({ ...loan, start, end, words: wordsOf(`${denial} ${joinPieces(loan.words)}`) }));
  });
}
