import type { Direction } from '../../core/languages.ts';
import { confidenceCurves } from '../../engine/evaluation/confidence.ts';
import { coverageOf, recallAt } from '../../engine/evaluation/scores.ts';
import type { HeldOutResult } from '../../engine/proposal.ts';
import { type ActivityDay, readActivity } from '../../termbase/activity.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import { liveDirection } from '../look-up/kept-directions.ts';
import type { HeldOutQuality, QualityReport } from './calls.ts';

/** With fewer terms, a share could be out by 20 points, and a chart would only mislead. */
const FEWEST_TERMS = 25;
const RANKS = 10;
/** As many points as a chart can show. */
const CURVE_POINTS = 100;

export function activity({ db }: StorageContext, direction: Direction): ActivityDay[] {
  return readActivity(db, direction);
}

export function heldOutQuality(ctx: ReaderContext, direction: Direction): Omit<QualityReport, 'activity'> {
  const { pairs, model } = liveDirection(ctx, direction);
  return { pairs: pairs.length, heldOut: summaryOf(model?.heldOut ?? []) };
}

function summaryOf(results: readonly HeldOutResult[]): HeldOutQuality | null {
  if (results.length < FEWEST_TERMS) return null;
  const curves = confidenceCurves(results);
  const points = curves.precisionByCoverage;
  const step = Math.ceil(points.length / CURVE_POINTS);
  return {
    ...curves,
    precisionByCoverage: points.filter((_, index) => (points.length - 1 - index) % step === 0),
    terms: results.length,
    coverage: coverageOf(results),
    recallByRank: Array.from({ length: RANKS }, (_, index) => recallAt(results, index + 1)),
  };
}
