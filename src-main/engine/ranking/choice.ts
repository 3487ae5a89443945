/** A trained look-up from the term, as written, to its ranked candidates. */
import type { Analogist, AnalogyCandidate } from '../analogy/analogist.ts';
import type { Model } from '../model.ts';
import type { Step } from '../statistical/decoding/decoder.ts';
import { Query } from '../statistical/query.ts';
import type { RecentPhrases } from '../statistical/recent.ts';
import type { Suggestion } from '../suggestions.ts';
import { confidencesOf } from './calibration.ts';
import { assessorsFor, describe } from './features.ts';
import { analogiesFor, decodeAll, poolOf } from './pool.ts';
import { rank } from './ranker.ts';
import type { Checks } from './warnings.ts';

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
  checkpoint: (() => void) | undefined;
}

export function choose(
  written: string,
  { model, recent, analogist, suggestions, checkpoint }: Sources,
): { choices: Choice[]; checks?: Checks } {
  const { knowledge, decoders, ranker } = model;
  const query = new Query(written, knowledge.generator.speller);
  const { term } = query;
  const loans = recent.loansFor(query);
  const letters = term.match(/\p{L}/gu) ?? [];
  // A term in another script has nothing to do with this term base, and is best not answered.
  if (
    loans.length === 0 &&
    2 * letters.filter((letter) => knowledge.letters.has(letter)).length < letters.length
  )
    return { choices: [] };
  const analogies = analogiesFor(term, analogist, knowledge, checkpoint);
  const pool = poolOf(query, analogies, decodeAll(query, knowledge, decoders, loans), suggestions);
  checkpoint?.();

  const assessors = assessorsFor(query, knowledge, loans);
  const described = describe(query, pool, knowledge, assessors);
  const wordings = loans.map(({ words }) => words.map(({ text }) => text).join(''));
  const bonuses = pool.map(({ text }) =>
    wordings.some((wording) => text.replaceAll(' ', '').includes(wording)) ? RECENT_BONUS : 0,
  );
  const ranked = rank(ranker, described, bonuses);
  const confidences = confidencesOf(ranker.calibration, described, ranked);

  const choices = ranked.order.map((place, at): Choice => {
    const { text, analogy, suggestions, decoded } = pool[place];
    const copied: Step[] = [
      { source: [0, term.length], target: [0, term.length], basis: 'copied', concepts: [] },
    ];
    return {
      text,
      confidence: confidences[at],
      analogy,
      suggestions,
      steps: () =>
        decoded.find(Boolean)?.translation.steps() ?? (analogy || text !== term ? undefined : copied),
    };
  });
  const isRecent: Checks['isRecent'] = ({ start, end }) =>
    loans.some((loan) => loan.start <= start && loan.end >= end);
  return {
    choices,
    checks: { knowledge, assessors: assessors.filter((assessor) => assessor !== undefined), isRecent },
  };
}
