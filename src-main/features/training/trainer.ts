import { once } from 'node:events';
import type { TrainingStatus } from '../../core/events.ts';
import { type Direction, keyOf } from '../../core/languages.ts';
import { oneFor } from '../../core/memoise.ts';
import { Problem } from '../../core/problem.ts';
import type { Lease } from '../../threads/lease.ts';
import type { RunOptions } from '../../threads/messages.ts';
import type { MainContext } from '../call.ts';
import { lookUpSteps } from '../look-up/calls.ts';
import type { ModelStatus } from '../look-up/live-direction.ts';
import { NOT_KEPT, trainingSteps } from './calls.ts';
import type { Standing } from './stamp.ts';
import { type Trained, Training } from './training.ts';

/** Translations that are handed out, or measured, must owe nothing to a pair that has been removed. */
const UNFIT: Record<'translations' | 'overview', readonly Standing[]> = {
  translations: ['missing', 'outgrown', 'tainted'],
  overview: ['missing', 'outgrown'],
};

/** How long background training waits, so that a run of edits or acceptances costs one training and not many. */
function patienceMs({ standing, trainingMs }: ModelStatus): number | undefined {
  if (standing === 'missing' || standing === 'outgrown') return 0;
  if (standing === 'tainted') return Math.max(3000, trainingMs);
  // Catching up then takes at most a tenth of one core.
  if (standing === 'behind') return Math.max(30_000, 10 * trainingMs);
  return undefined;
}

/** Decides when the models of one open term base are trained. */
class Trainer {
  readonly #lease: Lease;
  readonly #trainings = new Map<string, Training>();
  readonly #timers = new Map<string, NodeJS.Timeout>();
  /** Directions whose training the user stopped, or which failed and would fail again. */
  readonly #paused = new Set<string>();
  /** Trainings, timers and pauses go by the model, which two directions can share. */
  readonly #models = new Map<string, string>();
  /** Those whose model could be written nowhere. Only `train` tries again. */
  readonly #unkept = new Set<string>();
  #inUse?: Direction;

