import type { Direction } from '../../core/languages.ts';
import type { MainContext, NamedPath } from '../call.ts';
import { lookUpSteps } from '../look-up/calls.ts';
import { trainerOf } from '../training/trainer.ts';
import { type ConsistencyReport, type Evaluation, type QualityReport, qualitySteps } from './calls.ts';

export async function evaluate(
  ctx: MainContext,
  { test, only, ...direction }: Direction & { test?: NamedPath; only?: 'analogy' },
): Promise<Evaluation> {
  await ctx.run(lookUpSteps.requireLanguages, direction);
  if (test === undefined) return ctx.run(qualitySteps.evaluateHeldOut, { ...direction, only });
  // The file is read first, so that a fault in it does not wait for the training.
  const tests = await ctx.run(qualitySteps.readTestFile, { ...direction, ...test });
  if (!only) await trainerOf(ctx.lease).ensure(direction, 'translations', ctx);
  return ctx.run(qualitySteps.evaluateTests, { ...direction, only, tests });
}

export async function quality(ctx: MainContext, direction: Direction): Promise<QualityReport> {
  await trainerOf(ctx.lease).ensure(direction, 'overview', ctx);
  const [heldOut, activity] = await Promise.all([
    ctx.run(qualitySteps.heldOutQuality, direction),
    ctx.run(qualitySteps.activity, direction),
  ]);
  return { ...heldOut, activity };
}

export async function checkConsistency(ctx: MainContext, direction: Direction): Promise<ConsistencyReport> {
  await trainerOf(ctx.lease).ensure(direction, 'overview', ctx);
  return ctx.run(qualitySteps.findInconsistencies, direction);
}
