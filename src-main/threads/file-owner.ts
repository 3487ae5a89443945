/**
 * The main thread's end of the storage thread, which alone opens, changes and closes the term base. Before it closes
 * one it has the readers stopped: Windows can neither delete nor replace a file that is open.
 */
import { cancellation } from '../core/problem.ts';
import { Lease, type Wiring } from './lease.ts';
import { type Operation, raise, type RunOptions } from './messages.ts';
import { RestartableWorker } from './restartable-worker.ts';
import { closeTermBase, describeTermBase, type StorageData, type StorageNotice } from './storage/protocol.ts';

/** Windows gives a program five seconds to end. */
const LAST_MOMENT_MS = 4000;

export class FileOwner {
  readonly #wiring: Wiring;
  readonly #storage: RestartableWorker;
  #lease: Lease;
  #begun?: Promise<Lease>;
  #readersStopped: Promise<unknown> = Promise.resolve();
  #current?: string;
  #closing?: Promise<void>;

  constructor(wiring: Wiring, start: Pick<StorageData, 'home' | 'path' | 'create'>) {
    const { script, background, emit } = wiring;
    this.#wiring = wiring;
    this.#storage = new RestartableWorker({
      name: 'storage',
      script,
      data: (): StorageData => ({ thread: 'storage', background, ...start, current: this.#current }),
      onRestart: (event) => {
        void this.#endLease();
        emit('workerRestarted', event);
      },
      onNotice: (notice) => this.#hear(notice as StorageNotice),
    });
    this.#lease = new Lease(wiring, this.#storage);
  }

  /** Runs on whichever term base is current when its turn comes. */
  store<Input, Output>(
    operation: Operation<Input, Output>,
    input: Input,
    options?: RunOptions,
  ): Promise<Output> {
    return this.#closing ? Promise.reject(cancellation()) : this.#storage.run(operation, input, options);
  }

  /** Of the current term base. Fails where that cannot be opened. */
  lease(): Promise<Lease> {
    return this.#closing ? Promise.reject(cancellation()) : (this.#begun ??= this.#begin());
  }

  /** Starts the look-up thread without waiting for the term base. */
  warmUp(): void {
    if (!this.#closing) this.#lease.warmUp();
  }

  /** Cancels what is under way. The writer closes last, which lets SQLite remove its log. */
  close(): Promise<void> {
    this.#closing ??= (async (): Promise<void> => {
      this.#storage.cancelAll();
      await this.#endLease();
      // A failure here loses nothing: what was acknowledged is on the disk.
      if (this.#current) await this.#storage.run(closeTermBase, null).catch(() => undefined);
      await this.#storage.close();
    })();
    return this.#closing;
  }

  /** The same without returning to the event loop, for when the system is about to end the process. */
  closeNow(): void {
    void this.#endLease();
    this.#storage.runLast(closeTermBase, LAST_MOMENT_MS);
    void this.close();
  }

  async #begin(): Promise<Lease> {
    this.warmUp();
    try {
      const termBase = await this.store(describeTermBase, null);
      this.#lease.begin(termBase);
      // A lease that ended meanwhile left this empty, and the answer is about the term base that followed it.
      this.#begun = Promise.resolve(this.#lease);
      return this.#lease;
    } catch (error) {
      this.#begun = undefined;
      throw error;
    }
  }

  #endLease(): Promise<unknown> {
    const lease = this.#lease;
    this.#lease = new Lease(this.#wiring, this.#storage);
    this.#begun = undefined;
    return (this.#readersStopped = Promise.all([this.#readersStopped, lease.end()]));
  }

  #hear(notice: StorageNotice): void {
    if ('stopReaders' in notice) void this.#endLease().then(() => raise(notice.stopReaders));
    else if ('current' in notice) this.#current = notice.current;
    else this.#wiring.emit(notice.event, notice.payload);
  }
}
