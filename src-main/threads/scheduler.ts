/**
 * Threads that help with one training. A task is posted to all of them with its arguments in shared memory, and the
 * first that is free claims it. The thread that hired them takes tasks too, whenever it would otherwise wait.
 */
import { availableParallelism } from 'node:os';
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
  workerData,
} from 'node:worker_threads';
import { oneFor } from '../core/memoise.ts';
import { type Scheduler, SEQUENTIAL, type Task } from '../engine/scheduler.ts';
import { pack, unpack } from '../engine/learning/model-bytes.ts';
import { TASKS } from '../engine/learning/tasks.ts';
import { type Flag, newFlag, raise, type ReaderData, waitFor } from './messages.ts';
import { THRIFTY } from './retrying-worker.ts';

type TaskName = keyof typeof TASKS;

interface Offer {
  id: number;
  task: TaskName;
  /** By field. An object has the same id in every offer, so that a thread unpacks it once. */
  given: { field: string; id: number; bytes: Uint8Array }[];
  claimed: Flag;
  done: Flag;
}

/** Without bytes where the task failed. */
interface Outcome {
  id: number;
  bytes?: Uint8Array;
}

const PULSE_MS = 200;
/**
 * A busy thread does not hear that another has run out of memory. So once it has waited this much longer than the whole
 * training had taken, it does the task itself.
 */
const PATIENCE_MS = 10_000;

function claim({ claimed }: Offer): boolean {
  return Atomics.exchange(claimed, 0, 1) === 0;
}

function valueOf(bytes: Uint8Array): unknown {
  return (unpack(bytes, 0) as { value: unknown }).value;
}

interface Pending {
  offer: Offer;
  run: () => unknown;
  result: { value?: unknown };
}

export class ThreadScheduler implements Scheduler {
  readonly #helpers: { thread: Worker; port: MessagePort }[];
  /** Oldest first. A task leaves when it has its result, and its arguments can then be freed. */
  readonly #pending = new Map<number, Pending>();
  readonly #hired = performance.now();
  readonly #packed = oneFor((value: object) => this.#pack(value));
  #ids = 0;

  constructor(script: URL, size: number) {
    this.#helpers = Array.from({ length: size }, () => {
      const { port1: port, port2 } = new MessageChannel();
      const data = { thread: 'tasks', port: port2 };
      const thread = new Worker(script, { workerData: data, transferList: [port2], resourceLimits: THRIFTY });
      return { thread: thread.on('error', () => undefined), port };
    });
  }

  start<Given extends object, Result>(
    task: Task<Given, Result>,
    given: Given,
    pulse = (): void => undefined,
  ): () => Result {
    const name = (Object.keys(TASKS) as TaskName[]).find((each) => TASKS[each] === (task as unknown));
    if (!name) throw new Error(`${task.name} is not among the tasks.`);
    const packed = Object.entries(given).map(([field, value]: [string, unknown]) => ({
      field,
      ...(value instanceof Object ? this.#packed(value) : this.#pack(value)),
    }));
    const offer = { id: this.#ids++, task: name, given: packed, claimed: newFlag(), done: newFlag() };
    const result = {};
    this.#pending.set(offer.id, { offer, run: () => task(given, pulse), result });
    for (const { port } of this.#helpers) port.postMessage(offer);
    return this.#wait.bind(this, offer.id, result, pulse) as () => Result;
  }

  async dismiss(): Promise<void> {
    await Promise.all(this.#helpers.map(({ thread }) => thread.terminate()));
  }

  #pack(value: unknown): { id: number; bytes: Uint8Array } {
    return { id: this.#ids++, bytes: pack({ value }, 0, SharedArrayBuffer) };
  }

  #wait(id: number, result: Pending['result'], pulse: () => void): unknown {
    let patience = PATIENCE_MS + performance.now() - this.#hired;
    for (let own = this.#collect(id); own; own = this.#collect(id)) {
      const free = [own, ...this.#pending.values()].find(({ offer }) => claim(offer));
      if (free || patience < 0) this.#do(free ?? own);
      else {
        waitFor(own.offer.done, PULSE_MS);
        patience -= PULSE_MS;
        pulse();
      }
    }
    return result.value;
  }

  /** Takes in what the helpers have done, and returns the task of this id if it is still pending. */
  #collect(id: number): Pending | undefined {
    for (const { port } of this.#helpers) {
      for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
        const outcome = next.message as Outcome;
        const pending = this.#pending.get(outcome.id);
        // A task that failed is done again here, where its error reaches the user.
        if (pending) this.#do(pending, outcome.bytes);
      }
    }
    return this.#pending.get(id);
  }

  #do({ offer, run, result }: Pending, bytes?: Uint8Array): void {
    this.#pending.delete(offer.id);
    result.value = bytes ? valueOf(bytes) : run();
  }
}

/** Starting a thread takes longer than it saves on fewer pairs. */
const FEWEST_PAIRS = 3000;
/** Each thread takes 100 to 200 MB, and beyond this many the steps that cannot be shared take most of the time. */
const MOST_HELPERS = 5;
/** Each thread holds the pairs' tables, and Electron gives all threads one heap of 4 GB between them. */
const MOST_PAIRS_HELD = 240_000;

export function helpersFor(pairs: number, cores = availableParallelism()): number {
  if (pairs < FEWEST_PAIRS) return 0;
  return Math.max(0, Math.min(MOST_HELPERS, cores - 1, Math.floor(MOST_PAIRS_HELD / pairs) - 1));
}

/** For training on so many pairs. The helpers end with the work, or with the thread that hired them. */
export async function withScheduler<Result>(
  pairs: number,
  work: (scheduler: Scheduler) => Result,
): Promise<Result> {
  const helpers = helpersFor(pairs);
  if (helpers === 0) return work(SEQUENTIAL);
  const scheduler = new ThreadScheduler(new URL((workerData as ReaderData).script), helpers);
  try {
    return work(scheduler);
  } finally {
    await scheduler.dismiss();
  }
}

/** The helpers' side. */
export function serveTasks(): void {
  const { port } = workerData as { port: MessagePort };
  let unpacked = new Map<number, unknown>();
  port.on('message', (offer: Offer) => {
    if (!claim(offer)) return;
    let bytes: Uint8Array | undefined;
    try {
      unpacked = new Map(offer.given.map(({ id, bytes }) => [id, unpacked.get(id) ?? valueOf(bytes)]));
      const given = Object.fromEntries(offer.given.map(({ field, id }) => [field, unpacked.get(id)]));
      bytes = pack({ value: TASKS[offer.task](given as never, () => undefined) }, 0);
    } catch {
      // The hirer does it again.
    }
    port.postMessage({ id: offer.id, bytes } satisfies Outcome, bytes ? [bytes.buffer as ArrayBuffer] : []);
    raise(offer.done);
  });
}
