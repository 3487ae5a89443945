/** The thread's side of a RestartableWorker, which sends it one request at a time. */
import { parentPort } from 'node:worker_threads';
import { cancellation, reportOf } from '../core/problem.ts';
import { type Context, type Operation, raise, type Reply, type Request } from './messages.ts';

/** Often enough for a bar to move smoothly, seldom enough not to flood the main thread. */
const PROGRESS_INTERVAL_MS = 50;

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

/** Tells the main thread something unasked. It arrives before the result of the running operation. */
export function notify(notice: unknown): void {
  reply({ type: 'notice', notice });
}

/** For a reader: tells the user of a fault that makes no call fail. */
export function warnUser(warning: string): void {
  notify({ warning });
}

function contextOf({ cancelled }: Request): Context {
  let reported = { stage: '', at: 0 };
  const checkpoint = (): void => {
    if (Atomics.load(cancelled, 0) !== 0) throw cancellation();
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

/** An operation's function, with its input already given. */
export type Work<Given> = (context: Given) => unknown;

/** `perform` gives the work what it needs, and tidies up after it. */
export function serveOperations<Given>(
  operations: readonly Operation[],
  perform: (work: Work<Given>, ctx: Context) => unknown,
): void {
  const byName = new Map(operations.map((operation) => [operation.name, operation]));
  async function answer(request: Request): Promise<Reply> {
    try {
      const work = await byName.get(request.operation)!.load();
      const output = await perform(
        (context) => work(context as never, request.input as never),
        contextOf(request),
      );
      return { type: 'result', output };
    } catch (error) {
      return { type: 'failure', problem: reportOf(error) };
    } finally {
      if (request.finished) raise(request.finished);
    }
  }
  parentPort?.on('message', (request: Request) => void answer(request).then(reply));
}
