/** The main thread's part of a look-up: it hands the term to the look-up thread, and sees to training. */
import { type Direction, directionOf } from '../../core/languages.ts';
import { oneFor } from '../../core/memoise.ts';
import { cancellation } from '../../core/problem.ts';
import type { Lease } from '../../threads/lease.ts';
import type { RunOptions } from '../../threads/messages.ts';
import type { MainJob } from '../call.ts';
import { consultationOf } from '../second-opinion/consultation.ts';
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
  {
    channel,
    askModel,
    ...input
  }: Direction & { term: string; top: number; channel?: string; askModel?: boolean },
): Promise<LookUpResult> {
  const [channels, own] = [channelsOf(lease), new AbortController()];
  if (channel !== undefined) {
    channels.get(channel)?.abort();
    channels.set(channel, own);
  }
  const options = { signal: AbortSignal.any([own.signal, signal ?? own.signal]) };
  const consultation = await consultationOf(lease, input);
  const failure = askModel ? await consultation?.askForWindow(input, options) : undefined;
  const { opinions: [opinion] = [], trust } = consultation?.opinionsOn([input]) ?? {};
  const { result, status } = await lease.run(lookUpSteps.answer, { ...input, opinion, trust }, options);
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
  const isSettled =
    askModel || result.known.some((entry) => !entry.inflection && entry.translations.length > 0);
  const state = opinion
    ? opinion.translations.length > 0
      ? 'answered'
      : 'silent'
    : isSettled
      ? 'unneeded'
      : 'unasked';
  return {
    ...result,
    training,
    silence: tooEarly ? STILL_TRAINING : result.silence,
    languageModel: consultation
      ? { name: consultation.model.name, state: failure ? 'failed' : state, failure }
      : null,
  };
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
  // A language model needs no entries.
  if (!(await consultationOf(job.lease, direction))) await job.run(lookUpSteps.requireLanguages, direction);
  if (terms.length === 0) return;
  const helping = await job.run(lookUpSteps.helpingDirections, { ...direction, terms });
  for (const each of [...helping, direction]) await trainerOf(job.lease).ensure(each, 'translations', job);
}

export async function translate(job: MainJob, batch: Batch): Promise<Translation[]> {
  await trainFor(job, directionOf(batch), batch.only ? [] : batch.terms);
  const consultation = batch.only ? undefined : await consultationOf(job.lease, batch);
  const subjects = batch.terms.map((term) => ({ term }));
  await consultation?.askAndTry(subjects, job);
  return translateInTurns(job.lease, { ...batch, ...consultation?.opinionsOn(subjects) }, job);
}

export async function assess(
  job: MainJob,
  pair: Direction & { source: string; target: string },
): Promise<Verdict> {
  // The window assesses as the user types, which must not resume a training that they have stopped.
  const isStopped = job.lease.background && trainerOf(job.lease).isPaused(pair);
  await trainFor(job, directionOf(pair), isStopped ? [] : [pair.source]);
  const [consultation, subjects] = [await consultationOf(job.lease, pair), [{ term: pair.source }]];
  // In the window a warning must not wait for the model, which the look-up before it has asked.
  if (!job.lease.background) await consultation?.askAndTry(subjects, job);
  const { opinions: [opinion] = [], trust } = consultation?.opinionsOn(subjects) ?? {};
  return job.run(lookUpSteps.judge, { ...pair, opinion, trust });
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
    const offered = [translations.length, translations.length + TERMS_OFFERED];
    const some = {
      ...batch,
      terms: batch.terms.slice(...offered),
      opinions: batch.opinions?.slice(...offered),
    };
    translations.push(...(await lease.run(lookUpSteps.translateSome, some, { signal })));
  }
  return translations;
}
