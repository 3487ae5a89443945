import type { MainJob } from '../call.ts';
import { trainerOf } from '../training/trainer.ts';
import type { BilingualFile } from './bilingual-file.ts';
import { type Verification, verifySteps } from './calls.ts';

export async function verifyFile(job: MainJob, input: BilingualFile): Promise<Verification> {
  const direction = { from: input.from, to: input.to };
  await job.run(verifySteps.refuseTermBase, input.file);
  // The file is read first, so that a fault in it does not wait for the training.
  const { segments, skipped, warnings } = await job.run(verifySteps.readBilingualFile, input);
  await trainerOf(job.lease).ensure(direction, 'overview', job);
  const { findings, limits, unchecked } = await job.run(verifySteps.checkSegments, {
    ...direction,
    segments,
  });
  return { segments: segments.length, findings, skipped, unchecked, warnings: [...warnings, ...limits] };
}
