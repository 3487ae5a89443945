/** The main thread's part of a look-up: it hands the term to the look-up thread, and sees to training. */
import { type Direction, directionOf } from '../../core/languages.ts';
import { oneFor } from '../../core/memoise.ts';
import { cancellation } from '../../core/problem.ts';
import type { Lease } from '../../threads/lease.ts';
import type { RunOptions } from '../../threads/messages.ts';
import type { MainJob } from '../call.ts';
import { trainerOf } from '../training/trainer.ts';
import {
  type Batch,
  type LookUpResult,
  lookUpSteps,
  type Silence,
  type Translation,
  type Verdict,
} from './calls.ts';

const STILL_TRAINING: Silence = {
  reason: 'training',
  why: 'No analogy fits this term, and Termwright is still learning the words of this term base.',
  remedy: 'Wait a moment: proposals built from parts of terms follow when it has finished.',
};

/** More than the look-up thread gets through in one turn, and few enough to send again and again. */
const TERMS_OFFERED = 100;

/** On each channel, such as one text box, only the newest look-up matters. */
const channelsOf = oneFor((_: Lease) => new Map<string, AbortController>());

export async function lookUp(
  { lease, signal }: MainJob,
  { channel, ...input }: Direction & { term: string; top: number; channel?: string },
): Promise<LookUpResult> {
  const [channels, own] = [channelsOf(lease), new AbortController()];
  if (channel !== undefined) {
    channels.get(channel)?.abort();
    channels.set(channel, own);
  }
  const { result, status } = await lease.run(lookUpSteps.answer, input, {
    signal: AbortSignal.any([own.signal, signal ?? own.signal]),
  });
  if (own.signal.aborted) throw cancellation();
  if (channel !== undefined) channels.delete(channel);

  const [trainer, direction] = [trainerOf(lease), directionOf(input)];
  trainer.use(direction, status);
  if (result.known.some(({ translations }) => translations.length === 0))
    await noticeHelp(lease, direction, [result.term]);
  const training = trainer.underWay(direction) !== undefined;
  const reason = result.silence?.reason;
  const tooEarly =
    training && result.model === 'none' && (reason === 'nothing-alike' || reason === 'few-pairs');
  return { ...result, training, silence: tooEarly ? STILL_TRAINING : result.silence };
}

/** Plans the training of the other directions that these terms are translated in. True where one is under way. */
export async function noticeHelp(lease: Lease, direction: Direction, terms: string[]): Promise<boolean> {
  const trainer = trainerOf(lease);
  const helping = await lease.run(lookUpSteps.helpingDirections, { ...direction, terms });
  for (const each of helping) trainer.plan(each, await trainer.statusOf(each));
  return helping.some((each) => trainer.underWay(each));
}

export async function prepareLookUp({ lease, run }: MainJob, direction: Direction): Promise<null> {
  trainerOf(lease).use(direction, await run(lookUpSteps.prepare, direction));
  return null;
}

/** Waits for every model that these terms need. */
async function trainFor(job: MainJob, direction: Direction, terms: string[]): Promise<void> {
  if (terms.length > 0) await job.run(lookUpSteps.loadDirection, direction);
  await job.run(lookUpSteps.requireLanguages, direction);
  if (terms.length === 0) return;
  const helping = await job.run(lookUpSteps.helpingDirections, { ...direction, terms });
  for (const each of [...helping, direction]) await trainerOf(job.lease).ensure(each, 'translations', job);
}

export async function translate(job: MainJob, batch: Batch): Promise<Translation[]> {
  await trainFor(job, directionOf(batch), batch.only ? [] : batch.terms);
  return translateInTurns(job.lease, batch, job);
}

export async function assess(
  job: MainJob,
  pair: Direction & { source: string; target: string },
): Promise<Verdict> {
  // The window assesses as the user types, which must not resume a training that they have stopped.
  const isStopped = job.lease.background && trainerOf(job.lease).isPaused(pair);
  await trainFor(job, directionOf(pair), isStopped ? [] : [pair.source]);
  return job.run(lookUpSteps.judge, pair);
}

/** Has one short turn with the look-up thread at a time, so that a look-up is always next in line. */
export async function translateInTurns(
  lease: Lease,
  batch: Batch,
  { signal, onProgress }: RunOptions = {},
): Promise<Translation[]> {
  const translations: Translation[] = [];
  while (translations.length < batch.terms.length) {
    onProgress?.({ stage: 'Translating', fraction: translations.length / batch.terms.length });
    const terms = batch.terms.slice(translations.length, translations.length + TERMS_OFFERED);
    translations.push(...(await lease.run(lookUpSteps.translateSome, { ...batch, terms }, { signal })));
  }
  return translations;
}
