/** The parts of training that another thread can do. */
import { learnMorphSystem, learnSpelling } from '../statistical/generator.ts';
import { fitForms } from '../statistical/grammar/forms.ts';
import { casesOf, translationsOf } from './held-out.ts';
import { learnTexts } from './knowledge.ts';
import { fitWeights, learnOpposites, learnWriting } from './training.ts';

export const TASKS = {
  learnWriting,
  learnOpposites,
  learnTexts,
  learnSpelling,
  learnMorphSystem,
  fitForms,
  translationsOf,
  casesOf,
  fitWeights,
};
