/** Puts many questions to a language model, as many at once as it takes. */
import type { Question } from '../../core/language-model.ts';
import { reportOf } from '../../core/problem.ts';
import type { Opinion } from '../../engine/answer/gather/sources.ts';
import { tidy } from '../../engine/text/fold.ts';
import type { LanguageModel } from '../language-model/language-model.ts';

/** The look-up thread writes so many questions in one turn, which keeps a look-up from waiting. */
export const QUESTIONS_A_TURN = 10;

export interface Asking {
  signal?: AbortSignal;
  /** Nobody waits for the answer. */
  background?: boolean;
}

export function opinionOf(
  { name }: LanguageModel,
  { entries }: Question,
  translations: readonly string[],
): Opinion {
  return { name, translations: translations.map(tidy).filter(Boolean), sawEntries: Boolean(entries?.length) };
}

/**
 * Calls `heard` with each answer, and returns why the last question that failed did. One failure stops nothing: where
 * the model is gone, the rest fail at once. Only a cancellation is thrown.
 */
export async function askAll(
  model: LanguageModel,
  questions: readonly (Question | null)[],
  asking: Asking,
  heard: (place: number, opinion: Opinion) => void,
): Promise<string | undefined> {
  let failure: string | undefined;
  const waiting = questions.entries();
  const lane = async (): Promise<void> => {
    for (const [place, question] of waiting) {
      try {
        if (question) heard(place, opinionOf(model, question, await model.ask(question, asking)));
      } catch (error) {
        const { code, message } = reportOf(error);
        if (code === 'cancelled') throw error;
        failure = message;
      }
    }
  };
  await Promise.all(Array.from({ length: model.parallel }, lane));
  return failure;
}
