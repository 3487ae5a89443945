/** The translated sentences that serve as memories, and the terms that stand in the German abstracts. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Segment } from '../src-main/engine/proposal.ts';
import { fold, tidy } from '../src-main/engine/text/fold.ts';
import { append } from '../src-main/engine/text/tally.ts';
import { indexedForm } from '../src-main/termbase/memory/words.ts';
import { DATA, readRows, type Split } from './data.ts';
import type { TestTerm } from './through-app.ts';

export const ABSTRACTS = join(DATA, 'everyday/abstracts.de.tsv');
/** Where Debian's package trans-de-en puts it. */
export const DING = process.env.TERMWRIGHT_BENCH_DING ?? '/usr/share/trans/de-en';

export function memoryFile(language: string): string {
  return join(DATA, `everyday/memory.${language}.tsv`);
}

/** English first. */
export function segmentsOf(path: string): Segment[] {
  const [, ...rows] = readFileSync(path, 'utf8').split('\n').filter(Boolean);
  return rows.map((row) => row.split('\t').map(tidy)).map(([source, target]) => ({ source, target }));
}

export function abstractTerms(split: Split): TestTerm[] {
  return readRows('everyday/abstract-terms.de', split).map((row) => ({
    source: row.en,
    references: row.de.split(' | '),
  }));
}

/** Folded, and without a German ending after four letters or more. The set has most terms as their sentences inflect them. */
export function withoutEndings(text: string): string {
  return fold(text).replace(/(?<=\p{L}{4})(?:e[mnrs]?|[ns])(?!\p{L})/gu, '');
}

/** Finds the segments whose source holds a term, as the term base's index does. */
export function concordanceOf(segments: readonly Segment[], most: number): (term: string) => Segment[] {
  const forms = segments.map(({ source }) => ` ${indexedForm(source)} `);
  const byWord = new Map<string, number[]>();
  forms.forEach((form, at) => new Set(form.trim().split(' ')).forEach((word) => append(byWord, word, at)));
  return (term) => {
    const form = indexedForm(term);
    const [rarest] = form
      .split(' ')
      .map((word) => byWord.get(word) ?? [])
      .sort((a, b) => a.length - b.length);
    return rarest
      .filter((at) => forms[at].includes(` ${form} `))
      .slice(0, most)
      .map((at) => segments[at]);
  };
}
