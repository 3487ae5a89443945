import type { TrialResult } from '../../engine/learning/trial.ts';
import { calls, directionAlone, steps } from '../call.ts';

/** How the language model has fared on held-out entries so far. */
export interface TrialReport extends TrialResult {
  name: string;
  /** The terms that it has been asked about, and all that it will be. */
  asked: number;
  terms: number;
}

export const secondOpinionCalls = calls('main', () => import('./trial-calls.ts'), {
  /** Null without a language model. The trial goes on in the background, and `trial` events tell of it. */
  languageModelTrial: directionAlone,
  /** The same once the trial is over. */
  finishLanguageModelTrial: directionAlone,
});

export const secondOpinionSteps = steps(
  'look-up',
  () => import('./questions.ts'),
  'questionsFor',
  'trialTerms',
  'trialQuestions',
  'judgeModel',
);
