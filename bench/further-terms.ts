/** Terms of MeSH and of the Ding dictionary, as further examples for the weights that serve a memory. */
import { readFileSync } from 'node:fs';
import { fold } from '../src-main/engine/text/fold.ts';
import { append } from '../src-main/engine/text/tally.ts';
import { readDing } from '../src-main/formats/library/ding.ts';
import { readPairs } from './data.ts';
import { DING } from './memories.ts';
import type { TestTerm } from './through-app.ts';

export function termsOf(pairs: readonly { source: string; target: string }[]): TestTerm[] {
  const bySource = new Map<string, string[]>();
  for (const { source, target } of pairs) append(bySource, fold(source), target);
  return [...bySource].map(([source, references]) => ({ source, references }));
}

export function dingTerms(parts: ('medical' | 'general')[] = ['medical', 'general']): TestTerm[] {
  const text = [readFileSync(DING, 'utf8')];
  return termsOf(
    parts
      .flatMap((part) => [...readDing(text, part)])
      .flatMap(({ terms }) =>
        terms.flatMap((one) =>
          terms.flatMap((other) =>
            one.language === 'en' && other.language === 'de' ? { source: one.text, target: other.text } : [],
          ),
        ),
      ),
  );
}

export function meshPairs(to: string): ReturnType<typeof readPairs> {
  return readPairs({ set: `mesh.${to}`, from: 'en', to }, 'train');
}
