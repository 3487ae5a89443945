import type { Direction } from '../../core/languages.ts';
import { within } from '../../core/progress.ts';
import { train } from '../../engine/learning/training.ts';
import { readSegments } from '../../termbase/memory/segments.ts';
import { readPairs } from '../../termbase/pairs.ts';
import { withScheduler } from '../../threads/scheduler.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import { referencesOf } from '../library/consulted.ts';
import { marksOfMemories, memoriesOf } from '../memory/consulted.ts';
import { writeModel } from './model-cache.ts';
import { modelDirection } from './model-direction.ts';
import { libraryOf, markOf } from './references.ts';
import { stampOf } from './stamp.ts';

/** For the progress bar: learning from the references takes about as long as learning from so many pairs. */
const LIBRARY_AS_PAIRS = 3000;

/** Trains the model of one direction and puts it in the cache. Returns how many pairs it learned from. */
export async function learn(ctx: ReaderContext, wanted: Direction): Promise<number> {
  const { db, termBase, progress } = ctx;
  const direction = modelDirection(db, wanted);
  const { from, to } = direction;
  const [pairs, segments] = [readPairs(db, from, to), readSegments(memoriesOf(ctx, direction), direction)];
  const [memories, references] = [marksOfMemories(ctx, direction), referencesOf(ctx, direction)];
  ctx.letGo();
  let libraryShare = 0;
  const share = LIBRARY_AS_PAIRS / (LIBRARY_AS_PAIRS + pairs.length + segments.length);
  const library = libraryOf(termBase, references, direction, (now) =>
    within(progress, 0, (libraryShare = share))(now),
  );
  const started = performance.now();
  const model = await withScheduler(pairs.length, (scheduler) =>
    train(pairs, { direction, segments, library, scheduler, onProgress: within(progress, libraryShare, 1) }),
  );
  const stamp = stampOf(pairs, memories, Math.round(performance.now() - started), markOf(references));
  writeModel(termBase, direction, { ...model, stamp });
  return pairs.length;
}
