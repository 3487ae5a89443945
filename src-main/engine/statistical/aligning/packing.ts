/**
 * Word packing (Ma, Stroppa and Way): neighbours that reliably translate one word become one word, the corpus
 * is aligned again, and the links are spread back over the original words.
 */
import { append, increment } from '../../text/tally.ts';
import { Vocabulary } from '../../text/vocabulary.ts';
import { align, linkOf, sourceOfLink, targetOfLink, type Alignment } from './alignment.ts';
import type { Corpus, Side } from './corpus.ts';

const LONGEST_GROUP = 4;
/** The paper's two thresholds: how often the group and the word meet, and in what share of those they align. */
const LEAST_MEETINGS = 3;
const LEAST_CONFIDENCE = 0.6;

interface Group {
  words: number[];
  aligned: number;
  met: number;
}

interface Packed extends Side {
  /** Per sentence: where each packed word starts in the original, and where the last one ends. */
  starts: number[][];
}

function positionOf(group: Group, sentence: readonly number[]): number {
  return sentence.findIndex((_, start) => group.words.every((word, at) => sentence[start + at] === word));
}

/** Per word of the other side: the runs of neighbours that it was aligned with. */
function groupsOf(side: Side, other: Side, origins: readonly number[][]): Map<number, Group[]> {
  const runs = new Map<string, number>();
  origins.forEach((origin, sentence) => {
    for (let start = 0, end = 1; start < origin.length; start = end++) {
      while (end < origin.length && origin[end] === origin[start]) end++;
      if (origin[start] < 0 || end - start < 2 || end - start > LONGEST_GROUP) continue;
      increment(
        runs,
        [other.sentences[sentence][origin[start]], ...side.sentences[sentence].slice(start, end)].join(),
      );
    }
  });
  const groups = new Map<number, Group[]>();
  for (const [run, aligned] of runs) {
    const [partner, ...words] = run.split(',').map(Number);
    if (aligned >= LEAST_MEETINGS * LEAST_CONFIDENCE) append(groups, partner, { words, aligned, met: 0 });
  }
  return groups;
}

function pack(side: Side, other: Side, origins: readonly number[][]): Packed {
  const groups = groupsOf(side, other, origins);
  const present = side.sentences.map((sentence, at) =>
    other.sentences[at]
      .flatMap((partner) => groups.get(partner) ?? [])
      .filter((group) => positionOf(group, sentence) >= 0),
  );
  for (const found of present) for (const group of found) group.met++;

  const vocabulary = new Vocabulary(side.vocabulary.words);
  const packed: Packed = { vocabulary, sentences: [], starts: [] };
  side.sentences.forEach((sentence, at) => {
    const lengths = sentence.map(() => 1);
    const reliable = present[at].filter(
      ({ aligned, met }) => met >= LEAST_MEETINGS && aligned >= LEAST_CONFIDENCE * met,
    );
    for (const group of reliable.sort((a, b) => b.aligned / b.met - a.aligned / a.met)) {
      const start = positionOf(group, sentence);
      const end = start + group.words.length;
      if (lengths.slice(start, end).every((length) => length === 1))
        lengths.fill(0, start, end)[start] = end - start;
    }
    const starts = [...lengths.keys()].filter((start) => lengths[start] > 0);
    const textOf = (start: number): string =>
      sentence
        .slice(start, start + lengths[start])
        .map((word) => vocabulary.words[word])
        .join(' ');
    packed.sentences.push(
      starts.map((start) => (lengths[start] === 1 ? sentence[start] : vocabulary.add(textOf(start)))),
    );
    packed.starts.push([...starts, sentence.length]);
  });
  return packed;
}

export function realignPacked(corpus: Corpus, { origins }: Alignment, pulse: () => void): number[][] {
  const source = pack(corpus.source, corpus.target, origins.source);
  const target = pack(corpus.target, corpus.source, origins.target);
  return align(source, target, pulse).links.map((links, sentence) => {
    const [rows, columns] = [source.starts[sentence], target.starts[sentence]];
    const spread: number[] = [];
    for (const link of links) {
      const [row, column] = [sourceOfLink(link), targetOfLink(link)];
      for (let i = rows[row]; i < rows[row + 1]; i++) {
        for (let j = columns[column]; j < columns[column + 1]; j++) spread.push(linkOf(i, j));
      }
    }
    return spread;
  });
}
