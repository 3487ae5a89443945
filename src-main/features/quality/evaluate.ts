/** Measures the proposals for one direction. */
import type { Direction } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import { type OnProgress, within } from '../../core/progress.ts';
import { indexesOf } from '../../engine/answer/gather/sources.ts';
import { Translator } from '../../engine/answer/translator.ts';
import { holdOut, type TestTerm } from '../../engine/evaluation/hold-out.ts';
import { score } from '../../engine/evaluation/scores.ts';
import { train } from '../../engine/learning/training.ts';
import { SegmentTranslator } from '../../engine/memory/segment-translator.ts';
import { readSegments } from '../../termbase/memory/segments.ts';
import { readPairs } from '../../termbase/pairs.ts';
import { withScheduler } from '../../threads/scheduler.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import { referencesOf } from '../library/consulted.ts';
import { translateTerm } from '../look-up/batch.ts';
import type { Translation } from '../look-up/calls.ts';
import { readyDirection } from '../look-up/kept-directions.ts';
import { memoriesOf } from '../memory/consulted.ts';
import { modelDirection } from '../training/model-direction.ts';
import { indexReferences, libraryOf } from '../training/references.ts';
import type { Evaluation } from './calls.ts';

type Request = Direction & { only?: 'analogy' };

/** Recall is reported down to this rank. */
const TOP = 10;
/** Of the time for a held-out evaluation. */
const TRAINING_SHARE = 0.8;

/** Through the same path as `translate`, with the stored model. */
export function evaluateTests(
  ctx: ReaderContext,
  { tests, ...request }: Request & { tests: TestTerm[] },
): Evaluation {
  const live = readyDirection(ctx, request, request.only);
  ctx.letGo();
  const translate = (term: string): Translation =>
    translateTerm(ctx, live, term, { top: TOP, only: request.only });
  return { ...measure(tests, translate, ctx.progress), heldOut: false };
}

/** The stored model has seen every pair, so another is trained without those that are tested. */
export async function evaluateHeldOut(ctx: ReaderContext, { from, to, only }: Request): Promise<Evaluation> {
  const { db, letGo, progress, checkpoint } = ctx;
  const references = referencesOf(ctx, { from, to });
  const { tests, pairs, segments } = holdOut(
    readPairs(db, from, to),
    readSegments(memoriesOf(ctx, { from, to }), { from, to }),
  );
  letGo();
  if (pairs.length === 0) {
    throw new Problem(
      'bad-input',
      `This term base has too few ${from}–${to} pairs to hold some out. Import more, or evaluate on a test file.`,
    );
  }
  const library = only
    ? undefined
    : libraryOf(ctx.termBase, references, modelDirection(db, { from, to }), within(progress, 0, 0));
  const model = only
    ? undefined
    : await withScheduler(pairs.length, (scheduler) =>
        train(pairs, {
          direction: { from, to },
          segments,
          library,
          scheduler,
          onProgress: within(progress, 0, TRAINING_SHARE),
        }),
      );
  const direction = { from, to };
  const referenceIndex = library?.referenceIndex ?? indexReferences(references, direction);
  const translator = new Translator(pairs, { direction, model, referenceIndex });
  const indexes = indexesOf(pairs, {
    direction,
    referenceIndex,
    alternations: model?.alternations,
    segments: segments.length > 0 ? new SegmentTranslator(segments) : undefined,
  });
  const translate = (term: string): Translation => {
    const started = performance.now();
    const { proposals } = translator.translate(term, { top: TOP, only, indexes, checkpoint });
    return { term, known: translator.known(term).length > 0, ms: performance.now() - started, proposals };
  };
  return { ...measure(tests, translate, within(progress, only ? 0 : TRAINING_SHARE, 1)), heldOut: true };
}

function measure(
  tests: readonly TestTerm[],
  translate: (term: string) => Translation,
  progress: OnProgress,
): Omit<Evaluation, 'heldOut'> {
  const trials = tests.map(({ term, references }, done) => {
    progress({ stage: 'Translating the test terms', fraction: done / tests.length });
    const { known, ms, proposals } = translate(term);
    return {
      references,
      known,
      ms,
      proposals: proposals.map(({ text, confidence }) => ({ text, confidence })),
    };
  });
  const times = Float64Array.from(trials, (trial) => trial.ms).sort();
  return {
    ...score(trials),
    known: trials.filter((trial) => trial.known).length,
    medianMs: times[Math.floor(0.5 * times.length)],
    p95Ms: times[Math.floor(0.95 * times.length)],
  };
}
