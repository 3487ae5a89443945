import { defineStore } from 'pinia';
import { ref } from 'vue';

export interface Toast {
  id: number;
  message: string;
  tone: 'plain' | 'error';
  undo?: () => unknown;
  offer?: { label: string; run: () => unknown };
}

/** Long enough to read a long term and reach Undo. Errors stay until they are dismissed. */
const SHOWN_MS = 7000;

export function isCancellation(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return error.name === 'AbortError' || ('code' in error && error.code === 'cancelled');
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export const useToasts = defineStore('toasts', () => {
  const toasts = ref<Toast[]>([]);
  /** It stays, or a click meant for its button would land on whatever lies beneath. */
  const pointedAt = ref<number | null>(null);
  let lastId = 0;

  function dismiss(id: number): void {
    toasts.value = toasts.value.filter((toast) => toast.id !== id);
  }

  /** One of each tone at most, so that an Undo button always belongs to the latest change. */
  function add(toast: Omit<Toast, 'id'>): number {
    toasts.value = [...toasts.value.filter(({ tone }) => tone !== toast.tone), { ...toast, id: ++lastId }];
    return lastId;
  }

  function show(message: string, options: Pick<Toast, 'undo'> = {}): void {
    const id = add({ message, tone: 'plain', ...options });
    const expire = (): unknown => (pointedAt.value === id ? setTimeout(expire, SHOWN_MS) : dismiss(id));
    setTimeout(expire, SHOWN_MS);
  }

  /** Adds a button to the message just shown. */
  function offer(offered: Toast['offer']): void {
    toasts.value = toasts.value.map((toast) => (toast.id === lastId ? { ...toast, offer: offered } : toast));
  }

  function fail(error: unknown): void {
    if (!isCancellation(error)) add({ message: messageOf(error), tone: 'error' });
  }

  /** An offer to undo must not outlive its term base. */
  function withdrawUndo(): void {
    toasts.value = toasts.value.filter((toast) => !toast.undo);
  }

  return { toasts, pointedAt, show, offer, fail, dismiss, withdrawUndo };
});

/** Runs something that the user asked for. If it fails they are told, and the result is undefined. */
export async function attempt<Result>(action: () => Result): Promise<Awaited<Result> | undefined> {
  try {
    return await action();
  } catch (error) {
    useToasts().fail(error);
    return undefined;
  }
}
