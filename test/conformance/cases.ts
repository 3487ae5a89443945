/** The folders of small inputs in ../shared/formats. Each has a cases.json, and is read in place. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Entry } from '../../src-main/core/entry.ts';

export interface Case {
  file: string;
  /** Run first, where there is one. */
  setup?: string[];
  command: string[];
}

/** None without ../shared. The files that a command names come as whole paths. */
export function casesIn(name: string): Case[] {
  const folder = join(import.meta.dirname, '../../../shared/formats', name);
  if (!existsSync(folder)) return [];
  const cases: Case[] = JSON.parse(readFileSync(join(folder, 'cases.json'), 'utf8'));
  return cases.map(({ file, setup, command }) => {
    const placed = (words: string[]) =>
      words
        .map((word) => (word === '{}' ? file : word))
        .map((word) => (existsSync(join(folder, word)) ? join(folder, word) : word));
    return { file, setup: setup && placed(setup), command: placed(command) };
  });
}

/** `!` marks a deprecated term, `+` a preferred one and `?` an admitted one. */
export function lineOf({ terms }: Entry): string {
  const marks = { deprecated: '!', preferred: '+', admitted: '?' };
  return terms
    .map(({ language, text, status }) => `${language}:${text}${status ? marks[status] : ''}`)
    .join(', ');
}
