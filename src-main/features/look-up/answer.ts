/** One look-up, with all that the window shows around its proposals. */
import type { Direction } from '../../core/languages.ts';
import { checkTerm } from '../../core/limits.ts';
import { oneFor } from '../../core/memoise.ts';
import { structureOf } from '../../engine/answer/explain/structure.ts';
import { isPhrase } from '../../engine/answer/gather/suggestions.ts';
import { uncheckedIn } from '../../engine/languages/unchecked.ts';
import type { Sense } from '../../engine/senses/sense.ts';
import { tidy } from '../../engine/text/fold.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import { TermSearch } from '../../termbase/search/term-search.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import type { Standing } from '../training/stamp.ts';
import { DEFAULT_TOP, type LookUpResult, type ModelState } from './calls.ts';
import { liveDirection, loadDirection, readyDirection } from './kept-directions.ts';
import type { ModelStatus } from './live-direction.ts';
import { type Asked, propose } from './propose.ts';
import { sensesOf } from './senses.ts';
import { explainSilence, isWrongDirection } from './silence.ts';

const NEAR_MATCHES = 8;

const MODEL_STATES: Record<Standing, ModelState> = {
  empty: 'none',
  missing: 'none',
  outgrown: 'stale',
  tainted: 'stale',
  behind: 'stale',
  current: 'fresh',
};

const searchOf = oneFor((db: ReadHandle) => new TermSearch(db));

export function modelStatus(ctx: ReaderContext, direction: Direction): ModelStatus {
  return liveDirection(ctx, direction).status;
}

/** Builds now what the first look-up would have to. */
export async function prepare(ctx: ReaderContext, direction: Direction): Promise<ModelStatus> {
  await loadDirection(ctx, direction);
  const { status } = readyDirection(ctx, direction);
  searchOf(ctx.db).indexOf(direction.from);
  return status;
}

export function senses(ctx: ReaderContext, input: Direction & { term: string; context?: string }): Sense[] {
  const term = tidy(input.term);
  checkTerm(term);
  const live = readyDirection(ctx, input);
  return sensesOf(ctx, live, { ...propose(ctx, live, { term, top: DEFAULT_TOP }), term }, input.context);
}

export function answer(
  ctx: ReaderContext,
  input: Direction & Asked & { context?: string },
): { result: Omit<LookUpResult, 'training' | 'languageModel'>; status: ModelStatus } {
  const { db, checkpoint } = ctx;
  const started = performance.now();
  const term = tidy(input.term);
  checkTerm(term);
  const live = readyDirection(ctx, input);
  checkpoint();
  const found = propose(ctx, live, { ...input, term });
  const { entries, known, rejected, withheld } = found;
  const shown = new Set(entries.flatMap((entry) => entry.translations.map(({ text }) => text)));
  const proposals = found.proposals.filter(({ text }) => !shown.has(text));
  checkpoint();
  const near = searchOf(db)
    .near(input.from, input.to, term, NEAR_MATCHES + entries.length)
    .filter((pair) => !entries.some((entry) => entry.concept === pair.concept))
    .slice(0, NEAR_MATCHES);
  const { status } = live;
  const wrongDirection = isWrongDirection(live, term, found);
  const result = {
    term,
    known: entries,
    proposals,
    senses: sensesOf(ctx, live, { ...found, term }, input.context),
    rejected,
    withheld,
    near,
    compound: known ? null : structureOf(term, proposals, (part) => live.translator.glossOf(part)),
    closestSegment: (isPhrase(term) && live.segments?.closest(term)) || null,
    silence: shown.size + proposals.length > 0 ? null : explainSilence(live, wrongDirection, rejected),
    wrongDirection,
    unchecked: uncheckedIn(live),
    model: MODEL_STATES[status.standing],
    ms: performance.now() - started,
  };
  return { result, status };
}
