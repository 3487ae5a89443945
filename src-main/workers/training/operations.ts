import type { Direction } from '../../app/contract/look-up.ts';
import type { ConsistencyReport } from '../../app/contract/quality.ts';
import { findDisagreements } from '../../engine/evaluation/consistency.ts';
import { encodeModel } from '../../engine/model.ts';
import { fold } from '../../engine/text/fold.ts';
import { crossTranslate, train } from '../../engine/training.ts';
import { rejectionsOf } from '../../termbase/decisions/reject.ts';
import { readSegments } from '../../termbase/memory/segments.ts';
import type { StoredModel } from '../../termbase/models.ts';
import { readPairs } from '../../termbase/pairs.ts';
import { deprecatedAmong } from '../look-up/known-entries.ts';
import type { LookUpJob } from '../look-up/reader.ts';
import { evaluateHeldOut, evaluateTests } from './evaluate.ts';
import { memoriesOf, writeStamp } from './stamp.ts';
import { readTestFile } from './test-file.ts';

export const trainingOperations = {
  evaluateHeldOut,
  evaluateTests,
  readTestFile,

  train({ reader, progress }: LookUpJob, { from, to }: Direction): StoredModel & { pairs: number } {
    const started = performance.now();
    const { db } = reader;
    const [pairs, segments, memories] = [
      readPairs(db, from, to),
      readSegments(db, from, to),
      memoriesOf(db, from, to),
    ];
    reader.release();
    const bytes = encodeModel(train(pairs, { segments, onProgress: progress }));
    return {
      bytes,
      stamp: writeStamp(pairs, memories, Math.round(performance.now() - started)),
      pairs: pairs.length,
    };
  },

  checkConsistency({ reader, progress }: LookUpJob, direction: Direction): ConsistencyReport {
    const { db, from, to, pairs, model } = reader.lexicon(direction);
    reader.release();
    if (!model) return { checked: 0, disagreements: [] };
    // Rejecting what was expected is how a reviewer says that an entry is right.
    const disagreements = findDisagreements(pairs, crossTranslate(pairs, model, progress)).filter(
      ({ source, expected }) =>
        !rejectionsOf(db, from, to, source).some((text) => fold(text) === fold(expected.text)) &&
        deprecatedAmong(db, to, [expected.text]).length === 0,
    );
    return { checked: pairs.length, disagreements };
  },
};

export type TrainingOperations = typeof trainingOperations;
