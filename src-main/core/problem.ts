export type ProblemCode =
  'usage' | 'bad-input' | 'ambiguous' | 'limit' | 'storage' | 'network' | 'cancelled' | 'internal';

/** A failure as it crosses a thread, IPC or HTTP. */
export interface ProblemReport {
  code: ProblemCode;
  message: string;
}

/** A failure that the user can act on: its message names the cause and the remedy. */
export class Problem extends Error {
  readonly code: ProblemCode;

  constructor(code: ProblemCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = 'Problem';
    this.code = code;
  }
}

export function reportOf(error: unknown): ProblemReport {
  if (error instanceof Problem) return { code: error.code, message: error.message };
  const detail = error instanceof Error ? error.message : String(error);
  return {
    code: 'internal',
    message: `Something went wrong inside Termwright (${detail}). Please try again.`,
  };
}

export function cancellation(): Problem {
  return new Problem('cancelled', 'Cancelled.');
}
