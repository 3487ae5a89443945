/** What the storage thread and its FileOwner say to each other, beside the features' operations. */
import type { EventName, Events } from '../../core/events.ts';
import type { OpenTermBase } from '../../core/term-base.ts';
import type { Flag, Operation } from '../messages.ts';
import type { StorageContext } from './serve-storage.ts';

export interface StorageData {
  thread: 'storage';
  home: string;
  /** False for a one-shot command, which leaves "last opened" alone. */
  background: boolean;
  /** The term base to start on. Without it, the one last opened, else the sample. */
  path?: string;
  create?: boolean;
  /** The term base that was open when the previous thread crashed. */
  current?: string;
}

export type StorageNotice =
  | { event: EventName; payload: Events[EventName] }
  | { current: string }
  /** The thread waits for this flag. */
  | { stopReaders: Flag };

export const describeTermBase: Operation<null, OpenTermBase> = {
  thread: 'storage',
  name: 'describeTermBase',
  load: async () => (ctx: StorageContext) => ctx.store.session.describe(),
};

export const closeTermBase: Operation<null, void> = {
  thread: 'storage',
  name: 'closeTermBase',
  load: async () => (ctx: StorageContext) => ctx.store.shutDown(),
};
