import type { Direction } from '../../core/languages.ts';
import { train } from '../../engine/training.ts';
import { memoryMarks } from '../../termbase/memory/memories.ts';
import { readSegments } from '../../termbase/memory/segments.ts';
import { readPairs } from '../../termbase/pairs.ts';
import type { ReaderJob } from '../../threads/reader.ts';
import { modelFile, writeModel } from './model-cache.ts';
import { stampOf } from './stamp.ts';

/** Trains the model of one direction and puts it in the cache. Returns how many pairs it learned from. */
export function learn({ db, termBase, letGo, progress }: ReaderJob, { from, to }: Direction): number {
  const started = performance.now();
  const [pairs, segments, memories] = [
    readPairs(db, from, to),
    readSegments(db, from, to),
    memoryMarks(db, from, to),
  ];
  letGo();
  const model = train(pairs, { segments, onProgress: progress });
  const stamp = stampOf(pairs, memories, Math.round(performance.now() - started));
  writeModel(modelFile(termBase, { from, to }), { ...model, stamp });
  return pairs.length;
}
