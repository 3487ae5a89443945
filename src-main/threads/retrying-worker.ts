import type { ResourceLimits } from 'node:worker_threads';
import type { Operation, RunOptions } from './messages.ts';
import { RestartableWorker, type WorkerOptions } from './restartable-worker.ts';

/**
 * Under a limit of 2 GB, V8 collects garbage before its heap has doubled, and not only once it has quadrupled. That
 * takes a sixth off the peak of training. It is room for some hundreds of thousands of pairs; a thread that
 * outgrows it is replaced by one without a limit.
 */
const THRIFTY: ResourceLimits = { maxOldGenerationSizeMb: 1200, maxYoungGenerationSizeMb: 48 };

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
        options.resourceLimits = undefined;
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

  warmUp(): void {
    this.#worker.warmUp();
  }

  close(): Promise<void> {
    return this.#worker.close();
  }
}
