/** How each word of a long text is used, which tells nouns from verbs and small words where no dictionary does. */
import type { Passage } from '../../matching/terms/passage.ts';
import { lengthInLetters } from '../../matching/terms/words.ts';
import type { EverydayWords } from '../everyday-words.ts';

/** What stands around one use. A break is punctuation or a small word. */
export const SURROUNDINGS = [
  'afterArticle',
  'afterBreak',
  'afterMark',
  'beforeArticle',
  'beforeBreak',
  'beforeMark',
  'beforeNumber',
  'framed',
  'capital',
] as const;

export const WORD_USAGE = [
  ...SURROUNDINGS,
  ...SURROUNDINGS.map((name) => `ending.${name}`),
  'rate',
  'length',
  'senses',
  'noun',
  'adjective',
  'verb',
  'acronym',
  'digit',
];

/** A word of so few letters that stands in this share of the sentences is a small word, in any language. */
const SMALL = [
  { letters: 2, share: 0.004 },
  { letters: 3, share: 0.015 },
  { letters: 4, share: 0.06 },
];
const ENDING = 3;
/** How many uses of a word count as much as all the words with its ending. */
const BACK_OFF = 2;

export class Usage {
  /** All by id. */
  readonly counts: Int32Array;
  readonly isSmall: boolean[];
  /** WORD_USAGE. */
  readonly signs: number[][];
  readonly sentences: number;
  private readonly passage: Passage;
  private readonly isArticle: boolean[];

  constructor(passage: Passage, dictionary: EverydayWords, articles: readonly string[]) {
    const { ids, folded, echoes, opens, written } = passage;
    this.passage = passage;
    this.counts = new Int32Array(folded.length);
    ids.forEach((id, at) => (this.counts[id] += 1 - echoes[at]));
    this.sentences = ids.filter((_, at) => opens[at] && !echoes[at]).length;
    this.isArticle = folded.map((word) => articles.includes(word));
    const isAcronym = (id: number): boolean => /^.?\p{Lu}.*\p{Lu}/u.test(written[id]);
    this.isSmall = folded.map(
      (word, id) =>
        !isAcronym(id) &&
        (this.isArticle[id] ||
          dictionary.isGrammar(word) ||
          SMALL.some(
            ({ letters, share }) =>
              lengthInLetters(word) <= letters && this.counts[id] > 1 + share * this.sentences,
          )),
    );

    const sums = folded.map(() => SURROUNDINGS.map(() => 0));
    ids.forEach((id, at) => {
      if (!echoes[at]) this.surroundings(at, at + 1).forEach((value, sign) => (sums[id][sign] += value));
    });
    const byEnding = new Map<string, { words: number; sums: number[] }>();
    folded.forEach((word, id) => {
      const tally = byEnding.get(word.slice(-ENDING)) ?? { words: 0, sums: SURROUNDINGS.map(() => 0) };
      byEnding.set(word.slice(-ENDING), tally);
      tally.words++;
      sums[id].forEach((sum, sign) => (tally.sums[sign] += sum / Math.max(1, this.counts[id])));
    });
    this.signs = folded.map((word, id) => {
      const tally = byEnding.get(word.slice(-ENDING))!;
      const ofEnding = tally.sums.map((sum) => sum / tally.words);
      const lemma = [word, word.slice(0, -1)].find((form) => dictionary.has(form)) ?? word;
      return [
        ...sums[id].map((sum, sign) => (sum + BACK_OFF * ofEnding[sign]) / (this.counts[id] + BACK_OFF)),
        ...ofEnding,
        Math.log((this.counts[id] + 1) / (this.sentences + 100)),
        lengthInLetters(word) / 10,
        Math.log1p(dictionary.sensesOf(lemma)),
        ...dictionary.kindsOf(lemma).slice(0, 3),
        Number(isAcronym(id)),
        Number(/\d/.test(word)),
      ];
    });
  }

  standsAlone(start: number, end: number): boolean {
    const around = this.surroundings(start, end);
    return around[SURROUNDINGS.indexOf('afterBreak')] + around[SURROUNDINGS.indexOf('beforeBreak')] === 2;
  }

  /** SURROUNDINGS, of the tokens from `start` up to `end`. */
  surroundings(start: number, end: number): number[] {
    const { ids, opens, isWord, tokens, folded } = this.passage;
    // An elided article stands before its apostrophe.
    const before = opens[start]
      ? -1
      : ids[folded[ids[start - 1]] === "'" && start > 1 ? start - 2 : start - 1];
    const after = opens[end] ? -1 : ids[end];
    const isMark = (id: number): boolean => id < 0 || !isWord[id];
    const isBreak = (id: number): boolean => isMark(id) || this.isSmall[id];
    return [
      this.isArticle[before],
      isBreak(before),
      isMark(before),
      this.isArticle[after],
      isBreak(after),
      isMark(after),
      /^\d/.test(folded[after] ?? ''),
      this.isArticle[before] && isBreak(after),
      !opens[start] && /^\p{Lu}/u.test(tokens[start].text),
    ].map((holds) => (holds ? 1 : 0));
  }
}
