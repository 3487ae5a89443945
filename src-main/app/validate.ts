import { basename } from 'node:path';
import { checkBatchSize, MAX_REQUEST_BYTES } from '../core/limits.ts';
import { Problem } from '../core/problem.ts';
import { type Call, ChosenFile } from '../features/call.ts';
import { type CallName, CALLS } from '../features/index.ts';

/** No input of the contract nests half as deep, evidence included. */
const MAX_DEPTH = 32;

/** About the size of the value as JSON, without building that. */
function measure(value: unknown, depth: number): number {
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object' || value === null) return 1;
  if (depth > MAX_DEPTH) throw new Problem('limit', `A request may nest ${MAX_DEPTH} levels deep at most.`);
  if (Array.isArray(value)) checkBatchSize(value.length);
  return Object.values(value).reduce((sum: number, part) => sum + measure(part, depth + 1), 1);
}

function fillInFiles(value: unknown, granted: ReadonlyMap<string, string>): void {
  if (value instanceof ChosenFile) {
    const path = granted.get(value.token);
    if (path === undefined) throw new Problem('usage', 'That file is no longer available. Choose it again.');
    Object.assign(value, { path, name: basename(path) });
  } else if (typeof value === 'object' && value !== null) {
    for (const part of Object.values(value)) fillInFiles(part, granted);
  }
}

/** The limits hold here for every call, whichever transport brought it. `granted` has the paths of the tokens. */
export function checkedCall(
  name: string,
  given: unknown,
  granted: ReadonlyMap<string, string>,
): { call: Call; input: never } {
  if (!Object.hasOwn(CALLS, name)) {
    throw new Problem(
      'usage',
      `There is no call named "${name.slice(0, 64)}". The calls are: ${Object.keys(CALLS).join(', ')}.`,
    );
  }
  if (measure(given, 0) > MAX_REQUEST_BYTES) {
    throw new Problem(
      'limit',
      `A request may hold ${MAX_REQUEST_BYTES / 2 ** 20} MB at most. Send less at once, or use a file.`,
    );
  }
  const call: Call = CALLS[name as CallName];
  const result = call.input.safeParse(given ?? {});
  if (!result.success) {
    const [{ path, message }] = result.error.issues;
    const where = path.length > 0 ? `"${path.join('.')}" of ${name}` : `The input of ${name}`;
    throw new Problem('usage', `${where} is not right. ${message}.`);
  }
  fillInFiles(result.data, granted);
  return { call, input: result.data as never };
}
