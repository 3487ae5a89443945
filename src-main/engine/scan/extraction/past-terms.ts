/** The terms of one side of a memory, told from other phrases by how they are used. It needs no glossary. */
import { factsOf } from '../../languages/index.ts';
import { Passage } from '../../matching/terms/passage.ts';
import { wordTokens } from '../../matching/terms/words.ts';
import { rowsOf } from '../../text/softmax.ts';
import { increment } from '../../text/tally.ts';
import { scorerOf } from '../../text/trees.ts';
import type { EverydayWords } from '../everyday-words.ts';
import { spellingOf } from '../new-terms.ts';
import { forEachPhrase, type Phrase } from '../phrases.ts';
import { PAST_TERM_WEIGHTS } from './past-term-weights.ts';
import { SURROUNDINGS, Usage, WORD_USAGE } from './usage.ts';

export interface PastTerm {
  /** As it is usually written inside a sentence. */
  text: string;
  /** The lines that hold it, and those in which no word beside it could make it part of a longer term. */
  lines: number[];
  alone: number[];
  /** The log odds that a terminology would hold it. Few phrases are in one, so most terms have odds below even. */
  odds: number;
}

export interface Reading {
  language: string;
  dictionary: EverydayWords;
  pulse?: () => void;
}

const LONGEST = 5;
/** In a text of more tokens, the phrases that stand only once are too many to weigh. */
const SHORT_TEXT = 60_000;
/** Past this, more uses tell nothing new of a phrase's surroundings. */
const ENOUGH_USES = 40;
const LEAST_ODDS = -3.5;
/** Terminologies hold a far smaller share of the terms of several words than of those of one. */
export const PHRASE_BONUS = 1.2;

export const PAST_TERM_FEATURES = [
  'bias',
  'words',
  'smallWords',
  'count',
  'size',
  'hasDictionary',
  'hasArticles',
  'cohesion',
  'exclusive',
  'sameBefore',
  'sameAfter',
  'clustered',
  'longest',
  'commonest',
  'leastSenses',
  ...SURROUNDINGS,
  ...['first', 'last'].flatMap((edge) => WORD_USAGE.map((name) => `${edge}.${name}`)),
];
const [RATE, LENGTH, SENSES] = ['rate', 'length', 'senses'].map((name) => WORD_USAGE.indexOf(name));
const WORDS = PAST_TERM_FEATURES.indexOf('words');
const score = scorerOf(PAST_TERM_WEIGHTS, PAST_TERM_FEATURES);

/** Visits each phrase that may be a term, with its PAST_TERM_FEATURES. `lines` have no line breaks. */
export function describePhrases(
  lines: readonly string[],
  { language, dictionary, pulse }: Reading,
  visit: (row: number[], term: () => Omit<PastTerm, 'odds'>) => void,
): void {
  const text = lines.join('\n');
  const passage = new Passage(text, wordTokens(text));
  const { ids, echoes, opens, isWord, folded, verbatim } = passage;
  const articles = factsOf(language)?.articles ?? [];
  const usage = new Usage(passage, dictionary, articles);
  const lineAt = new Int32Array(ids.length);
  for (let at = 0, line = 0, end = lines[0]?.length; at < ids.length; at++) {
    while (passage.tokens[at].start > end) end += lines[++line].length + 1;
    lineAt[at] = line;
  }
  /** The largest share of the uses that have one and the same word beside them, small words aside. */
  const constancy = (places: readonly number[]): number => {
    const counts = new Map<number, number>();
    for (const at of places)
      if (at >= 0 && isWord[ids[at]] && !usage.isSmall[ids[at]]) increment(counts, ids[at]);
    return Math.max(0, ...counts.values()) / (places.length + 0.5);
  };

  const linesOf = (starts: readonly number[]): number[] => [...new Set(starts.map((start) => lineAt[start]))];

  const describe = ({ starts: all, length }: Phrase): void => {
    const starts = all.filter((start) => !echoes[start] && !verbatim[start]);
    if (starts.length < (ids.length > SHORT_TEXT ? 2 : 1)) return;
    const words = [...ids.subarray(starts[0], starts[0] + length)].filter((id) => isWord[id]);
    const edges = [words[0], words.at(-1)!];
    if (words.length > LONGEST || edges.some((id) => usage.isSmall[id]) || !/\p{L}/u.test(folded[words[0]]))
      return;
    const some = starts.slice(0, ENOUGH_USES);
    const around = some.map((start) => usage.surroundings(start, start + length));
    const content = words.filter((id) => !usage.isSmall[id]);
    const counts = content.map((id) => usage.counts[id]);
    const near = starts.filter((start, nth) => nth > 0 && start - starts[nth - 1] < 300).length;
    const row = [
      1,
      words.length,
      words.length - content.length,
      Math.log(starts.length),
      Math.log(usage.sentences) / 3,
      Number(dictionary.size > 0),
      Number(articles.length > 0),
      (starts.length * counts.length) / counts.reduce((sum, count) => sum + count),
      starts.length / Math.min(...counts),
      constancy(some.map((start) => (opens[start] ? -1 : start - 1))),
      constancy(some.map((start) => (opens[start + length] ? -1 : start + length))),
      near / starts.length,
      Math.max(...content.map((id) => usage.signs[id][LENGTH])),
      Math.max(...content.map((id) => usage.signs[id][RATE])),
      Math.min(...content.map((id) => usage.signs[id][SENSES])),
      ...SURROUNDINGS.map((_, sign) => around.reduce((sum, each) => sum + each[sign], 0) / some.length),
      ...edges.flatMap((id) => usage.signs[id]),
    ];
    visit(row, () => ({
      text: spellingOf(
        passage,
        some.map((start) => ({ start, end: start + length })),
      ),
      lines: linesOf(starts),
      alone: linesOf(starts.filter((start) => usage.standsAlone(start, start + length))),
    }));
  };
  forEachPhrase(passage, describe, pulse);
}

/** Likeliest first. */
export function pastTermsOf(lines: readonly string[], reading: Reading): PastTerm[] {
  const terms: PastTerm[] = [];
  describePhrases(lines, reading, (row, term) => {
    const odds = score(rowsOf([row]))[0] + (row[WORDS] > 1 ? PHRASE_BONUS : 0);
    if (odds >= LEAST_ODDS) terms.push({ ...term(), odds });
  });
  return terms.sort((a, b) => b.odds - a.odds);
}
