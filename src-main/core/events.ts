/** What the app tells its front ends unasked. */
import type { LanguageModelStatus } from './language-model.ts';
import type { Direction } from './languages.ts';
import type { Settings } from './settings.ts';
import type { Changes, TermBaseInfo } from './term-base.ts';

export interface TrainingStatus extends Direction {
  state: 'running' | 'done' | 'cancelled' | 'failed';
  /** While running, what is being done; after a failure, why. */
  stage: string;
  fraction: number | null;
}

export interface Events {
  /** Another term base is current, or a backup was restored: whatever was read before is void. */
  opened: TermBaseInfo;
  /** After every change, undo and redo, those of other processes included. */
  changed: Changes;
  /** A thread crashed or ran out of memory, and a new one takes its place. */
  workerRestarted: { worker: string; message: string };
  /** Something that made no call fail puts the user's work at risk, such as a backup that could not be made. */
  warning: { message: string };
  settings: Settings;
  /** On `done`, a look-up that is on screen is worth repeating. */
  training: TrainingStatus;
  /** Terms were added, decided or given proposals. */
  queueChanged: Direction;
  /** It was set or turned off, or it failed, or it answers again. */
  languageModel: LanguageModelStatus;
  /** Its trial has come further in this direction, and may have changed how far it is trusted. */
  trial: Direction;
}

export type EventName = keyof Events;
export type Emit = <Name extends EventName>(event: Name, payload: Events[Name]) => void;
/** Returns a function that stops listening. */
export type On = <Name extends EventName>(
  event: Name,
  listener: (payload: Events[Name]) => void,
) => () => void;
