import type { IncomingMessage, ServerResponse } from 'node:http';

export interface Visit {
  request: IncomingMessage;
  response: ServerResponse;
  query: URLSearchParams;
  /** What the route's one group matched. */
  part: string;
}

export interface Route {
  method: 'GET' | 'POST';
  path: RegExp;
  answer(visit: Visit): void | Promise<void>;
}
