/** A chat model's recorded translations, which are model-written, and the terms that they were recorded for. */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { DATA, type Direction, readPairs, type Split } from './data.ts';
import type { TestTerm } from './through-app.ts';

/** Whole term bases, of which every fourth test term was recorded. */
export const RECORDED_SETS: Direction[] = [
  { set: 'hpo.fr', from: 'en', to: 'fr' },
  { set: 'icd10.fi', from: 'en', to: 'fi' },
];

/** By term. `name` is that of a set, or `terms.LANGUAGE` for everyday terms. */
export function recordedFor(name: string, split: Split, withEntries = false): Map<string, string[]> {
  const path = join(DATA, 'second-opinions', withEntries ? 'with-entries' : '', `${name}.${split}.tsv`);
  const rows = readFileSync(path, 'utf8').split('\n').filter(Boolean);
  return new Map(rows.map((row) => row.split('\t')).map(([term, ...translations]) => [term, translations]));
}

export function recordedTerms(direction: Direction, split: Split): TestTerm[] {
  const recorded = recordedFor(direction.set, split);
  return readPairs(direction, split)
    .filter(({ source }) => recorded.has(source))
    .map(({ source, target }) => ({ source, references: [target] }));
}

/** Plays them back on loopback until this process ends, and returns its address. With `--wrong`, each for another term. */
export async function startReplay(...flags: string[]): Promise<string> {
  const server: ChildProcess = spawn(join(DATA, '../tools/replay-model'), flags, {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.on('exit', () => server.kill());
  const lines = createInterface({ input: server.stdout! });
  const [address] = (await once(lines, 'line')) as [string];
  server.stdout!.destroy();
  server.unref();
  return address;
}
