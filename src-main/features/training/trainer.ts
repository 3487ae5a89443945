import { once } from 'node:events';
import type { TrainingStatus } from '../../core/events.ts';
import { type Direction, keyOf } from '../../core/languages.ts';
import { oneFor } from '../../core/memoise.ts';
import type { Lease } from '../../threads/lease.ts';
import type { RunOptions } from '../../threads/messages.ts';
import type { MainJob } from '../call.ts';
import { lookUpSteps } from '../look-up/calls.ts';
import type { ModelStatus } from '../look-up/live-direction.ts';
import { trainingSteps } from './calls.ts';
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
  #lastUsed?: Direction;

  constructor(lease: Lease) {
    this.#lease = lease;
    lease.on('changed', () => this.#termBaseChanged());
    lease.onEnd(() => {
      for (const timer of this.#timers.values()) clearTimeout(timer);
      for (const training of this.#trainings.values()) training.cancel();
    });
  }

  get statuses(): TrainingStatus[] {
    return [...this.#trainings.values()].filter(({ running }) => running).map(({ status }) => status);
  }

  underWay(direction: Direction): Training | undefined {
    const training = this.#trainings.get(keyOf(direction));
    return training?.running ? training : undefined;
  }

  /** Trains, unless the stored model will do for the purpose. */
  async ensure(direction: Direction, purpose: keyof typeof UNFIT, options: RunOptions): Promise<void> {
    const unfit = async (): Promise<boolean> => {
      const { standing } = await this.#lease.run(lookUpSteps.modelStatus, direction, options);
      return UNFIT[purpose].includes(standing);
    };
    this.#lastUsed = direction;
    if (!(await unfit())) return;
    // One that is already under way may have read the term base before its latest change.
    const joined = this.underWay(direction) !== undefined;
    await this.train(direction, options);
    if (joined && (await unfit())) await this.train(direction, options);
  }

  train(direction: Direction, options: RunOptions): Promise<Trained> {
    this.#paused.delete(keyOf(direction));
    return (this.underWay(direction) ?? this.#start(direction, false)).wait(options);
  }

  /** Takes note that a direction is in use, and plans background training where its model needs it. */
  notice(direction: Direction, status: ModelStatus): void {
    this.#lastUsed = direction;
    const key = keyOf(direction);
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
    const direction = this.#lastUsed;
    if (!direction || !this.#mayTrain(direction)) return;
    this.#review(direction, (status) => direction === this.#lastUsed && this.notice(direction, status));
  }

  cancel(direction: Direction): void {
    this.#paused.add(keyOf(direction));
    this.underWay(direction)?.cancel();
  }

  #mayTrain(direction: Direction): boolean {
    const free = !this.#paused.has(keyOf(direction)) && !this.underWay(direction);
    return this.#lease.background && !this.#lease.ended && free;
  }

  #review(direction: Direction, then: (status: ModelStatus) => void): void {
    // Nobody waits for this. Whatever made it fail will be reported by the next look-up.
    this.#lease.run(lookUpSteps.modelStatus, direction).then(then, () => undefined);
  }

  #start(direction: Direction, background: boolean): Training {
    // Background trainings take turns, which bounds their memory and leaves a core for look-ups.
    const turn = Promise.all(background ? [...this.#trainings.values()].map(({ ended }) => ended) : []);
    const work = async (options: Required<RunOptions>): Promise<Trained> => {
      await Promise.race([turn, once(options.signal, 'abort')]);
      const started = performance.now();
      const pairs = await this.#lease.run(trainingSteps.learn, direction, options);
      return { pairs, ms: Math.round(performance.now() - started) };
    };
    const training = new Training(direction, background, work, (status) => {
      if (status.state === 'failed') this.#paused.add(keyOf(direction));
      this.#lease.emit('training', status);
      if (status.state === 'done') this.#termBaseChanged();
    });
    this.#trainings.set(keyOf(direction), training);
    return training;
  }
}

export const trainerOf = oneFor((lease: Lease) => new Trainer(lease));

export async function train(job: MainJob, direction: Direction): Promise<Trained> {
  await job.run(lookUpSteps.requireLanguages, direction);
  return trainerOf(job.lease).train(direction, job);
}

export function trainings({ lease }: MainJob): TrainingStatus[] {
  return trainerOf(lease).statuses;
}

export function cancelTraining({ lease }: MainJob, direction: Direction): null {
  trainerOf(lease).cancel(direction);
  return null;
}
