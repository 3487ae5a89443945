import { statSync } from 'node:fs';
import type { Emit, EventName, Events, On } from '../core/events.ts';
import type { ModelHost } from '../core/model-host.ts';
import { cancellation } from '../core/problem.ts';
import type { OpenTermBase } from '../core/term-base.ts';
import {
  finishLoading,
  type Operation,
  type ReaderData,
  type RunOptions,
  type ThreadName,
  useTermBase,
} from './messages.ts';
import type { RestartableWorker } from './restartable-worker.ts';
import { RetryingWorker } from './retrying-worker.ts';

export type Fetch = (address: string, options: RequestInit) => Promise<Response>;

export interface Wiring {
  /** The script that every thread starts with. */
  script: URL;
  /** False for a one-shot command, which starts no work of its own accord. */
  background: boolean;
  emit: Emit;
  on: On;
  fetch: Fetch;
  modelHost: ModelHost;
}

/**
 * The use of one open term base, with the threads that read it. It ends before the file is closed. From then on
 * whatever is asked of it is cancelled, so work that began on one term base never goes on in another.
 */
export class Lease {
  readonly background: boolean;
  readonly emit: Emit;
  readonly fetch: Fetch;
  readonly modelHost: ModelHost;
  readonly #wiring: Wiring;
  readonly #storage: RestartableWorker;
  readonly #ending = new AbortController();
  readonly #readers = new Set<RetryingWorker>();
  readonly #lasting = new Map<ThreadName, RetryingWorker>();
  readonly #warnings = new Set<string>();
  #termBase?: OpenTermBase;
  #loading?: Promise<void>;

  constructor(wiring: Wiring, storage: RestartableWorker) {
    this.background = wiring.background;
    this.emit = wiring.emit;
    this.fetch = wiring.fetch;
    this.modelHost = wiring.modelHost;
    this.#wiring = wiring;
    this.#storage = storage;
  }

  get ended(): boolean {
    return this.#ending.signal.aborted;
  }

  /** The size of the term base's file, which tells roughly what a reader of it will hold. */
  get bytes(): number {
    return statSync(this.#termBase!.file).size;
  }

  /** Starts the look-up thread while the term base is still being opened, which shortens a cold start. */
  warmUp(): void {
    this.#loading ??= this.#lastingReader('look-up')
      .run(finishLoading, null)
      .catch(() => undefined);
  }

  begin(termBase: OpenTermBase): void {
    if (this.#termBase) return;
    this.#termBase = termBase;
    // A thread that fails here is started again, and then has the term base from the start.
    this.#lasting
      .get('look-up')
      ?.run(useTermBase, termBase)
      .catch(() => undefined);
  }

  readonly run = async <Input, Output>(
    operation: Operation<Input, Output>,
    input: Input,
    { signal, onProgress }: RunOptions = {},
  ): Promise<Output> => {
    const options = {
      onProgress,
      signal: AbortSignal.any([this.#ending.signal, ...(signal ? [signal] : [])]),
    };
    if (options.signal.aborted) throw cancellation();
    const { thread } = operation;
    if (thread === 'storage') return this.#storage.run(operation, input, options);
    if (thread !== 'training') return this.#lastingReader(thread).run(operation, input, options);
    const reader = this.#newReader(thread);
    const stop = (): void => void reader.close();
    options.signal.addEventListener('abort', stop);
    try {
      return await reader.run(operation, input, options);
    } finally {
      options.signal.removeEventListener('abort', stop);
      await reader.close();
      this.#readers.delete(reader);
    }
  };

  /** Each warning is given once. */
  warn(message: string): void {
    if (!this.#warnings.has(message)) this.emit('warning', { message });
    this.#warnings.add(message);
  }

  /** Listens until the lease ends. */
  on<Name extends EventName>(event: Name, listener: (payload: Events[Name]) => void): void {
    if (!this.ended) this.onEnd(this.#wiring.on(event, listener));
  }

  onEnd(listener: () => void): void {
    this.#ending.signal.addEventListener('abort', listener);
  }

  /** Resolves when no reader has the file open any more. */
  async end(): Promise<void> {
    this.#ending.abort();
    // V8 can abort the whole process when a thread is stopped in the middle of loading its modules.
    await this.#loading;
    await Promise.all([...this.#readers].map((reader) => reader.close()));
  }

  #lastingReader(thread: ThreadName): RetryingWorker {
    const reader = this.#lasting.get(thread) ?? this.#newReader(thread);
    this.#lasting.set(thread, reader);
    return reader;
  }

  #newReader(thread: ThreadName): RetryingWorker {
    const reader = new RetryingWorker({
      name: thread,
      script: this.#wiring.script,
      data: (): ReaderData => ({ thread, script: this.#wiring.script.href, termBase: this.#termBase }),
      onRestart: (event) => this.emit('workerRestarted', event),
      onNotice: (notice) => this.warn((notice as { warning: string }).warning),
    });
    this.#readers.add(reader);
    return reader;
  }
}
