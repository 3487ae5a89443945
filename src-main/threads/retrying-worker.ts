import type { ResourceLimits } from 'node:worker_threads';
import type { Operation, RunOptions } from './messages.ts';
import { RestartableWorker, type WorkerOptions } from './restartable-worker.ts';

/**
 * Under a limit of 2 GB, V8 collects garbage before its heap has doubled, and not only once it has quadrupled. That
 * takes a sixth off the peak of training. It is room for some hundreds of thousands of pairs; a thread that
 * outgrows it is replaced by a roomier one.
 */
export const THRIFTY: ResourceLimits = { maxOldGenerationSizeMb: 1200, maxYoungGenerationSizeMb: 48 };

/**
 * Electron's threads share one heap of 4 GB, and the whole app aborts when that is full. This leaves room for the
 * others, so that a thread meets its own limit first and ends alone. Node has no such bound.
 */
const ROOMY: ResourceLimits | undefined = process.versions.electron
  ? { maxOldGenerationSizeMb: 2400 }
  : undefined;

/** For a thread that writes nothing to the term base: work that a crash cut short is simply done again. */
export class RetryingWorker {
  readonly #worker: RestartableWorker;
  #restarts = 0;

  constructor(given: WorkerOptions) {
    const options: WorkerOptions = {
      ...given,
      resourceLimits: THRIFTY,
      onRestart: (event) => {
        this.#restarts++;
        options.resourceLimits = ROOMY;
        given.onRestart?.(event);
      },
    };
    this.#worker = new RestartableWorker(options);
  }

  /** Tries twice: work that brings down two threads would bring down a third. */
  async run<Input, Output>(
    operation: Operation<Input, Output>,
    input: Input,
    options?: RunOptions,
  ): Promise<Output> {
    const restarts = this.#restarts;
    try {
      return await this.#worker.run(operation, input, options);
    } catch (error) {
      if (this.#restarts === restarts) throw error;
      return this.#worker.run(operation, input, options);
    }
  }

  close(): Promise<void> {
    return this.#worker.close();
  }
}
