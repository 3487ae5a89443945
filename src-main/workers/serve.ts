/** The thread's side of a RestartableWorker, which sends it one request at a time. */
import { parentPort } from 'node:worker_threads';
import { Problem, reportOf } from '../core/problem.ts';
import { type Job, movable, type Operations, type Reply, type Request } from './messages.ts';

/** Often enough for a bar to move smoothly, seldom enough not to flood the main thread. */
const PROGRESS_INTERVAL_MS = 50;

function reply(message: Reply): void {
  parentPort?.postMessage(message, message.type === 'result' ? movable(message.output) : []);
}

/** Tells the main thread something unasked. It arrives before the result of the running operation. */
export function notify(notice: unknown): void {
  reply({ type: 'notice', notice });
}

function jobOf({ cancelled }: Request): Job {
  let reported = { stage: '', at: 0 };
  const checkpoint = (): void => {
    if (Atomics.load(cancelled, 0) !== 0) throw new Problem('cancelled', 'Cancelled.');
  };
  return {
    checkpoint,
    progress(progress) {
      checkpoint();
      const at = performance.now();
      if (progress.stage === reported.stage && at - reported.at < PROGRESS_INTERVAL_MS) return;
      reported = { stage: progress.stage, at };
      reply({ type: 'progress', progress });
    },
  };
}

interface Hooks {
  /** Turns what an operation threw into a Problem, where it can. */
  explain?: (error: unknown) => unknown;
  /** Runs after each operation, before its caller is answered. Must not throw. */
  after?: () => void;
}

export function serveOperations<Context>(
  operations: Operations<Context>,
  contextOf: (job: Job) => Context,
  { explain = (error) => error, after }: Hooks = {},
): void {
  async function perform(request: Request): Promise<Reply> {
    try {
      const output = await operations[request.operation](contextOf(jobOf(request)), request.input as never);
      return { type: 'result', output };
    } catch (error) {
      return { type: 'failure', problem: reportOf(explain(error)) };
    } finally {
      after?.();
    }
  }
  parentPort?.on('message', (request: Request) => void perform(request).then(reply));
}
