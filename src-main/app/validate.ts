import { checkBatchSize, MAX_REQUEST_BYTES } from '../core/limits.ts';
import { Problem } from '../core/problem.ts';
import { type CallName, calls } from './contract/index.ts';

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

export function checkedName(name: string): CallName {
  if (Object.hasOwn(calls, name)) return name as CallName;
  throw new Problem(
    'usage',
    `There is no call named "${name.slice(0, 64)}". The calls are: ${Object.keys(calls).join(', ')}.`,
  );
}

/** The limits hold here for every call, whichever transport brought it. */
export function checkedInput(name: CallName, input: unknown): unknown {
  if (measure(input, 0) > MAX_REQUEST_BYTES) {
    throw new Problem(
      'limit',
      `A request may hold ${MAX_REQUEST_BYTES / 2 ** 20} MB at most. Send less at once, or use a file.`,
    );
  }
  const result = calls[name].input.safeParse(input ?? {});
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  const where = path.length > 0 ? `"${path.join('.')}" of ${name}` : `The input of ${name}`;
  throw new Problem('usage', `${where} is not right. ${message}.`);
}
