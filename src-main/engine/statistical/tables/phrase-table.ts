/** The best translations of each source phrase, scored, in flat arrays. */
import type { PairIndex } from '../../text/pair-index.ts';
import { sourceOfLink, targetOfLink } from '../aligning/alignment.ts';
import type { Corpus } from '../aligning/corpus.ts';
import { linksBetween, unlinkedShare, type Lexicon } from './lexicon.ts';
import { COLUMN, extractPhrases, placeOf, type Extracted } from './phrase-extraction.ts';

const MOST_TRANSLATIONS = 16;
/** Taken off every count: a pair that was seen once is much less than certain. */
const DISCOUNT = 0.6;

/** The columns of a phrase's scores. All but the count are log probabilities; three orientations come last. */
export const SCORE = {
  count: 0,
  forward: 1,
  backward: 2,
  lexicalForward: 3,
  lexicalBackward: 4,
  orientation: 5,
  width: 8,
} as const;

export interface PhraseTable {
  /** A trie over source words. The translations of node n are the phrases from firstPhrase[n] up to firstPhrase[n + 1]. */
  sources: PairIndex;
  firstPhrase: Int32Array;
  firstUnit: Int32Array;
  units: Int32Array;
  /** Per unit: which word of the source phrase it translates, or -1. */
  anchors: Int8Array;
  scores: Float32Array;
  /** Per phrase: the first and the last concept that attest it. */
  concepts: Int32Array;
}

/** Per word of one sentence: its lexical weight, and for target words the source word it most clearly translates. */
export interface Weighed {
  source: number[];
  target: number[];
  anchors: number[];
}

export function weighLinks(
  lexicon: Lexicon,
  words: readonly number[],
  others: readonly number[],
  links: readonly number[],
): Weighed {
  const [source, target] = [words.map(() => 0), others.map(() => 0)];
  const [anchors, strengths] = [others.map(() => -1), others.map(() => 0)];
  for (const link of links) {
    const [i, j] = [sourceOfLink(link), targetOfLink(link)];
    const count = linksBetween(lexicon, words[i], others[j]);
    const [forward, backward] = [
      count / (lexicon.source.counts[words[i]] + 0.5),
      count / (lexicon.target.counts[others[j]] + 0.5),
    ];
    source[i] = Math.max(source[i], backward);
    target[j] = Math.max(target[j], forward);
    if (forward * backward > strengths[j]) [anchors[j], strengths[j]] = [i, forward * backward];
  }
  return {
    source: source.map((weight, at) => Math.log(weight || unlinkedShare(lexicon.source, words[at]) / 2)),
    target: target.map((weight, at) => Math.log(weight || unlinkedShare(lexicon.target, others[at]) / 2)),
    anchors,
  };
}

/** The ids of the pairs, grouped by source phrase, and where each group starts. */
function groupBySource({ sources, pairs }: Extracted): { order: Int32Array; starts: Int32Array } {
  const starts = new Int32Array(sources.size + 1);
  for (let pair = 0; pair < pairs.size; pair++) starts[pairs.firsts[pair] + 1]++;
  for (let node = 0; node < sources.size; node++) starts[node + 1] += starts[node];
  const [order, next] = [new Int32Array(pairs.size), starts.slice()];
  for (let pair = 0; pair < pairs.size; pair++) order[next[pairs.firsts[pair]]++] = pair;
  return { order, starts };
}

function sum(values: readonly number[], first: number, last: number): number {
  let total = 0;
  for (let at = first; at <= last; at++) total += values[at];
  return total;
}

