/** The benchmark sets, which are read in place and never copied into the project. */
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Pair } from '../src-main/engine/proposal.ts';

export type Split = 'train' | 'dev' | 'test';

export interface Direction {
  set: string;
  from: string;
  to: string;
}

export const DATA = process.env.TERMWRIGHT_BENCH_DATA ?? resolve(import.meta.dirname, '../../shared/data');

export function bothWays(set: string): Direction[] {
  const language = set.split('.')[1];
  return [
    { set, from: language, to: 'en' },
    { set, from: 'en', to: language },
  ];
}

export const TEN_DIRECTIONS = ['mesh.fr', 'mesh.es', 'icd10.fi', 'icd10.sv', 'icd10.ru'].flatMap(bothWays);

export function nameOf({ set, from, to }: Direction): string {
  return `${set} ${from}→${to}`;
}

export function dataFile(set: string, split: Split): string {
  const path = join(DATA, `${set}.${split}.tsv`);
  if (existsSync(path)) return path;
  console.error(`${path} is missing. Set TERMWRIGHT_BENCH_DATA to the folder that holds the benchmark sets.`);
  process.exit(1);
}

/** Each row by the names of its columns. */
export function readRows(set: string, split: Split): Record<string, string>[] {
  const lines = readFileSync(dataFile(set, split), 'utf8').split('\n').filter(Boolean);
  const [header, ...rows] = lines.map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
}

export function readPairs({ set, from, to }: Direction, split: Split): Pair[] {
  return readRows(set, split).map((row, at) => ({ source: row[from], target: row[to], concept: at + 1 }));
}
