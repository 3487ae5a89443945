/** Runs the work that follows changes to the term base, whichever process made them. */
import { currentRevision } from '../../termbase/revisions.ts';
import type { Operation } from '../messages.ts';
import type { StorageContext } from './serve-storage.ts';

/** The name of the operation to run. It returns true to be run again soon, changes or not. */
const AFTER_CHANGE = 'afterChange';
const RETRY_MS = 2000;
/** After long work it rests this many times as long, so that the user's own changes are seldom kept waiting. */
const REST = 4;

export class Follower {
  /** Asking the store for a term base that is closed would open it. */
  open = false;
  readonly #operation?: Operation;
  readonly #ctx: StorageContext;
  #seen?: { session: unknown; revision: number };
  #retryAt = Infinity;
  #restUntil = 0;
  #running = Promise.resolve();

  constructor(operations: readonly Operation[], ctx: StorageContext) {
    this.#operation = operations.find(({ name }) => name === AFTER_CHANGE);
    this.#ctx = ctx;
  }

  /** Does nothing where nothing has changed, and never fails. `last` is for the end of the app, and cuts a rest short. */
  follow(last: boolean): Promise<void> {
    // The next operation meets the same fault and explains it.
    return (this.#running = this.#running.then(() => this.#run(last)).catch(() => {}));
  }

  async #run(last: boolean): Promise<void> {
    const { store } = this.#ctx;
    if (!this.#operation || !this.open || (!last && performance.now() < this.#restUntil)) return;
    const { session } = store;
    const revision = currentRevision(session.db);
    const isDue =
      this.#seen?.session !== session ||
      this.#seen.revision !== revision ||
      performance.now() >= this.#retryAt;
    if (!isDue || session.db.inTransaction) return;
    this.#seen = { session, revision };
    const work = await this.#operation.load();
    if (!this.open) return;
    const started = performance.now();
    const again = await work(this.#ctx as never, null as never);
    const ended = performance.now();
    this.#restUntil = ended + REST * (ended - started);
    this.#retryAt = again ? ended + RETRY_MS : Infinity;
  }
}
