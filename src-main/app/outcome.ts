import { reportOf } from '../core/problem.ts';
import type { Outcome } from './bridge.ts';

/** The result of some work or its failure, in the form that IPC and HTTP carry. */
export async function outcomeOf(work: () => unknown): Promise<Outcome<unknown>> {
  try {
    return { result: (await work()) ?? null };
  } catch (error) {
    return { problem: reportOf(error) };
  }
}
