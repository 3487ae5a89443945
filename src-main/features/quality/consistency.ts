import type { Direction } from '../../core/languages.ts';
import { findDisagreements } from '../../engine/evaluation/consistency.ts';
import { fold } from '../../engine/text/fold.ts';
import { crossTranslate } from '../../engine/learning/training.ts';
import { rejectionsOf } from '../../termbase/decisions/reject.ts';
import { deprecatedAmong } from '../../termbase/terms.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import { liveDirection } from '../look-up/kept-directions.ts';
import type { ConsistencyReport } from './calls.ts';

export function findInconsistencies(ctx: ReaderContext, direction: Direction): ConsistencyReport {
  const { db, from, to, pairs, model } = liveDirection(ctx, direction);
  ctx.letGo();
  if (!model) return { checked: 0, disagreements: [] };
  // Rejecting what was expected is how a reviewer says that an entry is right.
  const disagreements = findDisagreements(
    pairs,
    crossTranslate(pairs, model, ctx.progress),
    model.knowledge,
    { from, to },
  ).filter(
    ({ source, expected }) =>
      !rejectionsOf(db, from, to, source).some((text) => fold(text) === fold(expected.text)) &&
      deprecatedAmong(db, to, [expected.text]).length === 0,
  );
  return { checked: pairs.length, disagreements };
}
