import type { ProblemReport } from '../core/problem.ts';
import type { OnProgress, Progress } from '../core/progress.ts';

/** What every operation is given. Both functions throw a `cancelled` Problem once the caller has given up. */
export interface Job {
  progress: OnProgress;
  /** Cheap enough for inner loops. */
  checkpoint: () => void;
}

export type Operations<Context = never> = Record<string, (context: Context, input: never) => unknown>;
export type OperationInput<Operation> = Operation extends (context: never, input: infer Input) => unknown
  ? Input
  : never;
export type OperationOutput<Operation> = Operation extends (context: never, input: never) => infer Output
  ? Awaited<Output>
  : never;

export interface Request {
  operation: string;
  input: unknown;
  /** Set to 1 to cancel. It is shared memory, since a thread at synchronous work receives no messages. */
  cancelled: Int32Array;
}

export type Reply =
  | { type: 'progress'; progress: Progress }
  | { type: 'result'; output: unknown }
  | { type: 'failure'; problem: ProblemReport }
  | { type: 'notice'; notice: unknown };

/**
 * An input or output whose `bytes` fill a buffer of their own is moved to the other thread, not copied: a model is
 * too large to hold twice. The sender is left with an empty array.
 */
export function movable(value: unknown): ArrayBuffer[] {
  const bytes = (value as { bytes?: unknown } | null | undefined)?.bytes;
  if (!(bytes instanceof Uint8Array) || !(bytes.buffer instanceof ArrayBuffer)) return [];
  return bytes.byteLength === bytes.buffer.byteLength ? [bytes.buffer] : [];
}
