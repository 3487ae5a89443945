import type { Direction } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import type { MainContext } from '../call.ts';
import { trainerOf } from '../training/trainer.ts';
import type { TrialReport } from './calls.ts';
import { consultationOf } from './consultation.ts';

export async function languageModelTrial(
  { lease, signal }: MainContext,
  direction: Direction,
): Promise<TrialReport | null> {
  const trial = (await consultationOf(lease, direction))?.trial;
  await trial?.advance({ signal, withinMs: 0 });
  trial?.goOn();
  return trial?.report ?? null;
}

export async function finishLanguageModelTrial(ctx: MainContext, direction: Direction): Promise<TrialReport> {
  const trial = (await consultationOf(ctx.lease, direction))?.trial;
  if (!trial) throw new Problem('usage', 'This term base has no language model. Set one first.');
  await trainerOf(ctx.lease).ensure(direction, 'overview', ctx);
  const failure = await trial.advance(ctx);
  if (failure) throw new Problem('network', failure);
  return trial.report;
}