  constructor(lease: Lease) {
    this.#lease = lease;
    lease.on('changed', () => this.#termBaseChanged());
    lease.onEnd(() => {
      this.#dropTimers();
      for (const training of this.#trainings.values()) training.cancel();
    });
  }

  get statuses(): TrainingStatus[] {
    return [...this.#trainings.values()].filter(({ running }) => running).map(({ status }) => status);
  }

  underWay(direction: Direction): Training | undefined {
    const training = this.#trainings.get(this.#keyOf(direction));
    return training?.running ? training : undefined;
  }

  async statusOf(direction: Direction, options?: RunOptions): Promise<ModelStatus> {
    const status = await this.#lease.run(lookUpSteps.modelStatus, direction, options);
    this.#models.set(keyOf(direction), status.model);
    return status;
  }

  isPaused(direction: Direction): boolean {
    return this.#paused.has(this.#keyOf(direction));
  }

  /** Trains, unless the stored model will do for the purpose. */
  async ensure(direction: Direction, purpose: keyof typeof UNFIT, options: RunOptions): Promise<void> {
    const unfit = async (): Promise<boolean> => {
      const { standing } = await this.statusOf(direction, options);
      return UNFIT[purpose].includes(standing);
    };
    this.#inUse ??= direction;
    if (!(await unfit()) || this.#unkept.has(this.#keyOf(direction))) return;
    // One that is already under way may have read the term base before its latest change.
    const joined = this.underWay(direction) !== undefined;
    try {
      await this.train(direction, options);
      if (joined && (await unfit())) await this.train(direction, options);
    } catch (error) {
      if (!(error instanceof Problem && error.message.startsWith(NOT_KEPT))) throw error;
      this.#unkept.add(this.#keyOf(direction));
      this.#lease.warn(`${error.message} Until then it answers without, and so has fewer proposals.`);
    }
  }

  train(direction: Direction, options: RunOptions): Promise<Trained> {
    for (const set of [this.#paused, this.#unkept]) set.delete(this.#keyOf(direction));
    this.#stopUnwanted(direction);
    return (this.underWay(direction) ?? this.#start(direction, false)).wait(options);
  }

  /** The user works in this direction. Its training comes first, and that of the one they have left stops. */
  use(direction: Direction, status: ModelStatus): void {
    this.#models.set(keyOf(direction), status.model);
    const hasTurned = this.#inUse !== undefined && this.#keyOf(this.#inUse) !== status.model;
    if (hasTurned) this.#dropTimers();
    this.#inUse = direction;
    if (hasTurned || (patienceMs(status) === 0 && this.#mayTrain(direction))) this.#stopUnwanted(direction);
    this.plan(direction, status);
  }

  /** Plans background training where a model needs it, after the trainings under way. */
  plan(direction: Direction, status: ModelStatus): void {
    const key = this.#keyOf(direction);
    const patience = patienceMs(status);
    if (patience === undefined || !this.#mayTrain(direction)) return;
    if (patience === 0) return void this.#start(direction, true);
    const timerKey = `${key} ${status.standing}`;
    if (this.#timers.has(timerKey)) return;
    const timer = setTimeout(() => {
      this.#timers.delete(timerKey);
      this.#review(direction, (now) => {
        if (now.standing === status.standing && this.#mayTrain(direction)) this.#start(direction, true);
      });
    }, patience);
    this.#timers.set(timerKey, timer.unref());
  }

  /** Looks after the direction in use. The others catch up when they are next used. */
  #termBaseChanged(): void {
    const direction = this.#inUse;
    if (!direction || !this.#mayTrain(direction)) return;
    this.#review(direction, (status) => direction === this.#inUse && this.use(direction, status));
  }

  cancel(direction: Direction): void {
    this.#paused.add(this.#keyOf(direction));
    this.underWay(direction)?.cancel();
  }

  #dropTimers(): void {
    for (const timer of this.#timers.values()) clearTimeout(timer);
    this.#timers.clear();
  }

  #keyOf(direction: Direction): string {
    return this.#models.get(keyOf(direction)) ?? keyOf(direction);
  }

  /** Stops the other trainings that nobody waits for. Each starts again when its direction is next needed. */
  #stopUnwanted(direction: Direction): void {
    for (const [key, training] of this.#trainings)
      if (key !== this.#keyOf(direction) && !training.awaited) training.cancel();
  }

  #mayTrain(direction: Direction): boolean {
    const free = !this.isPaused(direction) && !this.underWay(direction);
    return this.#lease.background && !this.#lease.ended && free;
  }

  #review(direction: Direction, then: (status: ModelStatus) => void): void {
    // Nobody waits for this. Whatever made it fail will be reported by the next look-up.
    this.statusOf(direction).then(then, () => undefined);
  }

  #start(direction: Direction, background: boolean): Training {
    // Background trainings take turns, which bounds their memory.
    const turn = Promise.all(background ? [...this.#trainings.values()].map(({ ended }) => ended) : []);
    const work = async (options: Required<RunOptions>): Promise<Trained> => {
      await Promise.race([turn, once(options.signal, 'abort')]);
      const started = performance.now();
      const pairs = await this.#lease.run(trainingSteps.learn, direction, options);
      return { pairs, ms: Math.round(performance.now() - started) };
    };
    const training = new Training(direction, background, work, (status) => {
      if (status.state === 'failed') this.#paused.add(this.#keyOf(direction));
      this.#lease.emit('training', status);
      if (status.state === 'done') this.#termBaseChanged();
    });
    this.#trainings.set(this.#keyOf(direction), training);
    return training;
  }
}

export const trainerOf = oneFor((lease: Lease) => new Trainer(lease));

export async function train(ctx: MainContext, direction: Direction): Promise<Trained> {
  await ctx.run(lookUpSteps.requireLanguages, direction);
  const trainer = trainerOf(ctx.lease);
  await trainer.statusOf(direction, ctx);
  return trainer.train(direction, ctx);
}

export function trainings({ lease }: MainContext): TrainingStatus[] {
  return trainerOf(lease).statuses;
}

export function cancelTraining({ lease }: MainContext, direction: Direction): null {
  trainerOf(lease).cancel(direction);
  return null;
}
