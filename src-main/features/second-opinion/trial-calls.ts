import type { Direction } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import type { MainJob } from '../call.ts';
import { trainerOf } from '../training/trainer.ts';
import type { TrialReport } from './calls.ts';
import { consultationOf } from './consultation.ts';

export async function languageModelTrial(
  { lease, signal }: MainJob,
  direction: Direction,
): Promise<TrialReport | null> {
  const trial = (await consultationOf(lease, direction))?.trial;
  await trial?.advance({ signal, withinMs: 0 });
  trial?.goOn();
  return trial?.report ?? null;
}

export async function finishLanguageModelTrial(job: MainJob, direction: Direction): Promise<TrialReport> {
  const trial = (await consultationOf(job.lease, direction))?.trial;
  if (!trial) throw new Problem('usage', 'This term base has no language model. Set one first.');
  await trainerOf(job.lease).ensure(direction, 'overview', job);
  const failure = await trial.advance(job);
  if (failure) throw new Problem('network', failure);
  return trial.report;
}
