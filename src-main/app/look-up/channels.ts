import { Problem } from '../../core/problem.ts';
import type { CallOptions } from '../area.ts';

/** On each channel, such as one text box, only the newest request matters. */
export class Channels {
  readonly #newest = new Map<string, AbortController>();

  async run<Result>(
    channel: string,
    options: CallOptions,
    work: (options: CallOptions) => Promise<Result>,
  ): Promise<Result> {
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    this.#newest.get(channel)?.abort();
    this.#newest.set(channel, controller);
    options.signal?.addEventListener('abort', abort);
    if (options.signal?.aborted) abort();
    try {
      const result = await work({ ...options, signal: controller.signal });
      if (controller.signal.aborted) throw new Problem('cancelled', 'Cancelled.');
      return result;
    } finally {
      options.signal?.removeEventListener('abort', abort);
      if (this.#newest.get(channel) === controller) this.#newest.delete(channel);
    }
  }
}
