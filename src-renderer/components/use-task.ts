import { onScopeDispose, reactive } from 'vue';
import type { Progress } from '../../src-main/core/progress.ts';
import { isCancellation, messageOf } from '../stores/toasts.ts';

export interface TaskOptions {
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
}

export interface Task {
  running: boolean;
  progress: Progress | null;
  /** The message of the last run's failure. Cancelling is no failure. */
  error: string | null;
  /** Cancels the run before it. Gives undefined if it fails, is cancelled or is overtaken. */
  run: <Result>(work: (options: TaskOptions) => Promise<Result>) => Promise<Result | undefined>;
  cancel: () => void;
}

/** The state of one piece of cancellable work at a time. It is cancelled when its component goes. */
export function useTask(): Task {
  let current: AbortController | null = null;

  async function run<Result>(work: (options: TaskOptions) => Promise<Result>): Promise<Result | undefined> {
    current?.abort();
    const mine = (current = new AbortController());
    const onProgress = (progress: Progress): void => {
      if (current === mine) task.progress = progress;
    };
    Object.assign(task, { running: true, progress: null, error: null });
    try {
      // Work that finished before a cancellation reached it has happened, so its result still counts.
      const result = await work({ signal: mine.signal, onProgress });
      return current === mine ? result : undefined;
    } catch (error) {
      if (current === mine && !isCancellation(error)) task.error = messageOf(error);
      return undefined;
    } finally {
      if (current === mine) Object.assign(task, { running: false, progress: null });
    }
  }

  const task = reactive<Task>({
    running: false,
    progress: null,
    error: null,
    run,
    cancel: () => current?.abort(),
  });
  onScopeDispose(task.cancel);
  return task;
}
