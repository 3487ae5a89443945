import { languageName } from '../wording/format.ts';
import { hasOnlyGuesses } from './rows.ts';
import type { Answer } from './store.ts';

/** What is said where no row answers the term. */
export function silenceOf(answer: Answer): { title: string; why?: string; remedy?: string } {
  const { from, to, wrongDirection, silence } = answer;
  if (wrongDirection)
    return {
      title: `Already ${languageName(to)}?`,
      why: `This term seems to be ${languageName(to)}, not ${languageName(from)}.`,
      remedy: 'Swap the languages.',
    };
  if (!hasOnlyGuesses(answer)) return { title: 'Nothing to propose', ...silence };
  return {
    title: 'No good proposal',
    why: 'Whatever Termwright can put together for this term is very likely wrong.',
    remedy: answer.compound
      ? 'What it knows of the parts is below.'
      : 'Check the spelling, or try another source.',
  };
}
