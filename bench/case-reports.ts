/** The E3C case reports with their annotated terms, and how much of them a scan finds. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Findings } from '../src-main/engine/scan/findings.ts';
import { fold } from '../src-main/engine/text/fold.ts';
import { DATA, type Direction } from './data.ts';

export interface Report {
  text: string;
  /** Disorders and signs only. */
  terms: string[];
}

/** For each language of the reports, where its glossary comes from. */
export const REPORT_DIRECTIONS: Direction[] = [
  { set: 'hpo.fr', from: 'en', to: 'fr' },
  { set: 'hpo.fr', from: 'fr', to: 'en' },
  { set: 'mesh.es', from: 'es', to: 'en' },
];
export const GLOSSARY = 300;
const LONGEST_TERM = 4;
const WORDS_PER_NEW_TERM = 10;

export function readReports(language: string, split: 'dev' | 'test'): Report[] {
  const lines = readFileSync(join(DATA, 'prose', `${language}.${split}.jsonl`), 'utf8').split('\n');
  return lines.filter(Boolean).map((line) => JSON.parse(line) as Report);
}

export function asOne(reports: readonly Report[]): Report {
  return { text: reports.map(({ text }) => text).join('\n'), terms: reports.flatMap(({ terms }) => terms) };
}

/** For each annotated term of up to four words: 1 where a known term or one of the first new ones is exactly it. */
export function hitsOf({ text, terms }: Report, { known, unknown }: Findings): number[] {
  const listed = new Set(
    [
      ...known.flatMap(({ term, inflected, variants = [] }) => [
        term,
        ...inflected,
        ...variants.map((form) => form.text),
      ]),
      ...unknown.slice(0, Math.floor(text.split(/\s+/).length / WORDS_PER_NEW_TERM)).map(({ term }) => term),
    ].map(fold),
  );
  const wanted = [...new Set(terms.map(fold))].filter((term) => term.split(' ').length <= LONGEST_TERM);
  return wanted.map((term) => Number(listed.has(term)));
}
