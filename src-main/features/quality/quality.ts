import type { Direction } from '../../core/languages.ts';
import type { MainJob, NamedPath } from '../call.ts';
import { lookUpSteps } from '../look-up/calls.ts';
import { trainerOf } from '../training/trainer.ts';
import { type ConsistencyReport, type Evaluation, type QualityReport, qualitySteps } from './calls.ts';

export async function evaluate(
  job: MainJob,
  { test, only, ...direction }: Direction & { test?: NamedPath; only?: 'analogy' },
): Promise<Evaluation> {
  await job.run(lookUpSteps.requireLanguages, direction);
  if (test === undefined) return job.run(qualitySteps.evaluateHeldOut, { ...direction, only });
  // The file is read first, so that a fault in it does not wait for the training.
  const tests = await job.run(qualitySteps.readTestFile, { ...direction, ...test });
  if (!only) await trainerOf(job.lease).ensure(direction, 'translations', job);
  return job.run(qualitySteps.evaluateTests, { ...direction, only, tests });
}

export async function quality(job: MainJob, direction: Direction): Promise<QualityReport> {
  await trainerOf(job.lease).ensure(direction, 'overview', job);
  const [heldOut, activity] = await Promise.all([
    job.run(qualitySteps.heldOutQuality, direction),
    job.run(qualitySteps.activity, direction),
  ]);
  return { ...heldOut, activity };
}

export async function checkConsistency(job: MainJob, direction: Direction): Promise<ConsistencyReport> {
  await trainerOf(job.lease).ensure(direction, 'overview', job);
  return job.run(qualitySteps.findInconsistencies, direction);
}
