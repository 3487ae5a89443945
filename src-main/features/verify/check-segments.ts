import { type Direction, languageName } from '../../core/languages.ts';
import { usualRatioIn } from '../../engine/checks/omissions.ts';
import { lacksIn } from '../../engine/languages/unchecked.ts';
import { type Check, Verifier } from '../../engine/verify/verifier.ts';
import { readSoughtTerms } from '../../termbase/sought-terms.ts';
import { readInflections } from '../../termbase/inflections.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import { referenceWarnings } from '../library/consulted.ts';
import { liveDirection } from '../look-up/kept-directions.ts';
import type { PlacedSegment, SegmentFinding } from './calls.ts';
import { NO_DICTIONARY, unusedRegions } from './term-lacks.ts';

/** `limits` and `unchecked` say what could not be checked, so that a short list is not taken for a clean file. */
export function checkSegments(
  ctx: ReaderContext,
  { segments, only, ...direction }: Direction & { segments: PlacedSegment[]; only?: Check },
): { findings: SegmentFinding[]; limits: string[]; unchecked: string[] } {
  const { db, from, to, pairs, model } = liveDirection(ctx, direction);
  const standard = {
    pairs,
    model,
    direction: { from, to },
    sources: readSoughtTerms(db, from),
    targets: readSoughtTerms(db, to),
    inflections: { source: readInflections(db, from), target: readInflections(db, to) },
  };
  const limits = referenceWarnings(ctx, direction);
  const regions = unusedRegions(db, { from, to }, pairs);
  ctx.letGo();
  const verifier = new Verifier<PlacedSegment>(standard, only);
  const ratio = usualRatioIn(segments);
  const findings = segments.flatMap((segment, done) => {
    ctx.progress({ stage: 'Checking the segments', fraction: done / segments.length });
    return verifier.faultsIn(segment, ratio).map((fault) => ({ ...segment, ...fault }));
  });
  for (const [segment, fault] of verifier.faultsAcross()) findings.push({ ...segment, ...fault });

  const lacks = [...lacksIn({ from, to }, ratio !== undefined), ...regions];
  if (!model?.knowledge.library?.referenceIndex.words.length) lacks.push(NO_DICTIONARY);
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
