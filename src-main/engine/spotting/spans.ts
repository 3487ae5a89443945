/** The runs of words in a segment's translation that may stand for a term, each with its features. */
import { soundKey } from '../text/cognates.ts';
import { numbersIn } from '../text/codes.ts';
import { fold } from '../text/fold.ts';
import { letterPairs, spellingSimilarity } from '../text/similarity.ts';
import { highest } from '../text/tally.ts';
import { isUnspaced } from '../text/tokens.ts';
import type { Word } from './affinities.ts';
import type { AlignedSegment } from './soft-alignment.ts';

/** From `start` up to `end`, in tokens. */
export interface Run {
  start: number;
  end: number;
}

/** Where a term stands in a segment. */
export interface Occurrence extends Run {
  segment: AlignedSegment;
}

/** What is known beside the one segment. */
export interface Background {
  /** What the generators make of the term, folded, with shares that sum to 1 at most. */
  expected: readonly { letters: number[]; key: string; share: number }[];
  /** The same for all forms of a folded wording. */
  keyOf: (text: string) => string;
  /** The share of the term's other segments that hold a key. Undefined where there is no other. */
  elsewhere: (key: string, own: Occurrence) => number | undefined;
}

/** Each from 0 to 1, by what is known of words apart from this segment. */
export interface Support {
  /** How well the term's words are borne out in it, and its own words in the term. */
  covers: number;
  isCovered: number;
  /** How much of it also stands for other words of the source, as a longer compound does. */
  isShared: number;
  /** How well the rest of the source is borne out in the translation. In a misaligned segment it is not. */
  fidelity: number;
}

export interface Span extends Run {
  /** As written. */
  text: string;
  key: string;
  support: Support;
}

/** How one target word relates to the term, and to the rest of the source. */
interface Tie {
  word: Word;
  /** The probability that it comes from the term, and from the rest; how much of each goes to it. */
  from: number;
  fromRest: number;
  to: number;
  toRest: number;
  support: number;
  supportRest: number;
  capital: boolean;
}

interface Facts extends Span {
  inside: Tie[];
  first: Tie;
  last: Tie;
  /** Undefined at the end of the segment. */
  before: Tie | undefined;
  after: Tie | undefined;
  outside: Tie[];
  term: Word[];
  termText: string;
  /** Per word of the term: how much of it goes to the span, and its best support there. */
  reach: number[];
  supports: number[];
  sourceBefore: Word | undefined;
  sourceAfter: Word | undefined;
  /** How far the words beside the term go to those beside the span. */
  anchors: number;
  cutsWord: boolean;
  stretch: number;
  drift: number;
  likeTerm: number;
  likeExpected: number;
  expected: number;
  elsewhere: number | undefined;
}

