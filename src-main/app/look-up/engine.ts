import { Problem } from '../../core/problem.ts';
import type { AppContext } from '../area.ts';
import { Threads } from './threads.ts';
import { Trainer } from './trainer.ts';

/** The engine at work on one term base. Once another is opened, whatever is asked of it is cancelled. */
export interface ActiveEngine {
  file: string;
  threads: Threads;
  trainer: Trainer;
}

/** What the look-up, the queue and the quality page share. */
export class Engine {
  readonly #context: AppContext;
  #active?: ActiveEngine;
  #closed = false;
  #started = false;
  /** Started while the first term base is still being opened, which a cold start would otherwise wait for twice. */
  #early?: Threads;
  #stopping: Promise<unknown> = Promise.resolve();

  constructor(context: AppContext) {
    this.#context = context;
    context.on('opened', () => void this.#stop());
    context.on('changed', () => this.#active?.trainer.termBaseChanged());
  }

  async active(): Promise<ActiveEngine> {
    const { firstPath } = this.#context;
    if (firstPath && !this.#started && !this.#closed) {
      this.#early = new Threads(this.#context, firstPath);
      this.#early.lookUp.warmUp();
    }
    this.#started = true;
    const { file } = await this.#context.termBase();
    if (this.#closed) throw new Problem('cancelled', 'Cancelled.');
    if (!this.#active) {
      const early = this.#early;
      this.#early = undefined;
      const threads = early && file === firstPath ? early : new Threads(this.#context, file);
      if (threads !== early) void early?.close();
      this.#active = { file, threads, trainer: new Trainer(this.#context, threads, file) };
    }
    return this.#active;
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([this.#stop(), this.#early?.close()]);
  }

  async #stop(): Promise<void> {
    const active = this.#active;
    this.#active = undefined;
    active?.trainer.close();
    await (this.#stopping = Promise.all([this.#stopping, active?.threads.close()]));
  }
}
