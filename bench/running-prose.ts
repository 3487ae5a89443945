/** Sets terms into model-written prose, whose ordinary phrases recur as often as the terms do. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BaseTerm } from '../src-main/engine/scan/findings.ts';
import { shuffledRange } from '../src-main/engine/text/hash.ts';
import { readPairs, type Direction } from './data.ts';

const SLOT = '{}';
const SENTENCES_IN_PARAGRAPH = 5;

export interface Trial {
  base: BaseTerm[];
  text: string;
  known: string[];
  /** Absent from the term base, and used two to five times. */
  recurring: string[];
  /** Absent from the term base, and used once. */
  single: string[];
}

export interface Thinning {
  /** Keeps one in this many terms of the term base. */
  keepEvery?: number;
  /** Keeps this many sentences, as in a form or a set of standard letters. */
  wordings?: number;
}

/** A text with `size` known terms, as many recurring unknown ones and half as many single ones. */
export function proseTrial(
  direction: Direction,
  split: 'dev' | 'test',
  size: number,
  seed: number,
  { keepEvery = 1, wordings = Infinity }: Thinning = {},
): Trial {
  const pairs = readPairs(direction, 'train').filter((_, at) => at % keepEvery === 0);
  const base = pairs.map(({ source, concept }) => ({ text: source, concept, deprecated: false }));
  const known = shuffled(pairs, seed)
    .slice(0, size)
    .map((pair) => pair.source);
  const unknown = shuffled(readPairs(direction, split), seed).map((pair) => pair.source);
  const [recurring, single] = [unknown.slice(0, size), unknown.slice(size, size * 1.5)];
  const uses = [
    ...known,
    ...single,
    ...recurring.flatMap((term, at) => Array<string>(2 + (at % 4)).fill(term)),
  ];
  return { base, text: runningProse(direction.from, split, uses, seed, wordings), known, recurring, single };
}

function shuffled<Item>(items: readonly Item[], seed: number): Item[] {
  return Array.from(shuffledRange(items.length, seed), (at) => items[at]);
}

/** Each item of `uses` is set once, in a seeded order. */
function runningProse(
  language: string,
  split: 'dev' | 'test',
  uses: readonly string[],
  seed: number,
  wordings: number,
): string {
  const all = readFileSync(join(import.meta.dirname, 'prose', `${language}.${split}.txt`), 'utf8')
    .split('\n')
    .filter(Boolean);
  const frames =
    wordings < all.length
      ? shuffled(all, seed)
          .filter((frame) => frame.includes(SLOT))
          .slice(0, wordings)
      : all;
  const waiting = shuffled(uses, seed);
  const gap = language === 'zh' ? '' : ' ';
  let text = '';
  for (let round = 1, sentences = 0; waiting.length > 0; round++) {
    for (const frame of shuffled(frames, seed + round)) {
      text += frame.replaceAll(SLOT, (_, at: number) => inSentence(waiting.pop() ?? uses[0], at === 0));
      text += ++sentences % SENTENCES_IN_PARAGRAPH === 0 ? '\n' : gap;
      if (waiting.length === 0) break;
    }
  }
  return text;
}

/** A heading's capital would give the term away. Acronyms keep theirs. */
function inSentence(term: string, first: boolean): string {
  if (first) return term[0].toUpperCase() + term.slice(1);
  return term.replace(/^\p{Lu}(?=\p{Ll})/u, (capital) => capital.toLowerCase());
}
