/** Terms in bulk, in the form that the command line prints. */
import type { Direction, Translation } from '../../app/contract/look-up.ts';
import { checkTerm } from '../../core/limits.ts';
import { reportOf } from '../../core/problem.ts';
import { tidy } from '../../engine/text/fold.ts';
import type { Job } from '../messages.ts';
import type { Lexicon } from './lexicon.ts';
import { propose } from './propose.ts';
import type { LookUpJob } from './reader.ts';

export interface Batch extends Direction {
  terms: string[];
  top: number;
  only?: 'analogy';
}

/** The longest that a look-up waits behind a batch, give or take one term. */
const TURN_MS = 25;

/** Translates the first few terms, at least one, and leaves the rest for the caller's next turn. */
export function translateSome(job: LookUpJob, batch: Batch): Translation[] {
  const lexicon = job.reader.lexicon(batch);
  const until = performance.now() + TURN_MS;
  const translations: Translation[] = [];
  for (const term of batch.terms) {
    translations.push(translateTerm(job, lexicon, term, batch));
    if (performance.now() > until) break;
  }
  return translations;
}

/** A term that cannot be translated gets a result all the same, so that a batch keeps its order. */
export function translateTerm(
  { checkpoint }: Job,
  lexicon: Lexicon,
  given: string,
  { top, only }: Pick<Batch, 'top' | 'only'>,
): Translation {
  // Building is no part of the time for one term.
  lexicon.prepare(only);
  const started = performance.now();
  const elapsed = (): number => Math.round(100 * (performance.now() - started)) / 100;
  try {
    const term = tidy(given);
    checkTerm(term);
    const { entries, known, proposals, withheld } = propose(lexicon, { term, top, only, checkpoint });
    const doNotUse = [
      ...new Set([...entries.flatMap((entry) => entry.doNotUse.map(({ text }) => text)), ...withheld]),
    ];
    return {
      term: given,
      known,
      ms: elapsed(),
      proposals: proposals.slice(0, top),
      ...(doNotUse.length > 0 && { doNotUse }),
    };
  } catch (error) {
    checkpoint();
    return { term: given, known: false, ms: elapsed(), proposals: [], error: reportOf(error).message };
  }
}