export function learnPhraseTable(
  corpus: Corpus,
  alignment: readonly number[][],
  weighed: readonly Weighed[],
  longest: number,
): PhraseTable {
  const extracted = extractPhrases(corpus, alignment, longest);
  const { sources, targets, pairs, rows } = extracted;
  const [counts, sourceTotals, targetTotals] = [pairs, sources, targets].map(
    ({ size }) => new Int32Array(size),
  );
  const [lexical, orientations] = [new Float32Array(pairs.size), [1, 1, 1]];
  let allUnits = 0;
  for (let pair = 0; pair < pairs.size; pair++) {
    const row = pair * COLUMN.width;
    for (let kind = 0; kind < 3; kind++) {
      counts[pair] += rows[row + kind];
      orientations[kind] += rows[row + kind];
    }
    sourceTotals[pairs.firsts[pair]] += counts[pair];
    targetTotals[pairs.seconds[pair]] += counts[pair];
    const { first, last } = placeOf(rows[row + COLUMN.place]);
    lexical[pair] = sum(weighed[rows[row + COLUMN.sentence]].target, first, last);
    allUnits += last - first + 1;
  }

  const { order, starts } = groupBySource(extracted);
  const firstPhrase = new Int32Array(sources.size + 1);
  for (let node = 0; node < sources.size; node++) {
    firstPhrase[node + 1] = firstPhrase[node] + Math.min(MOST_TRANSLATIONS, starts[node + 1] - starts[node]);
  }
  const phrases = firstPhrase[sources.size];
  const [firstUnit, concepts] = [new Int32Array(phrases + 1), new Int32Array(2 * phrases)];
  const [units, anchors, scores] = [
    new Int32Array(allUnits),
    new Int8Array(allUnits),
    new Float32Array(phrases * SCORE.width),
  ];
  const allOrientations = sum(orientations, 0, 2);
  for (let node = 0; node < sources.size; node++) {
    if (starts[node + 1] - starts[node] > 1)
      order
        .subarray(starts[node], starts[node + 1])
        .sort((a, b) => counts[b] - counts[a] || lexical[b] - lexical[a]);
    for (let phrase = firstPhrase[node]; phrase < firstPhrase[node + 1]; phrase++) {
      const pair = order[starts[node] + phrase - firstPhrase[node]];
      const [row, at, count] = [pair * COLUMN.width, phrase * SCORE.width, counts[pair]];
      const sentence = rows[row + COLUMN.sentence];
      const { start, end, first, last } = placeOf(rows[row + COLUMN.place]);
      scores[at + SCORE.count] = count;
      scores[at + SCORE.forward] = Math.log((count - DISCOUNT) / sourceTotals[node]);
      scores[at + SCORE.backward] = Math.log((count - DISCOUNT) / targetTotals[pairs.seconds[pair]]);
      scores[at + SCORE.lexicalForward] = lexical[pair];
      scores[at + SCORE.lexicalBackward] = sum(weighed[sentence].source, start, end);
      for (let kind = 0; kind < 3; kind++) {
        scores[at + SCORE.orientation + kind] = Math.log(
          (rows[row + kind] + (1.5 * orientations[kind]) / allOrientations) / (count + 1.5),
        );
      }
      concepts[2 * phrase] = corpus.concepts[sentence];
      concepts[2 * phrase + 1] = corpus.concepts[rows[row + COLUMN.lastSentence]];
      let next = firstUnit[phrase];
      for (let place = first; place <= last; place++) {
        units[next] = corpus.units[sentence][place];
        anchors[next++] = Math.max(-1, weighed[sentence].anchors[place] - start);
      }
      firstUnit[phrase + 1] = next;
    }
  }
  const used = firstUnit[phrases];
  return {
    sources,
    firstPhrase,
    firstUnit,
    units: units.slice(0, used),
    anchors: anchors.slice(0, used),
    scores,
    concepts,
  };
}

/** Visits every phrase that translates a run of `words`, from `start` up to `end`. */
export function forEachPhrase(
  table: PhraseTable,
  words: readonly number[],
  visit: (start: number, end: number, phrase: number) => void,
): void {
  for (let start = 0; start < words.length; start++) {
    for (let end = start, node = -1; end < words.length; end++) {
      node = table.sources.find(node, words[end]);
      if (node < 0) break;
      for (let phrase = table.firstPhrase[node]; phrase < table.firstPhrase[node + 1]; phrase++)
        visit(start, end + 1, phrase);
    }
  }
}

export function unitsOf(table: PhraseTable, phrase: number): number[] {
  const units: number[] = [];
  for (let at = table.firstUnit[phrase]; at < table.firstUnit[phrase + 1]; at++) units.push(table.units[at]);
  return units;
}
