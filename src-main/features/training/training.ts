import type { TrainingStatus } from '../../core/events.ts';
import type { Direction } from '../../core/languages.ts';
import { cancellation, reportOf } from '../../core/problem.ts';
import type { OnProgress, Progress } from '../../core/progress.ts';
import type { RunOptions } from '../../threads/messages.ts';

export interface Trained {
  pairs: number;
  ms: number;
}

/** One training under way. Any number of calls may wait for it, and the window hears of it by events. */
export class Training {
  status: TrainingStatus;
  /** Resolves when it is over, however it ended. */
  readonly ended: Promise<void>;
  readonly #result: Promise<Trained>;
  readonly #abort = new AbortController();
  readonly #waiting = new Set<{ onProgress?: OnProgress; giveUp: () => void }>();
  readonly #background: boolean;
  readonly #announce: (status: TrainingStatus) => void;

  constructor(
    direction: Direction,
    background: boolean,
    work: (options: Required<RunOptions>) => Promise<Trained>,
    announce: (status: TrainingStatus) => void,
  ) {
    this.#background = background;
    this.#announce = announce;
    this.status = { ...direction, state: 'running', stage: 'Reading the term base', fraction: null };
    announce(this.status);
    this.#result = work({ signal: this.#abort.signal, onProgress: (progress) => this.#advance(progress) });
    this.ended = this.#result.then(
      () => this.#update({ state: 'done', stage: 'Trained', fraction: 1 }),
      (error: unknown) => {
        const { code, message } = reportOf(error);
        this.#update({
          state: code === 'cancelled' ? 'cancelled' : 'failed',
          stage: message,
          fraction: null,
        });
      },
    );
  }

  get running(): boolean {
    return this.status.state === 'running' && !this.#abort.signal.aborted;
  }

  get awaited(): boolean {
    return this.#waiting.size > 0;
  }

  /** A caller that gives up stops the training only where nobody else wants it. */
  wait({ signal, onProgress }: RunOptions): Promise<Trained> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.#waiting.delete(waiter);
        signal?.removeEventListener('abort', giveUp);
      };
      const giveUp = (): void => {
        leave();
        if (this.#waiting.size === 0 && !this.#background) this.cancel();
        reject(cancellation());
      };
      const waiter = { onProgress, giveUp };
      this.#waiting.add(waiter);
      signal?.addEventListener('abort', giveUp);
      if (signal?.aborted) giveUp();
      void this.ended
        .then(() => this.#result)
        .then(resolve, reject)
        .finally(leave);
    });
  }

  cancel(): void {
    this.#abort.abort();
  }

  #advance(progress: Progress): void {
    this.#update(progress);
    for (const { onProgress, giveUp } of this.#waiting) {
      try {
        onProgress?.(progress);
      } catch {
        // Throwing is how a progress listener cancels.
        giveUp();
      }
    }
  }

  #update(change: Partial<TrainingStatus>): void {
    this.status = { ...this.status, ...change };
    this.#announce(this.status);
  }
}
