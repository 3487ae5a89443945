import { type ResourceLimits, Worker } from 'node:worker_threads';
import { cancellation, Problem } from '../core/problem.ts';
import type { OnProgress } from '../core/progress.ts';
import {
  newFlag,
  type Operation,
  raise,
  type Reply,
  type Request,
  type RunOptions,
  waitFor,
} from './messages.ts';

export interface WorkerOptions {
  name: string;
  script: URL;
  /** Gives the thread's `workerData`, at every start. */
  data?: () => unknown;
  resourceLimits?: ResourceLimits;
  onRestart?: (event: { worker: string; message: string }) => void;
  onNotice?: (notice: unknown) => void;
}

/**
 * Left to itself, V8 grows this to some 200 MB. Node gives a thread that runs out of memory only a little more to
 * stop in, and when the survivors of so large a generation overrun that, the whole process aborts.
 */
const YOUNG_GENERATION_MB = 32;

interface Task {
  request: Request;
  onProgress?: OnProgress;
  resolve: (output: unknown) => void;
  reject: (problem: unknown) => void;
}

/**
 * A thread that starts on first use and runs one operation at a time, with no time-out. Waiting tasks are held
 * on this side, so a crash costs only the task that was running.
 */
export class RestartableWorker {
  readonly #options: WorkerOptions;
  readonly #waiting: Task[] = [];
  #running?: Task;
  #thread?: Worker;
  #closed = false;

  constructor(options: WorkerOptions) {
    this.#options = options;
  }

  /** A task that is cancelled while it runs ends at its next checkpoint, or finishes, so its answer is true. */
  run<Input, Output>(
    { name }: Operation<Input, Output>,
    input: Input,
    { signal, onProgress }: RunOptions = {},
  ): Promise<Output> {
    if (this.#closed || signal?.aborted) return Promise.reject(cancellation());
    const request = { operation: name, input, cancelled: newFlag() };
    const cancel = (): void => this.#cancel(request);
    signal?.addEventListener('abort', cancel);
    const done = new Promise((resolve, reject) => {
      this.#waiting.push({ request, onProgress, resolve, reject });
      this.#next();
    });
    return done.finally(() => signal?.removeEventListener('abort', cancel)) as Promise<Output>;
  }

  /** Cancels the running task and every waiting one, without stopping the thread. */
  cancelAll(): void {
    for (const task of this.#waiting.splice(0)) task.reject(cancellation());
    if (this.#running) this.#cancel(this.#running.request);
  }

  /** Cancels all other tasks and runs a last one, blocking until it is over or `ms` have passed. */
  runLast({ name }: Operation<null>, ms: number): void {
    this.#closed = true;
    this.cancelAll();
    if (!this.#thread) return;
    const request = { operation: name, input: null, cancelled: newFlag(), finished: newFlag() };
    this.#thread.postMessage(request);
    waitFor(request.finished, ms);
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.cancelAll();
    await this.#thread?.terminate();
  }

  #cancel(request: Request): void {
    raise(request.cancelled);
    const place = this.#waiting.findIndex((task) => task.request === request);
    if (place >= 0) this.#waiting.splice(place, 1)[0].reject(cancellation());
  }

  #next(): void {
    // A thread that is being closed must hold the process until it has ended: `close` is waiting for that.
    if (this.#running || this.#closed) return;
    const task = this.#waiting.shift();
    // An idle thread must not keep a finished command alive.
    if (!task) return this.#thread?.unref();
    try {
      this.#thread ??= this.#start();
      this.#thread.ref();
      this.#thread.postMessage(task.request);
      this.#running = task;
    } catch (error) {
      task.reject(error);
      this.#next();
    }
  }

  #start(): Worker {
    const { name, script, data } = this.#options;
    const resourceLimits = { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB, ...this.#options.resourceLimits };
    const thread = new Worker(script, { workerData: data?.(), resourceLimits, name });
    let cause: NodeJS.ErrnoException | undefined;
    thread.on('message', (reply: Reply) => this.#receive(reply));
    thread.on('error', (error: Error) => (cause = error));
    thread.on('exit', () => this.#ended(cause));
    return thread;
  }

  #receive(reply: Reply): void {
    if (reply.type === 'notice') return this.#options.onNotice?.(reply.notice);
    const task = this.#running;
    if (!task) return;
    if (reply.type === 'progress') {
      try {
        task.onProgress?.(reply.progress);
      } catch {
        // Throwing is how a progress listener cancels.
        this.#cancel(task.request);
      }
      return;
    }
    this.#running = undefined;
    if (reply.type === 'result') task.resolve(reply.output);
    else task.reject(new Problem(reply.problem.code, reply.problem.message));
    this.#next();
  }

  #ended(cause?: NodeJS.ErrnoException): void {
    const task = this.#running;
    this.#running = this.#thread = undefined;
    if (this.#closed) return task?.reject(cancellation());
    const { name, onRestart } = this.#options;
    const message =
      cause?.code === 'ERR_WORKER_OUT_OF_MEMORY'
        ? `Termwright's ${name} work ran out of memory and was restarted. Nothing that was saved is lost. Try again with less at once.`
        : `Termwright's ${name} work stopped unexpectedly${cause ? ` (${cause.message})` : ''} and was restarted. Nothing that was saved is lost. Please try again.`;
    task?.reject(new Problem('internal', message, { cause }));
    onRestart?.({ worker: name, message });
    this.#next();
  }
}
