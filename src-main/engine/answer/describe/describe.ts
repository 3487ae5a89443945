/** The steps that a look-up and training share: from a term to its candidates, described for the ranker. */
import type { Analogist } from '../../analogy/analogist.ts';
import { isAttested, type Knowledge, timesSeen } from '../knowledge.ts';
import { dictionaryLoans } from '../gather/dictionary-loans.ts';
import type { Loan } from '../../statistical/decoding/attested-options.ts';
import type { Query } from '../../statistical/query.ts';
import { wordsOf } from '../../statistical/segmenting/pieces.ts';
import type { Suggestion } from '../gather/suggestions.ts';
import { fold } from '../../text/fold.ts';
import type { Assessor } from './assessment.ts';
import type { Effort } from '../gather/effort.ts';
import { assessorsFor, describe, type Described, rowMakerFor } from './features.ts';
import { addMended, alternativesIn } from './mending.ts';
import { withoutNonWords } from '../gather/non-words.ts';
import { analogiesFor, type Candidate, decodeAll, poolOf, systemsOf } from '../gather/pool.ts';
import { rowsOf, scoresOf } from '../../text/softmax.ts';
import { startFor } from '../weights/start.ts';

export interface Generators {
  knowledge: Knowledge;
  analogist: Analogist;
  decoders: readonly number[][];
  effort: Effort;
  checkpoint?: () => void;
}

export function lentTo(query: Query, { library }: Knowledge): Loan[] {
  return library ? dictionaryLoans(query, library) : [];
}

/** `loans` are offered to every decoder. */
export function describeTerm(
  query: Query,
  { knowledge, analogist, decoders, effort, checkpoint }: Generators,
  suggestions: readonly Suggestion[],
  loans: readonly Loan[],
): { pool: Candidate[]; described: Described; assessors: (Assessor | undefined)[] } {
  const analogies = analogiesFor(query.term, analogist, knowledge, checkpoint, effort.analogies);
  const suggested = new Set(suggestions.flatMap(({ text }) => wordsOf(fold(text)).map((word) => word.text)));
  const pool = withoutNonWords(
    poolOf(
      query,
      analogies,
      decodeAll(query, knowledge, decoders, loans, effort),
      suggestions,
      effort.candidates,
    ),
    ({ text, decoded, suggestions }) => ({
      text,
      shuffled: !decoded.some(Boolean) && suggestions.length === 0,
    }),
    {
      term: query.term,
      unknown: query.words.filter(({ text }) => timesSeen(knowledge, text) === 0).length,
      isKnown: (word) => isAttested(knowledge, word) || suggested.has(word),
    },
  );
  checkpoint?.();
  const assessors = assessorsFor(query, knowledge, loans);
  const entriesOf = (at: number): number =>
    (systemsOf(knowledge)[at]?.grammar && systemsOf(knowledge)[at]?.lexicon.entries) || 0;
  const bestRead = assessors[[...assessors.keys()].sort((a, b) => entriesOf(b) - entriesOf(a))[0]]!;
  addMended(pool, bestRead);
  const rowOf = rowMakerFor(query, pool, knowledge, assessors);
  const features = pool.map(rowOf);
  const alternatives = alternativesIn(pool, scoresOf(rowsOf(features), startFor(knowledge).ranker), bestRead);
  pool.push(...alternatives);
  const rows = rowsOf([...features, ...alternatives.map(rowOf)]);
  return { pool, described: describe(query, pool, knowledge, rows), assessors };
}
