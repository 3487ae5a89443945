import { type Direction, languageName } from '../../core/languages.ts';
import { usualRatioIn } from '../../engine/checks/omissions.ts';
import { lacksIn } from '../../engine/languages/unchecked.ts';
import { Verifier } from '../../engine/verify/verifier.ts';
import { readInflections } from '../../termbase/inflections.ts';
import { readTerms } from '../../termbase/terms.ts';
import type { ReaderJob } from '../../threads/reader.ts';
import { referenceWarnings } from '../library/consulted.ts';
import { liveDirection } from '../look-up/kept-directions.ts';
import type { PlacedSegment, SegmentFinding } from './calls.ts';

/** `limits` and `unchecked` say what could not be checked, so that a short list is not taken for a clean file. */
export function checkSegments(
  job: ReaderJob,
  { segments, ...direction }: Direction & { segments: PlacedSegment[] },
): { findings: SegmentFinding[]; limits: string[]; unchecked: string[] } {
  const { db, from, to, pairs, model } = liveDirection(job, direction);
  const standard = {
    pairs,
    model,
    direction: { from, to },
    targets: readTerms(db, to),
    outdated: readTerms(db, from).filter(({ deprecated }) => deprecated),
    inflections: { source: readInflections(db, from), target: readInflections(db, to) },
  };
  const limits = referenceWarnings(job, direction);
  job.letGo();
  const verifier = new Verifier(standard);
  const ratio = usualRatioIn(segments);
  const findings = segments.flatMap((segment, done) => {
    job.progress({ stage: 'Checking the segments', fraction: done / segments.length });
    return verifier.faultsIn(segment, ratio).map((fault) => ({ ...segment, ...fault }));
  });

  const lacks = lacksIn({ from, to }, ratio !== undefined);
  if (pairs.length === 0)
    lacks.unshift({
      checks: ['terms'],
      message: `This term base has no entry with both ${languageName(from)} and ${languageName(to)}, so no term was checked.`,
    });
  return {
    findings,
    limits: [...limits, ...lacks.map(({ message }) => message)],
    unchecked: lacks.flatMap(({ checks }) => checks),
  };
}
