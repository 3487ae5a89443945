/** A trained look-up from the term, as written, to its ranked candidates. */
import type { Analogist, AnalogyCandidate } from '../../analogy/analogist.ts';
import { queryFor } from '../knowledge.ts';
import type { Model } from '../model.ts';
import type { Step } from '../../statistical/decoding/decoder.ts';
import type { RecentPhrases } from '../../statistical/recent.ts';
import type { Suggestion } from '../gather/suggestions.ts';
import { confidencesOf } from './calibration.ts';
import { describeTerm, lentTo } from '../describe/describe.ts';
import { effortFor } from '../gather/effort.ts';
import { stepsOfGiven } from '../explain/given-steps.ts';
import { type Forbidden, forbiddenIn, ignores, loansOf, prescriptionsFor } from '../gather/house-wording.ts';
import { stepsOf } from '../describe/mending.ts';
import { type Candidate, phrasesFor } from '../gather/pool.ts';
import { rank } from './ranker.ts';
import type { Checks } from '../explain/warnings.ts';

/**
 * In nats, for a candidate that follows a pair newer than the model. The n-gram models have not seen that pair
 * and would hold its wording against it.
 */
const RECENT_BONUS = 3;

export interface Choice {
  /** Folded. */
  text: string;
  confidence: number;
  analogy: AnalogyCandidate | undefined;
  suggestions: readonly Suggestion[];
  /** How it is composed, where it is. */
  steps: () => Step[] | undefined;
}

export interface Sources {
  model: Model;
  recent: RecentPhrases;
  analogist: Analogist;
  suggestions: readonly Suggestion[];
  forbidden: Forbidden;
  checkpoint: (() => void) | undefined;
}

export function choose(
  written: string,
  { model, recent, analogist, suggestions, forbidden, checkpoint }: Sources,
): { choices: Choice[]; checks?: Checks } {
  const { knowledge, decoders, ranker } = model;
  const query = queryFor(written, knowledge);
  const { term } = query;
  const loans = recent.loansFor(query);
  const lent = lentTo(query, knowledge);
  const letters = term.match(/\p{L}/gu) ?? [];
  // A term in another script has nothing to do with this term base, and is best not answered.
  if (
    loans.length + lent.length + suggestions.length === 0 &&
    2 * letters.filter((letter) => knowledge.letters.has(letter)).length < letters.length
  )
    return { choices: [] };
  const { library } = knowledge;
  const prescriptions =
    library && knowledge.leans ? prescriptionsFor(query, (source) => analogist.known(source), library) : [];
  const generators = { knowledge, analogist, decoders, effort: effortFor(knowledge, 'look-up'), checkpoint };
  const { pool, described, assessors } = describeTerm(query, generators, suggestions, [
    ...loans,
    ...lent,
    ...loansOf(prescriptions),
  ]);
  if (pool.length === 0) return { choices: [] };
  described.deprecated = pool.map(({ text }) => forbiddenIn(forbidden, term, text) !== undefined);
  described.overruled = pool.map(({ text }, at) => described.overruled[at] || ignores(prescriptions, text));
  const wordings = loans.map(({ words }) => words.map(({ text }) => text).join(''));
  const bonuses = pool.map(({ text }) =>
    wordings.some((wording) => text.replaceAll(' ', '').includes(wording)) ? RECENT_BONUS : 0,
  );
  const ranked = rank(ranker, described, bonuses);
  const confidences = confidencesOf(ranker.calibration, described, ranked);

  const judges = assessors.filter((assessor) => assessor !== undefined);
  const undecoded = ({ text, words, analogy, suggestions }: Candidate): Step[] | undefined => {
    if (suggestions.some(({ kind }) => kind === 'given'))
      return stepsOfGiven(query, words, [...loans, ...phrasesFor(query, knowledge).flat(), ...lent], judges);
    return analogy || text !== term
      ? undefined
      : [{ source: [0, term.length], target: [0, term.length], basis: 'copied', concepts: [] }];
  };
  const choices = ranked.order.map((place, at): Choice => {
    const { text, analogy, suggestions } = pool[place];
    return {
      text,
      confidence: confidences[at],
      analogy,
      suggestions,
      steps: () => stepsOf(pool[place]) ?? undecoded(pool[place]),
    };
  });
  const isRecent: Checks['isRecent'] = ({ start, end }) =>
    [...loans, ...lent].some((loan) => loan.start <= start && loan.end >= end);
  return {
    choices,
    checks: { knowledge, assessors: judges, isRecent },
  };
}
