import type { ResourceLimits } from 'node:worker_threads';
import type { OperationInput, OperationOutput } from '../../workers/messages.ts';
import { RestartableWorker, type WorkerOptions } from '../../workers/restartable-worker.ts';
import type { AppContext, CallOptions } from '../area.ts';

/**
 * Under a limit of 2 GB, V8 collects garbage before its heap has doubled, and not only once it has quadrupled. That
 * takes a sixth off the peak of training. It is room for some hundreds of thousands of pairs; a thread that
 * outgrows it is replaced by one without a limit.
 */
const THRIFTY: ResourceLimits = { maxOldGenerationSizeMb: 1200, maxYoungGenerationSizeMb: 48 };

/** A thread that reads one term base. It writes nothing, so work that a crash cut short is simply done again. */
export class ReadingThread<Operations> {
  readonly #worker: RestartableWorker<Operations>;
  #restarts = 0;

  constructor(context: AppContext, name: 'look-up' | 'training', file: string) {
    const options: WorkerOptions = {
      name,
      resourceLimits: THRIFTY,
      data: { file },
      onRestart: (event) => {
        this.#restarts++;
        options.resourceLimits = undefined;
        context.emit('workerRestarted', event);
      },
    };
    this.#worker = new RestartableWorker(options);
  }

  /** Tries twice: work that brings down two threads would bring down a third. */
  async run<Name extends keyof Operations & string>(
    operation: Name,
    input: OperationInput<Operations[Name]>,
    options?: CallOptions,
  ): Promise<OperationOutput<Operations[Name]>> {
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
