/** Imports, trains and translates as the app does, for the suites that measure quality. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { App } from '../src-main/app/app.ts';
import { LIKELY } from '../src-main/core/confidence.ts';
import { score, type Trial } from '../src-main/engine/evaluation/scores.ts';
import type { Pair } from '../src-main/engine/proposal.ts';
import type { Direction } from './data.ts';

export interface TestTerm extends Pick<Trial, 'references'> {
  source: string;
}

export interface TimedTrial extends Trial, TestTerm {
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

export async function translateTerms(
  app: App,
  terms: readonly TestTerm[],
  { from, to }: Omit<Direction, 'set'>,
): Promise<TimedTrial[]> {
  const lines = await app.call('translate', { terms: terms.map(({ source }) => source), from, to });
  return lines.map(({ proposals, ms }, at) => ({ ...terms[at], proposals, ms }));
}

export function translatePairs(
  app: App,
  pairs: readonly Pair[],
  direction: Direction,
): Promise<TimedTrial[]> {
  const terms = pairs.map(({ source, target }) => ({ source, references: [target] }));
  return translateTerms(app, terms, direction);
}

/** Those whose first proposal has a confidence from `least` up to `under`. */
export function withConfidence(trials: readonly Trial[], least: number, under = Infinity): Trial[] {
  return trials.filter(({ proposals: [first] }) => first?.confidence >= least && first.confidence < under);
}

export function likelyRight(trials: readonly Trial[]): number {
  return score(withConfidence(trials, LIKELY)).r1;
}
