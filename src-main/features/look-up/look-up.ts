/** The main thread's part of a look-up: it hands the term to the look-up thread, and sees to training. */
import { type Direction, directionOf } from '../../core/languages.ts';
import { oneFor } from '../../core/memoise.ts';
import { cancellation } from '../../core/problem.ts';
import type { Proposal } from '../../engine/proposal.ts';
import type { Lease } from '../../threads/lease.ts';
import type { RunOptions } from '../../threads/messages.ts';
import type { MainContext } from '../call.ts';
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
  { lease, signal }: MainContext,
  {
    channel,
    askModel,
    context,
    ...input
  }: Direction & { term: string; top: number; channel?: string; askModel?: boolean; context?: string },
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
  const { result, status } = await lease.run(
    lookUpSteps.answer,
    { ...input, context, opinion, trust },
    options,
  );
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

export async function prepareLookUp({ lease, run }: MainContext, direction: Direction): Promise<null> {
  trainerOf(lease).use(direction, await run(lookUpSteps.prepare, direction));
  return null;
}

/** Waits for every model that these terms need. */
async function trainFor(ctx: MainContext, direction: Direction, terms: string[]): Promise<void> {
  if (terms.length > 0) await ctx.run(lookUpSteps.loadDirection, direction);
  // A language model needs no entries.
  if (!(await consultationOf(ctx.lease, direction))) await ctx.run(lookUpSteps.requireLanguages, direction);
  if (terms.length === 0) return;
  const helping = await ctx.run(lookUpSteps.helpingDirections, { ...direction, terms });
  for (const each of [...helping, direction]) await trainerOf(ctx.lease).ensure(each, 'translations', ctx);
}

export async function translate(ctx: MainContext, batch: Batch): Promise<Translation[]> {
  await trainFor(ctx, directionOf(batch), batch.only ? [] : batch.terms);
  const consultation = batch.only ? undefined : await consultationOf(ctx.lease, batch);
  const subjects = batch.terms.map((term) => ({ term }));
  await consultation?.askAndTry(subjects, ctx);
  return translateInTurns(ctx.lease, { ...batch, ...consultation?.opinionsOn(subjects) }, ctx);
}

export async function firstProposals(
  ctx: MainContext,
  { terms, ...direction }: Direction & { terms: string[] },
): Promise<(Omit<Proposal, 'evidence'> | null)[]> {
  await prepareLookUp(ctx, direction);
  const heard = (await consultationOf(ctx.lease, direction))?.opinionsOn(terms.map((term) => ({ term })));
  const translations = await translateInTurns(ctx.lease, { ...direction, terms, top: 1, ...heard }, ctx);
  return translations.map(({ proposals }) => proposals.map(({ evidence, ...first }) => first).at(0) ?? null);
}

export async function assess(
  ctx: MainContext,
  pair: Direction & { source: string; target: string },
): Promise<Verdict> {
  // The window assesses as the user types, which must not resume a training that they have stopped.
  const isStopped = ctx.lease.background && trainerOf(ctx.lease).isPaused(pair);
  await trainFor(ctx, directionOf(pair), isStopped ? [] : [pair.source]);
  const [consultation, subjects] = [await consultationOf(ctx.lease, pair), [{ term: pair.source }]];
  // In the window a warning must not wait for the model, which the look-up before it has asked.
  if (!ctx.lease.background) await consultation?.askAndTry(subjects, ctx);
  const { opinions: [opinion] = [], trust } = consultation?.opinionsOn(subjects) ?? {};
  return ctx.run(lookUpSteps.judge, { ...pair, opinion, trust });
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
