import { append } from '../../engine/text/tally.ts';
import { ranked } from '../../engine/verify/ranking.ts';
import type { MainContext } from '../call.ts';
import { trainerOf } from '../training/trainer.ts';
import type { BilingualFile } from './bilingual-file.ts';
import { type SegmentFinding, type Verification, verifySteps } from './calls.ts';

/** A long file is shared between two threads. Each holds the term base and its model, so those must not be huge. */
const SHARED = { segments: 2000, termBaseBytes: 50e6 };

export async function verifyFile(ctx: MainContext, input: BilingualFile): Promise<Verification> {
  const direction = { from: input.from, to: input.to };
  await ctx.run(verifySteps.refuseTermBase, input.file);
  // The file is read first, so that a fault in it does not wait for the training.
  const { segments, skipped, warnings } = await ctx.run(verifySteps.readBilingualFile, input);
  await trainerOf(ctx.lease).ensure(direction, 'overview', ctx);
  const isShared = segments.length >= SHARED.segments && ctx.lease.bytes <= SHARED.termBaseBytes;
  const work = { ...direction, segments };
  const parts = await Promise.all(
    isShared
      ? [
          ctx.run(verifySteps.checkSegments, { ...work, only: 'meaning' }),
          ctx.lease.run(verifySteps.checkSegments, { ...work, only: 'terms' }, { signal: ctx.signal }),
        ]
      : [ctx.run(verifySteps.checkSegments, work)],
  );
  const bySegment = new Map<string, SegmentFinding[]>();
  for (const finding of parts.flatMap(({ findings }) => findings))
    append(bySegment, [finding.segment, finding.where, finding.source, finding.target].join('\n'), finding);
  const findings = [...bySegment.values()].flatMap(ranked).sort((a, b) => a.segment - b.segment);
  const [{ limits, unchecked }] = parts;
  return { segments: segments.length, findings, skipped, unchecked, warnings: [...warnings, ...limits] };
}
