/** How a feature declares its calls: the schema of each, the thread that it runs on, and the file that does the work. */
import { z } from 'zod';
import { type Direction, directionOf } from '../core/languages.ts';
import type { Lease } from '../threads/lease.ts';
import type { Operation, RunOptions, ThreadName } from '../threads/messages.ts';
import type { ReaderContext } from '../threads/reader.ts';
import type { StorageContext } from '../threads/storage/serve-storage.ts';

/** What work on the main thread is given. It only coordinates: `run` hands the real work to a thread. */
export interface MainContext extends RunOptions {
  lease: Lease;
  /** Passes on the caller's signal and progress listener. */
  run: <Input, Output>(operation: Operation<Input, Output>, input: Input) => Promise<Output>;
}

export type Place = ThreadName | 'main';
type ContextAt<Where> = Where extends 'main'
  ? MainContext
  : Where extends 'storage'
    ? StorageContext
    : ReaderContext;

type Takes<Where, Work> = Work extends (ctx: ContextAt<Where>, input: infer Input) => unknown ? Input : never;
type Gives<Work> = Work extends (...inputs: never) => infer Output ? Awaited<Output> : never;

/** An operation that front ends may ask for, with the schema that checks what they send. */
export interface Call<Schema = z.ZodType, Output = unknown> extends Operation<never, Output, Place> {
  input: Schema;
}

type Steps<Where, File, Name extends keyof File> = {
  [Each in Name]: Operation<Takes<Where, File[Each]>, Gives<File[Each]>, Where>;
};

/** Operations for the app's own use. Each is the function of that name in the file, which only its thread loads. */
export function steps<Where extends Place, File, Name extends keyof File & string>(
  thread: Where,
  file: () => Promise<File>,
  ...names: Name[]
): Steps<Where, File, Name> {
  const operations = names.map((name) => [name, { thread, name, load: async () => (await file())[name] }]);
  return Object.fromEntries(operations) as Steps<Where, File, Name>;
}

type Calls<File, Schemas> = { [Name in keyof Schemas]: Call<Schemas[Name], Gives<File[Name & keyof File]>> };

/** The same for front ends. The compiler checks that each function takes what its schema gives. */
export function calls<
  Where extends Place,
  File,
  Schemas extends {
    [Name in keyof Schemas]: Name extends keyof File ? z.ZodType<Takes<Where, File[Name]>> : never;
  },
>(thread: Where, file: () => Promise<File>, schemas: Schemas): Calls<File, Schemas> {
  const all = Object.entries(schemas).map(([name, input]) => [
    name,
    { thread, name, input, load: async () => (await file())[name as keyof File] },
  ]);
  return Object.fromEntries(all) as Calls<File, Schemas>;
}

export const nothing = z.strictObject({});
export const language = z.string().min(2).max(35);
export const direction = { from: language, to: language };

/** For `transform`: the work gets two different languages, with canonical tags. */
export function canonical<Input extends Direction>(input: Input): Input {
  return { ...input, ...directionOf(input) };
}

export const directionAlone = z.strictObject(direction).transform(canonical);

/** A file that the user chose, as the front end was told of it. */
export interface GrantedFile {
  token: string;
  name: string;
}

/** The same as the work gets it. The container fills it in from the token. */
export class ChosenFile {
  path = '';
  name = '';
  readonly token: string;

  constructor(token: string) {
    this.token = token;
  }
}

export type NamedPath = Pick<ChosenFile, 'path' | 'name'>;

/**
 * No call takes a path. A front end grants a file that the user chose (in a dialog, by upload or on the command
 * line) and the call names it by a token.
 */
export const fileToken = z.uuid().transform((token): NamedPath => new ChosenFile(token));
