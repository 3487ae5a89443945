/** Spreads jobs that measure no time over the processor's cores, each in a process of its own. */
import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';

/** Each process needs most of a gigabyte. */
const MOST_PROCESSES = 4;

/** Runs `script` once per job, with the job as JSON for its argument, and reads JSON from its output. */
export function inParallel<Result>(script: string, jobs: readonly unknown[]): Promise<Result>[] {
  const settled = jobs.map(() => {
    let resolve: (result: Result) => void = () => undefined;
    const result = new Promise<Result>((settle) => (resolve = settle));
    return { result, resolve };
  });
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < jobs.length) {
      const at = next++;
      const { stdout } = await promisify(execFile)(process.execPath, [script, JSON.stringify(jobs[at])]);
      settled[at].resolve(JSON.parse(stdout) as Result);
    }
  };
  for (let lane = 0; lane < Math.min(MOST_PROCESSES, availableParallelism()); lane++) void work();
  return settled.map(({ result }) => result);
}
