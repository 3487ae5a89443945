import type { Unsubscribe } from './bridge.ts';

export class Listeners<Message> {
  readonly #listeners = new Set<(message: Message) => void>();

  add(listener: (message: Message) => void): Unsubscribe {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  tell(message: Message): void {
    for (const listener of [...this.#listeners]) listener(message);
  }
}
