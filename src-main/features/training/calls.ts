import { calls, directionAlone, nothing, steps } from '../call.ts';

/** Starts the message for a model that could not be stored, which need not stop whatever it was trained for. */
export const NOT_KEPT = 'What Termwright learns cannot be kept';

export const trainingCalls = calls('main', () => import('./trainer.ts'), {
  train: directionAlone,
  /** The trainings under way, for a window that opened after their last event. */
  trainings: nothing,
  /** Background training of this direction stays off until `train` or `translate` asks for it. */
  cancelTraining: directionAlone,
});

export const trainingSteps = steps('training', () => import('./learn.ts'), 'learn');
