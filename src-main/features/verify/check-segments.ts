import { type Direction, languageName } from '../../core/languages.ts';
import { Verifier } from '../../engine/verify/verifier.ts';
import { readInflections } from '../../termbase/inflections.ts';
import { readTerms } from '../../termbase/terms.ts';
import type { ReaderJob } from '../../threads/reader.ts';
import { referenceWarnings } from '../library/consulted.ts';
import { liveDirection } from '../look-up/kept-directions.ts';
import type { PlacedSegment, SegmentFinding } from './calls.ts';

/** A term base with fewer pairs than this sets hardly any opposites side by side. */
const FEWEST_FOR_OPPOSITES = 3000;

/** `limits` say what could not be checked, so that a short list is not taken for a clean file. */
export function checkSegments(
  job: ReaderJob,
  { segments, ...direction }: Direction & { segments: PlacedSegment[] },
): { findings: SegmentFinding[]; limits: string[] } {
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
  const findings = segments.flatMap((segment, done) => {
    job.progress({ stage: 'Checking the segments', fraction: done / segments.length });
    return verifier.faultsIn(segment).map((fault) => ({ ...segment, ...fault }));
  });

  if (pairs.length === 0)
    limits.push(
      `This term base has no entry with both ${languageName(from)} and ${languageName(to)}, so no term was checked.`,
    );
  if (
    pairs.length + (model?.knowledge.library?.referenceIndex.terminologies.flat().length ?? 0) <
    FEWEST_FOR_OPPOSITES
  )
    limits.push(
      'Opposites, such as left and right, are learned from entries, and with so few most will be missed. Add a terminology to the references.',
    );
  return { findings, limits };
}
