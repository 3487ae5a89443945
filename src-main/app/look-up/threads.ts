import { Problem } from '../../core/problem.ts';
import type { LookUpOperations } from '../../workers/look-up/operations.ts';
import type { TrainingOperations } from '../../workers/training/operations.ts';
import type { AppContext } from '../area.ts';
import { ReadingThread } from './reading-thread.ts';

/** The threads that work on one open term base. */
export class Threads {
  readonly lookUp: ReadingThread<LookUpOperations>;
  readonly #context: AppContext;
  readonly #file: string;
  readonly #long = new Set<ReadingThread<TrainingOperations>>();
  #closed = false;

  constructor(context: AppContext, file: string) {
    this.#context = context;
    this.#file = file;
    this.lookUp = new ReadingThread(context, 'look-up', file);
  }

  /** Runs long work in a thread of its own, which ends with it, or at once when it is cancelled. */
  readonly runAlone: ReadingThread<TrainingOperations>['run'] = async (operation, input, options) => {
    if (this.#closed) throw new Problem('cancelled', 'Cancelled.');
    const thread = new ReadingThread<TrainingOperations>(this.#context, 'training', this.#file);
    const stop = (): void => void thread.close();
    options?.signal?.addEventListener('abort', stop);
    this.#long.add(thread);
    try {
      return await thread.run(operation, input, options);
    } finally {
      options?.signal?.removeEventListener('abort', stop);
      await thread.close();
      this.#long.delete(thread);
    }
  };

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([this.lookUp, ...this.#long].map((thread) => thread.close()));
  }
}
