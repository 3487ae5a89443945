import type { OperationInput, OperationOutput } from '../../workers/messages.ts';
import { RestartableWorker } from '../../workers/restartable-worker.ts';
import type { AppContext, CallOptions } from '../area.ts';

/** A thread that reads one term base. It writes nothing, so work that a crash cut short is simply done again. */
export class ReadingThread<Operations> {
  readonly #worker: RestartableWorker<Operations>;
  #restarts = 0;

  constructor(context: AppContext, name: 'look-up' | 'training', file: string) {
    this.#worker = new RestartableWorker({
      name,
      data: { file },
      onRestart: (event) => {
        this.#restarts++;
        context.emit('workerRestarted', event);
      },
    });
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

  close(): Promise<void> {
    return this.#worker.close();
  }
}
