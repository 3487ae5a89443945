/** Terms in bulk, in the form that the command line prints. */
import { checkTerm } from '../../core/limits.ts';
import { reportOf } from '../../core/problem.ts';
import { tidy } from '../../engine/text/fold.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import type { Batch, Translation } from './calls.ts';
import { readyDirection } from './kept-directions.ts';
import type { LiveDirection } from './live-direction.ts';
import { type Asked, propose } from './propose.ts';
import { sensesOf } from './senses.ts';
import { isWrongDirection } from './silence.ts';

/** The longest that a look-up waits behind a batch, give or take one term. */
const TURN_MS = 25;

/** Translates the first few terms, at least one, and leaves the rest for the caller's next turn. */
export function translateSome(ctx: ReaderContext, batch: Batch): Translation[] {
  const live = readyDirection(ctx, batch, batch.only);
  const until = performance.now() + TURN_MS;
  const translations: Translation[] = [];
  for (const [at, term] of batch.terms.entries()) {
    translations.push(translateTerm(ctx, live, term, { ...batch, opinion: batch.opinions?.[at] }));
    if (performance.now() > until) break;
  }
  return translations;
}

/** A term that cannot be translated gets a result all the same, so that a batch keeps its order. */
export function translateTerm(
  ctx: ReaderContext,
  live: LiveDirection,
  given: string,
  { top, only, opinion, trust, context }: Omit<Asked, 'term'> & Pick<Batch, 'context'>,
): Translation {
  const started = performance.now();
  const elapsed = (): number => Math.round(100 * (performance.now() - started)) / 100;
  try {
    const term = tidy(given);
    checkTerm(term);
    const found = propose(ctx, live, { term, top, only, opinion, trust });
    const { entries, known, proposals, withheld } = found;
    const doNotUse = [
      ...new Set([...entries.flatMap((entry) => entry.doNotUse.map(({ text }) => text)), ...withheld]),
    ];
    const senses =
      context === undefined || only ? undefined : sensesOf(ctx, live, { ...found, term }, context);
    return {
      term: given,
      known,
      ms: elapsed(),
      proposals: proposals.slice(0, top),
      ...(senses && { senses }),
      ...(doNotUse.length > 0 && { doNotUse }),
      ...(isWrongDirection(live, term, found) && { wrongDirection: true }),
    };
  } catch (error) {
    ctx.checkpoint();
    return { term: given, known: false, ms: elapsed(), proposals: [], error: reportOf(error).message };
  }
}
