/** Imports, trains and translates as the app does, for the suites that measure quality. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { App } from '../src-main/app/app.ts';
import { LIKELY } from '../src-main/core/confidence.ts';
import { score, type Trial } from '../src-main/engine/evaluation/scores.ts';
import type { Pair } from '../src-main/engine/proposal.ts';
import type { Direction } from './data.ts';

export interface TimedTrial extends Trial {
  source: string;
  ms: number;
}

export async function importPath(app: App, path: string, kind: 'terms' | 'memory' = 'terms'): Promise<void> {
  await app.call('importFiles', { sources: [{ file: app.grant(path).token }], kind });
}

export async function importPairs(app: App, pairs: readonly Pair[], { from, to }: Direction): Promise<void> {
  const path = join(app.home, 'pairs.tsv');
  writeFileSync(
    path,
    [`${from}\t${to}`, ...pairs.map(({ source, target }) => `${source}\t${target}`)].join('\n'),
  );
  await importPath(app, path);
}

export async function translatePairs(
  app: App,
  pairs: readonly Pair[],
  { from, to }: Direction,
): Promise<TimedTrial[]> {
  const lines = await app.call('translate', { terms: pairs.map(({ source }) => source), from, to });
  return lines.map(({ proposals, ms }, at) => ({
    source: pairs[at].source,
    references: [pairs[at].target],
    proposals,
    ms,
  }));
}

/** Those whose first proposal is called likely. */
export function likelyOnes(trials: readonly Trial[]): Trial[] {
  return trials.filter(({ proposals }) => (proposals.at(0)?.confidence ?? 0) >= LIKELY);
}

export function likelyRight(trials: readonly Trial[]): number {
  return score(likelyOnes(trials)).r1;
}
