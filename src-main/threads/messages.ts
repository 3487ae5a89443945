/** What passes between the main thread and the others. */
import { workerData } from 'node:worker_threads';
import type { ProblemReport } from '../core/problem.ts';
import type { OnProgress, Progress } from '../core/progress.ts';
import type { OpenTermBase } from '../core/term-base.ts';

/** What all work is given. `progress` and `checkpoint` throw a `cancelled` Problem once the caller has given up. */
export interface Context {
  progress: OnProgress;
  /** Cheap enough for inner loops. */
  checkpoint: () => void;
}

export interface RunOptions {
  signal?: AbortSignal;
  onProgress?: OnProgress;
}

/**
 * - `storage` is the only writer.
 * - `look-up` does short work only, so that nothing keeps a look-up waiting.
 * - `browsing` answers the editor, which an import must not hold up.
 * - `reading` goes through documents.
 * - `training` is a new thread for each piece of long work. It ends with that work, which frees its memory.
 */
export type ThreadName = 'storage' | 'look-up' | 'browsing' | 'reading' | 'training';

/** A function, and the thread that it runs on. Only that thread loads its code. */
export interface Operation<Input = never, Output = unknown, Thread = ThreadName> {
  thread: Thread;
  name: string;
  load: () => Promise<(ctx: never, input: Input) => Output | Promise<Output>>;
}

export interface Request {
  operation: string;
  input: unknown;
  /** Raised to cancel. */
  cancelled: Flag;
  /** Raised when the operation is over, for a caller that cannot wait for a message. */
  finished?: Flag;
}

export type Reply =
  | { type: 'progress'; progress: Progress }
  | { type: 'result'; output: unknown }
  | { type: 'failure'; problem: ProblemReport }
  | { type: 'notice'; notice: unknown };

/** Shared memory, since a thread at synchronous work receives no messages. */
export type Flag = Int32Array;

export function newFlag(): Flag {
  return new Int32Array(new SharedArrayBuffer(4));
}

export function raise(flag: Flag): void {
  Atomics.store(flag, 0, 1);
  Atomics.notify(flag, 0);
}

/** Blocks the thread, for `ms` at most. */
export function waitFor(flag: Flag, ms: number): void {
  Atomics.wait(flag, 0, 0, ms);
}

export interface ReaderData {
  thread: ThreadName;
  /** The address of the script that every thread starts with. */
  script: string;
  termBase?: OpenTermBase;
}

/** Does nothing, and like every operation of the look-up thread, only once that has loaded all its code. */
export const finishLoading: Operation<null, void> = {
  thread: 'look-up',
  name: 'finishLoading',
  load: async () => () => undefined,
};

/** A thread that was started before the term base was open learns of it by this operation. */
export const useTermBase: Operation<OpenTermBase, void> = {
  thread: 'look-up',
  name: 'useTermBase',
  load: async () => (_ctx, termBase) => void ((workerData as ReaderData).termBase = termBase),
};
