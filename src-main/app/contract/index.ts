/** The whole API: one map of calls and one of events. IPC, HTTP and the command line are transports for it. */
import type { z } from 'zod';
import { decisionCalls } from './decisions.ts';
import { editorCalls } from './editor.ts';
import { exchangeCalls } from './exchange.ts';
import { type LookUpEvents, lookUpCalls } from './look-up.ts';
import { memoryCalls } from './memory.ts';
import { qualityCalls } from './quality.ts';
import { type QueueEvents, queueCalls } from './queue.ts';
import { scanCalls } from './scan.ts';
import { type SettingsEvents, settingsCalls } from './settings.ts';
import { type TermBaseEvents, termBaseCalls } from './term-bases.ts';

export const calls = {
  ...termBaseCalls,
  ...decisionCalls,
  ...editorCalls,
  ...settingsCalls,
  ...exchangeCalls,
  ...lookUpCalls,
  ...queueCalls,
  ...qualityCalls,
  ...scanCalls,
  ...memoryCalls,
};

export type Calls = typeof calls;
export type CallName = keyof Calls;
export type InputOf<Name extends CallName> = z.input<Calls[Name]['input']>;
export type OutputOf<Name extends CallName> = Required<Calls[Name]>['output'];

export type Events = TermBaseEvents & SettingsEvents & LookUpEvents & QueueEvents;
export type EventName = keyof Events;
