/** What an area of the app is given, and what it gives back. */
import type { z } from 'zod';
import type { OpenTermBase } from '../core/term-base.ts';
import type { OperationInput, OperationOutput } from '../workers/messages.ts';
import type { RunOptions } from '../workers/restartable-worker.ts';
import type { StorageOperations } from '../workers/storage/operations.ts';
import type { Call } from './contract/call.ts';
import type { EventName, Events } from './contract/index.ts';

export type { OpenTermBase };
export type CallOptions = RunOptions;

export interface AppContext {
  /** The profile folder. */
  home: string;
  /** False for a one-shot command, which starts no work of its own accord. */
  background: boolean;
  /** The term base that the app was started on, where one was named. */
  firstPath?: string;
  storage: <Name extends keyof StorageOperations>(
    operation: Name,
    input: OperationInput<StorageOperations[Name]>,
    options?: CallOptions,
  ) => Promise<OperationOutput<StorageOperations[Name]>>;
  termBase: () => Promise<OpenTermBase>;
  pathOf: (token: string) => string;
  emit: <Name extends EventName>(event: Name, payload: Events[Name]) => void;
  /** Returns a function that stops listening. */
  on: <Name extends EventName>(event: Name, listener: (payload: Events[Name]) => void) => () => void;
}

export type Handlers<Calls> = {
  [Name in keyof Calls]: Calls[Name] extends Call<infer Schema, unknown>
    ? (input: z.output<Schema>, options: CallOptions) => Promise<Required<Calls[Name]>['output']>
    : never;
};

export interface Area<Calls> {
  handlers: Handlers<Calls>;
  close?: () => Promise<void>;
}

type Forwarded<Name extends keyof StorageOperations> = {
  [Each in Name]: (
    input: OperationInput<StorageOperations[Each]>,
    options: CallOptions,
  ) => Promise<OperationOutput<StorageOperations[Each]>>;
};

/** Handlers for the calls that are no more than the storage operation of the same name. */
export function forward<Name extends keyof StorageOperations>(
  context: AppContext,
  ...names: Name[]
): Forwarded<Name> {
  const handlers = names.map((name) => [
    name,
    (input: never, options: CallOptions) => context.storage(name, input, options),
  ]);
  return Object.fromEntries(handlers) as Forwarded<Name>;
}
