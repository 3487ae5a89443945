import { once } from 'node:events';
import type { ModelStatus } from '../../workers/look-up/lexicon.ts';
import type { Standing } from '../../workers/training/stamp.ts';
import type { AppContext, CallOptions } from '../area.ts';
import type { Direction, TrainingStatus } from '../contract/look-up.ts';
import { keyOf } from './direction.ts';
import type { Threads } from './threads.ts';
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

/** Decides when the models of one open term base are trained, and stores them. */
export class Trainer {
  readonly #context: AppContext;
  readonly #threads: Threads;
  readonly #file: string;
  readonly #trainings = new Map<string, Training>();
  readonly #timers = new Map<string, NodeJS.Timeout>();
  /** Directions whose training the user stopped, or which failed and would fail again. */
  readonly #paused = new Set<string>();
  #lastUsed?: Direction;
  #closed = false;

  constructor(context: AppContext, threads: Threads, file: string) {
    this.#context = context;
    this.#threads = threads;
    this.#file = file;
  }

  get statuses(): TrainingStatus[] {
    return [...this.#trainings.values()].filter(({ running }) => running).map(({ status }) => status);
  }

  underWay(direction: Direction): Training | undefined {
    const training = this.#trainings.get(keyOf(direction));
    return training?.running ? training : undefined;
  }

  /** Trains, unless the stored model will do for the purpose. */
  async ensure(direction: Direction, purpose: keyof typeof UNFIT, options: CallOptions): Promise<void> {
    const unfit = async (): Promise<boolean> => {
      const { standing } = await this.#threads.lookUp.run('modelStatus', direction, options);
      return UNFIT[purpose].includes(standing);
    };
    this.#lastUsed = direction;
    if (!(await unfit())) return;
    // One that is already under way may have read the term base before its latest change.
    const joined = this.underWay(direction) !== undefined;
    await this.train(direction, options);
    if (joined && (await unfit())) await this.train(direction, options);
  }

  train(direction: Direction, options: CallOptions): Promise<Trained> {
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
  termBaseChanged(): void {
    const direction = this.#lastUsed;
    if (!direction || !this.#mayTrain(direction)) return;
    this.#review(direction, (status) => direction === this.#lastUsed && this.notice(direction, status));
  }

  cancel(direction: Direction): void {
    this.#paused.add(keyOf(direction));
    this.underWay(direction)?.cancel();
  }

  close(): void {
    this.#closed = true;
    for (const timer of this.#timers.values()) clearTimeout(timer);
    for (const training of this.#trainings.values()) training.cancel();
  }

  #mayTrain(direction: Direction): boolean {
    const free = !this.#paused.has(keyOf(direction)) && !this.underWay(direction);
    return this.#context.background && !this.#closed && free;
  }

  #review(direction: Direction, then: (status: ModelStatus) => void): void {
    // Nobody waits for this. Whatever made it fail will be reported by the next look-up.
    this.#threads.lookUp.run('modelStatus', direction).then(then, () => undefined);
  }

  #start(direction: Direction, background: boolean): Training {
    // Background trainings take turns, which bounds their memory and leaves a core for look-ups.
    const turn = Promise.all(background ? [...this.#trainings.values()].map(({ ended }) => ended) : []);
    const work = async (options: Required<CallOptions>): Promise<Trained> => {
      await Promise.race([turn, once(options.signal, 'abort')]);
      const started = performance.now();
      const { pairs, ...model } = await this.#threads.runAlone('train', direction, options);
      await this.#context.storage('keepModel', { ...direction, ...model, file: this.#file }, options);
      return { pairs, ms: Math.round(performance.now() - started) };
    };
    const training = new Training(direction, background, work, (status) => {
      if (status.state === 'failed') this.#paused.add(keyOf(direction));
      this.#context.emit('training', status);
      if (status.state === 'done') this.termBaseChanged();
    });
    this.#trainings.set(keyOf(direction), training);
    return training;
  }
}
