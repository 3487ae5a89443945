/**
 * Translation spotting: finds what stands for a term in the translations of the segments that hold it. Each segment
 * shares one vote among its runs of words, and the votes for a wording are added up.
 */
import { memoised, oneFor } from '../../core/memoise.ts';
import { WordForms } from '../matching/terms/word-forms.ts';
import type { MemoryEvidence, Segment } from '../proposal.ts';
import { softmax } from '../text/choice-model.ts';
import { fold, searchKey } from '../text/fold.ts';
import { rowsOf } from '../text/softmax.ts';
import { append } from '../text/tally.ts';
import { isWord, tokenise, wordsIn } from '../text/tokens.ts';
import { scorerOf } from '../text/trees.ts';
import type { Affinities } from './affinities.ts';
import { type AlignedSegment, alignSegment } from './soft-alignment.ts';
import { SPAN_WEIGHTS } from './span-weights.ts';
import { type Background, lettersOf, type Occurrence, type Span, SPAN_FEATURES, spansOf } from './spans.ts';

/** One segment's vote for one run of its words. */
export interface Vote extends Span {
  occurrence: Occurrence;
  share: number;
}

/** All the votes for one wording, the surest first. */
export interface Spot {
  votes: Vote[];
  /** Of all the segments' votes together. */
  share: number;
}

export interface Expectation {
  /** Folded. */
  text: string;
  share: number;
}

/** More segments than this seldom change the outcome. */
const MOST_SEGMENTS = 10;
const MOST_SPOTS = 6;
const LEAST_SHARE = 0.005;
const MOST_KEPT = 50_000;

const score = scorerOf(SPAN_WEIGHTS, SPAN_FEATURES);

/** The first place where the term's words stand in a row, whatever their case, their accents or the marks between. */
function findIn(segment: AlignedSegment, term: string): Occurrence | undefined {
  const wanted = wordsIn(term).filter(isWord).map(searchKey);
  const { source } = segment.words;
  const places = [...source.keys()].filter((at) => source[at].isWord);
  const first = places.findIndex((_, at) =>
    wanted.every(
      (word, nth) => at + nth < places.length && searchKey(source[places[at + nth]].text) === word,
    ),
  );
  if (first < 0 || wanted.length === 0) return undefined;
  return { segment, start: places[first], end: places[first + wanted.length - 1] + 1 };
}

export function evidenceOf({ occurrence, start, end }: Vote): MemoryEvidence {
  const { source, target, reference, tokens } = occurrence.segment;
  return {
    kind: 'memory',
    source,
    target,
    ...(reference !== undefined && { reference }),
    sourceMarks: [[tokens.source[occurrence.start].start, tokens.source[occurrence.end - 1].end]],
    targetMarks: [[tokens.target[start].start, tokens.target[end - 1].end]],
  };
}

export class Spotter {
  private readonly affinities: Affinities;
  /** Of the target language. */
  readonly forms: WordForms;
  /** The same for all forms of a folded wording. */
  readonly keyOf = memoised(
    (text) =>
      tokenise(text)
        .flatMap((token) => (isWord(token.text) ? this.forms.stemOf(token.text) : []))
        .join(' '),
    MOST_KEPT,
  );
  private readonly keysIn = oneFor(
    ({ words }: AlignedSegment) =>
      ` ${words.target.flatMap((word) => (word.isWord ? this.forms.stemOf(word.text) : [])).join(' ')} `,
  );
  readonly align = oneFor((segment: Segment) => alignSegment(segment, this.affinities));

  constructor(affinities: Affinities, language?: string) {
    this.affinities = affinities;
    this.forms = new WordForms(language);
  }

  /** In the shortest segments a translation is easiest to pick out. The term base's own set the wording, if it has any. */
  occurrencesOf(term: string, segments: readonly Segment[]): Occurrence[] {
    const found: Occurrence[] = [];
    const own = segments.filter(({ reference }) => reference === undefined);
    for (const segment of (own.length > 0 ? own : segments).toSorted(
      (a, b) => a.source.length - b.source.length,
    )) {
      const aligned =
        found.length < MOST_SEGMENTS && segment.source !== segment.target && this.align(segment);
      const occurrence = aligned && findIn(aligned, term);
      if (occurrence) found.push(occurrence);
    }
    return found;
  }

  /** Per occurrence: the runs that it can vote for, with their features end to end. */
  describe(
    occurrences: readonly Occurrence[],
    expected: readonly Expectation[],
  ): { spans: Span[]; rows: Float32Array }[] {
    const background: Background = {
      expected: expected.map(({ text, share }) => ({
        letters: lettersOf(text),
        key: this.keyOf(text),
        share,
      })),
      keyOf: this.keyOf,
      elsewhere: (key, own) => {
        const others = occurrences.filter((other) => other !== own);
        const holding = others.filter(({ segment }) => this.keysIn(segment).includes(` ${key} `));
        return others.length > 0 ? holding.length / others.length : undefined;
      },
    };
    return occurrences.map((occurrence) => {
      const { spans, rows } = spansOf(occurrence, background);
      return { spans, rows: rowsOf(rows) };
    });
  }

  /** Best first. In a language with cases, all the forms of a wording count as one. */
  spot(occurrences: readonly Occurrence[], expected: readonly Expectation[] = []): Spot[] {
    const byWording = new Map<string, Vote[]>();
    this.describe(occurrences, expected).forEach(({ spans, rows }, at) => {
      softmax(score(rows)).forEach((share, place) => {
        const span = spans[place];
        if (share < LEAST_SHARE) return;
        const wording = this.forms.building.inflects ? fold(span.text) : span.key;
        append(byWording, wording, { ...span, occurrence: occurrences[at], share });
      });
    });
    return [...byWording.values()]
      .map((votes) => ({
        votes: votes.sort((a, b) => b.share - a.share),
        share: votes.reduce((sum, { share }) => sum + share, 0) / occurrences.length,
      }))
      .sort((a, b) => b.share - a.share)
      .slice(0, MOST_SPOTS);
  }
}
