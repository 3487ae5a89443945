import { z } from 'zod';

/** One call of the API: a schema for what comes in, and a type for what goes out. */
export interface Call<Schema extends z.ZodType, Output> {
  input: Schema;
  /** Never set: it only carries the type. */
  output?: Output;
}

export function returns<Output>(): {
  from: <Schema extends z.ZodType>(input: Schema) => Call<Schema, Output>;
} {
  return { from: (input) => ({ input }) };
}

export const nothing = z.strictObject({});
export const language = z.string().min(2).max(35);
export const direction = { from: language, to: language };

/**
 * No call takes a path. A transport grants a file that the user chose (in a dialog, by upload or on the command
 * line) and the call names it by this token.
 */
export const fileToken = z.uuid();

export interface GrantedFile {
  token: string;
  name: string;
}
