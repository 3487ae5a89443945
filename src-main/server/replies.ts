import type { ServerResponse } from 'node:http';
import type { Outcome } from '../app/bridge.ts';
import { Problem, reportOf } from '../core/problem.ts';
import type { ProblemCode } from '../core/problem.ts';

const STATUS: Record<ProblemCode, number> = {
  usage: 400,
  'bad-input': 422,
  ambiguous: 422,
  limit: 413,
  cancelled: 409,
  storage: 500,
  network: 502,
  internal: 500,
};

/** A request that is turned away before it reaches the app, with the status that HTTP has for the reason. */
export class Refusal extends Problem {
  readonly status: number;

  constructor(status: number, message: string) {
    super('usage', message);
    this.status = status;
  }
}

function reply(response: ServerResponse, status: number, outcome: Outcome<unknown>): void {
  response
    .writeHead(status, { 'Content-Type': 'application/json; charset=utf-8' })
    .end(JSON.stringify(outcome));
}

export function replyWith(response: ServerResponse, result: unknown): void {
  reply(response, 200, { result: result ?? null });
}

export function replyWithProblem(response: ServerResponse, error: unknown): void {
  if (response.headersSent) return void response.destroy();
  const problem = reportOf(error);
  reply(response, error instanceof Refusal ? error.status : STATUS[problem.code], { problem });
}