/** A translation may have so many more words than twice the term's. */
const EXTRA_WORDS = 2;
const MOST_SPANS = 30;
const JOINS = /^[-'/]$/;

const sum = <Item>(items: readonly Item[], value: (item: Item) => number): number =>
  items.reduce((total, item) => total + value(item), 0);
const mean = (values: readonly number[]): number => sum(values, (value) => value) / values.length;
const log = (share: number): number => Math.log(Math.min(1, share) + 0.02);
/** Near 1 for a word of grammar, and near 0 for any other. */
const smallness = (word?: Word): number =>
  word?.isWord && word.text.length <= 5 ? Math.min(1, Math.sqrt(word.rate * 12)) : 0;
const isEdge = (word?: Word): boolean => !word?.isWord;
const contentOf = ({ inside }: Facts): Tie[] =>
  inside.filter(({ word }) => word.isWord && smallness(word) < 0.5);
const rarest = (words: readonly Word[]): number => Math.log(1 + Math.min(...words.map(({ count }) => count)));

type Feature = (facts: Facts) => number | boolean;

function ofEdge(name: 'first' | 'last' | 'before' | 'after'): Record<string, Feature> {
  const of =
    (value: (tie: Tie) => number | boolean): Feature =>
    (facts) =>
      facts[name] ? value(facts[name]) : 0;
  return {
    [`${name}.from`]: of(({ from }) => from),
    [`${name}.to`]: of(({ to }) => Math.min(1, to)),
    [`${name}.rest`]: of(({ fromRest, toRest }) => fromRest + Math.min(1, toRest)),
    [`${name}.support`]: of(({ support }) => support),
    [`${name}.supportRest`]: of(({ supportRest }) => supportRest),
    [`${name}.small`]: of(({ word }) => smallness(word)),
    [`${name}.idle`]: of(({ word }) => word.idle),
    [`${name}.capital`]: of(({ capital }) => capital),
    [`${name}.length`]: of(({ word }) => Math.log(word.text.length)),
    [`${name}.rate`]: of(({ word }) => Math.log1p(1000 * word.rate) / 3),
  };
}

const FEATURES: Record<string, Feature> = {
  from: ({ inside }) => sum(inside, ({ from }) => log(from)) / 2,
  meanFrom: ({ inside }) => mean(inside.map(({ from }) => from)),
  leftOut: ({ outside }) => sum(outside, ({ from }) => from),
  leftOutSupported: ({ outside }) =>
    sum(outside, ({ from, to, support }) => Math.min(1, from + to) * support),
  reach: ({ reach }) => mean(reach),
  leastReach: ({ reach }) => log(Math.min(...reach)),
  covers: ({ support }) => support.covers,
  leastSupport: ({ supports }) => Math.min(...supports),
  isCovered: ({ support }) => support.isCovered,
  foreign: (facts) => sum(contentOf(facts), ({ support, supportRest }) => Math.max(0, supportRest - support)),
  taken: (facts) => sum(contentOf(facts), ({ toRest }) => Math.min(1, toRest)),
  unexplained: (facts) =>
    contentOf(facts).filter(({ support, from, to }) => support + from + to < 0.3).length,
  words: ({ inside }) => inside.length,
  termWords: ({ term }) => term.length,
  extraContent: (facts) => contentOf(facts).length - facts.supports.length,
  otherContent: (facts) => Math.abs(contentOf(facts).length - facts.supports.length),
  capitals: ({ inside }) => inside.filter(({ capital }) => capital).length,
  marks: ({ inside }) => inside.filter(({ word }) => !word.isWord && !JOINS.test(word.text)).length,
  cutsWord: ({ cutsWord }) => cutsWord,
  edgeBefore: ({ before }) => isEdge(before?.word),
  edgeAfter: ({ after }) => isEdge(after?.word),
  sameEdges: ({ before, after, sourceBefore, sourceAfter }) =>
    Number(isEdge(before?.word) === isEdge(sourceBefore)) +
    Number(isEdge(after?.word) === isEdge(sourceAfter)),
  smallBeforeBoth: ({ before, sourceBefore }) => smallness(before?.word) * smallness(sourceBefore),
  smallAfterBoth: ({ after, sourceAfter }) => smallness(after?.word) * smallness(sourceAfter),
  smallFirstAlone: ({ first, term }) => smallness(first.word) * (1 - smallness(term[0])),
  smallLastAlone: ({ last, term }) => smallness(last.word) * (1 - smallness(term.at(-1))),
  anchors: ({ anchors }) => anchors,
  stretch: ({ stretch }) => stretch,
  distortion: ({ stretch }) => Math.abs(stretch),
  drift: ({ drift }) => drift,
  numbers: ({ text, termText }) => numbersIn(text) !== numbersIn(termText),
  likeTerm: ({ likeTerm }) => likeTerm,
  likeExpected: ({ likeExpected }) => likeExpected,
  expected: ({ expected }) => Math.sqrt(expected),
  commoner: ({ inside, term }) => rarest(inside.map(({ word }) => word)) - rarest(term),
  otherRarity: ({ inside, term }) => Math.abs(rarest(inside.map(({ word }) => word)) - rarest(term)),
  elsewhere: ({ elsewhere }) => elsewhere ?? 0,
  nowhereElse: ({ elsewhere }) => elsewhere === 0,
  ...ofEdge('first'),
  ...ofEdge('last'),
  ...ofEdge('before'),
  ...ofEdge('after'),
};

export const SPAN_FEATURES = Object.keys(FEATURES);
const ALL = Object.values(FEATURES);

export function lettersOf(text: string): number[] {
  return letterPairs(soundKey(text.replace(/[\s-]/g, '')));
}

function tiesOf({ segment, start, end }: Occurrence): Tie[] {
  const { words, tokens, forward, backward, support } = segment;
  return words.target.map((word, j) => {
    const tie = { from: 0, fromRest: 0, to: 0, toRest: 0, support: 0, supportRest: 0 };
    words.source.forEach((other, i) => {
      const [isOwn, borne] = [i >= start && i < end, support[i][j] * (1 - smallness(other) / 2)];
      tie[isOwn ? 'from' : 'fromRest'] += forward[i][j];
      tie[isOwn ? 'to' : 'toRest'] += backward[i][j];
      const name = isOwn ? 'support' : 'supportRest';
      tie[name] = Math.max(tie[name], borne);
    });
    return { ...tie, word, capital: j > 0 && /^\p{Lu}/u.test(tokens.target[j].text) };
  });
}

/** Those that hold most of what goes with the term, and least of the rest. */
function promisingRuns(ties: readonly Tie[], termWords: number): Run[] {
  const longest = 2 * termWords + EXTRA_WORDS * (isUnspaced(ties[0].word.text) ? 3 : 1);
  const runs: (Run & { promise: number })[] = [];
  ties.forEach((tie, start) => {
    let promise = 0;
    for (let end = start + 1; tie.word.isWord && end <= Math.min(ties.length, start + longest); end++) {
      const { word, from, to, support, supportRest, fromRest } = ties[end - 1];
      promise += from + Math.min(1, to) + support - 0.25 - 0.3 * (fromRest + supportRest);
      if (word.isWord) runs.push({ start, end, promise });
    }
  });
  return highest(runs, ({ promise }) => promise, MOST_SPANS);
}

export function spansOf(occurrence: Occurrence, background: Background): { spans: Span[]; rows: number[][] } {
  const { segment, start: from, end: until } = occurrence;
  const { words, tokens, forward, backward, support } = segment;
  const [ties, term] = [tiesOf(occurrence), words.source.slice(from, until)];
  const termText = segment.source.slice(tokens.source[from].start, tokens.source[until - 1].end);
  const termLetters = lettersOf(fold(termText));
  const places = [...term.keys()].map((at) => from + at).filter((i) => words.source[i].isWord);
  const telling = places.filter((i) => smallness(words.source[i]) < 0.5);
  const content = telling.length > 0 ? telling : places;
  const rest = [...words.source.keys()].filter(
    (i) => (i < from || i >= until) && words.source[i].isWord && smallness(words.source[i]) < 0.5,
  );
  // A segment that is little more than the term is given the benefit of the doubt.
  const fidelity = (sum(rest, (i) => Math.max(...support[i])) + 0.5) / (rest.length + 1);
  const linked = (i: number, j: number): number => ((forward[i]?.[j] ?? 0) + (backward[i]?.[j] ?? 0)) / 2;
  const isJoint = (at: number): boolean =>
    JOINS.test(words.target[at]?.text ?? '') &&
    tokens.target[at - 1]?.end === tokens.target[at].start &&
    tokens.target[at + 1]?.start === tokens.target[at].end;

  const all = promisingRuns(ties, term.length).map(({ start, end }): Facts => {
    const text = segment.target.slice(tokens.target[start].start, tokens.target[end - 1].end);
    const [folded, inside] = [fold(text), ties.slice(start, end)];
    const [key, letters] = [background.keyOf(folded), lettersOf(folded)];
    const supports = content.map((i) => Math.max(...support[i].subarray(start, end)));
    const own = inside.filter(({ word }) => word.isWord && smallness(word) < 0.5);
    return {
      ...{ start, end, text, key, inside, term, termText, supports },
      support: {
        covers: mean(supports),
        isCovered: own.length > 0 ? mean(own.map((tie) => tie.support)) : 0,
        isShared: Math.max(
          0,
          ...own.map(({ toRest, supportRest }) => Math.min(1, toRest) * Math.sqrt(supportRest)),
        ),
        fidelity,
      },
      first: ties[start],
      last: ties[end - 1],
      before: ties[start - 1],
      after: ties[end],
      outside: ties.toSpliced(start, end - start),
      reach: content.map((i) => backward[i].subarray(start, end).reduce((total, share) => total + share)),
      sourceBefore: words.source[from - 1],
      sourceAfter: words.source[until],
      anchors: linked(from - 1, start - 1) + linked(until, end),
      cutsWord: (isJoint(start - 1) && words.target[start - 1].text !== "'") || isJoint(end),
      stretch: Math.log(
        (text.length + 2) / ((termText.length * segment.target.length) / segment.source.length + 2),
      ),
      drift: Math.abs((start + end) / ties.length - (from + until) / words.source.length) / 2,
      likeTerm: spellingSimilarity(letters, termLetters),
      likeExpected: Math.max(
        0,
        ...background.expected.map((each) => spellingSimilarity(letters, each.letters)),
      ),
      expected: sum(background.expected, (each) => (each.key === key ? each.share : 0)),
      elsewhere: background.elsewhere(key, occurrence),
    };
  });
  return {
    spans: all.map(({ start, end, text, key, support }) => ({ start, end, text, key, support })),
    rows: all.map((facts) => ALL.map((feature) => Number(feature(facts)))),
  };
}
