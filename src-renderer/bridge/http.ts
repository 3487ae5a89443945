/** Requests to the loopback server. Addresses are relative, because the page's own address holds the secret. */
import type { Outcome } from '../../src-main/app/bridge.ts';
import type { CallName, InputOf, OutputOf } from '../../src-main/features/index.ts';
import { Problem } from '../../src-main/core/problem.ts';
import type { Progress } from '../../src-main/core/progress.ts';
import { refuseIfCancelled, unwrap } from './bridge.ts';
import type { CallOptions } from './bridge.ts';

function unreachable(cause?: unknown): Problem {
  const message = 'Termwright is no longer running. Start it again and open the new address that it prints.';
  return new Problem('network', message, { cause });
}

async function request(route: string, init: RequestInit): Promise<Response> {
  const response = await fetch(`api/${route}`, init).catch((cause: unknown) => {
    throw unreachable(cause);
  });
  if (!response.ok) unwrap((await response.json()) as Outcome<never>);
  return response;
}

export async function post<Result>(route: string, body?: Blob): Promise<Result> {
  const response = await request(route, { method: 'POST', body });
  return unwrap((await response.json()) as Outcome<Result>);
}

async function* linesOf(response: Response): AsyncGenerator<string> {
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (;;) {
    const { done, value } = await reader.read().catch((cause: unknown) => {
      throw unreachable(cause);
    });
    if (done) return;
    const lines = value.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    yield* lines;
  }
}

export async function call<Name extends CallName>(
  name: Name,
  input: InputOf<Name>,
  { signal, onProgress }: CallOptions = {},
): Promise<OutputOf<Name>> {
  refuseIfCancelled(signal);
  const response = await request(`calls/${name}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', Accept: 'application/x-ndjson' },
    body: JSON.stringify(input),
  });
  // Hanging up would cancel too, but then we could not know whether the work had finished first.
  const cancel = (): void => void post(`cancel/${response.headers.get('Termwright-Call')}`).catch(() => {});
  if (signal?.aborted) cancel();
  signal?.addEventListener('abort', cancel);
  try {
    for await (const line of linesOf(response)) {
      const message = JSON.parse(line) as { progress: Progress } | Outcome<OutputOf<Name>>;
      if ('progress' in message) onProgress?.(message.progress);
      else return unwrap(message);
    }
    throw unreachable();
  } finally {
    signal?.removeEventListener('abort', cancel);
  }
}
