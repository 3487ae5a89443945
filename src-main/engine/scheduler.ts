/** How training spreads over the processor's cores, without the engine knowing of threads. */

/** Its result depends on `given` alone. It calls `pulse` at short intervals, which may throw to stop the work. */
export type Task<Given, Result> = (given: Given, pulse: () => void) => Result;

export interface Scheduler {
  /**
   * Offers one of `TASKS` to whichever thread is free first, and returns a function that waits for its result. What
   * it is given must not change meanwhile. An object that many tasks are given reaches each thread only once.
   */
  start<Given extends object, Result>(
    task: Task<Given, Result>,
    given: Given,
    pulse?: () => void,
  ): () => Result;
}

/** Does each task when its result is first asked for. */
export const SEQUENTIAL: Scheduler = {
  start(task, given, pulse = () => undefined) {
    let done: { result: ReturnType<typeof task> } | undefined;
    return () => (done ??= { result: task(given, pulse) }).result;
  },
};
