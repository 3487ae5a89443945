/**
 * Word alignment. Two directional models are trained to agree (Liang, Taskar and Klein), first without regard to
 * position and then with. Words share evidence with their stems, and similar spelling is a prior.
 */
import { PairIndex } from '../../text/pair-index.ts';
import { letterPairs, spellingSimilarity } from '../../text/similarity.ts';
import { countsOf, stemsOf, type Side } from './corpus.ts';
import { Positions } from './positions.ts';

/** What a direction counts without the other's consent. With none, a word could never claim two others. */
const OWN_VOICE = 0.3;

/** More rounds of either kind gain nothing. */
const UNORDERED_ROUNDS = 2;
const ORDERED_ROUNDS = 2;
/** The prior for two words is 1 + this × their spelling similarity to the fourth power, which chance hardly moves. */
const SPELLING_PRIOR = 30;
/** How many observations the stems' evidence counts for. */
const STEM_WEIGHT = 3;
/** Added to every word's total, so that a rare word cannot claim all that stands beside it. */
const RARITY_PENALTY = 1;
/** The least mean of the two directions' posteriors that makes a link. */
const LEAST_POSTERIOR = 0.45;

/** A link is a source position and a target position in one number. */
export const linkOf = (source: number, target: number): number => (source << 8) | target;
export const sourceOfLink = (link: number): number => link >> 8;
export const targetOfLink = (link: number): number => link & 0xff;

export interface Alignment {
  /** Per sentence. */
  links: number[][];
  /** Per sentence and word: the position on the other side that the word most likely comes from, or -1. */
  origins: { source: number[][]; target: number[][] };
}

/** The probability of an output word given an input word, for every pair of words that meet. */
class Direction {
  readonly positions = new Positions();
  readonly likelihoods: Float32Array;
  readonly counts: Float32Array;
  readonly unaligned: Float32Array;
  readonly unalignedCounts: Float32Array;
  private readonly inputs: { ofPair: Int32Array; stems: number[] };
  private readonly outputs: Int32Array;
  private readonly shareOfStem: number[];

  constructor(
    pairs: number,
    inputs: Int32Array,
    inputStems: number[],
    outputs: Int32Array,
    output: Side,
    outputStems: number[],
  ) {
    this.inputs = { ofPair: inputs, stems: inputStems };
    this.outputs = outputs;
    this.likelihoods = new Float32Array(pairs);
    this.counts = new Float32Array(pairs);
    this.unaligned = new Float32Array(outputStems.length);
    const counts = countsOf(output);
    this.unalignedCounts = Float32Array.from(counts);
    const stemCounts = new Int32Array(outputStems.length);
    outputStems.forEach((stem, word) => (stemCounts[stem] += counts[word]));
    this.shareOfStem = outputStems.map((stem, word) => counts[word] / stemCounts[stem]);
  }

  /** Turns the counts into probabilities, and clears them. */
  estimate(stemPairs: Int32Array, priors: Float32Array): void {
    const { counts } = this;
    const { ofPair, stems } = this.inputs;
    const [totals, stemTotals] = [new Float32Array(stems.length), new Float32Array(stems.length)];
    const stemCounts = new Float32Array(counts.length);
    for (let pair = 0; pair < counts.length; pair++) {
      totals[ofPair[pair]] += counts[pair];
      stemTotals[stems[ofPair[pair]]] += counts[pair];
      stemCounts[stemPairs[pair]] += counts[pair];
    }
    for (let pair = 0; pair < counts.length; pair++) {
      const input = ofPair[pair];
      const byStem =
        (stemCounts[stemPairs[pair]] / (stemTotals[stems[input]] + RARITY_PENALTY)) *
        this.shareOfStem[this.outputs[pair]];
      this.likelihoods[pair] =
        priors[pair] *
        ((counts[pair] + STEM_WEIGHT * byStem) / (totals[input] + STEM_WEIGHT + RARITY_PENALTY) + 1e-8);
    }
    const total = this.unalignedCounts.reduce((sum, count) => sum + count, 1);
    this.unalignedCounts.forEach((count, word) => (this.unaligned[word] = count / total + 1e-7));
    this.unalignedCounts.fill(0);
    counts.fill(0);
  }
}

/** Numbers the word pairs that meet, and lists them sentence by sentence, row by source word. */
function meetingsOf(source: Side, target: Side): { pairs: PairIndex; cells: Int32Array } {
  const pairs = new PairIndex(1024);
  const cells = new Int32Array(
    source.sentences.reduce((sum, { length }, at) => sum + length * target.sentences[at].length, 0),
  );
  let cell = 0;
  source.sentences.forEach((words, at) => {
    for (const word of words)
      for (const other of target.sentences[at]) cells[cell++] = pairs.add(word, other);
  });
  return { pairs, cells };
}

export function align(source: Side, target: Side, pulse: () => void): Alignment {
  const { pairs, cells } = meetingsOf(source, target);
  const [sourceStems, targetStems] = [stemsOf(source).stemOfWord, stemsOf(target).stemOfWord];
  const [sourceLetters, targetLetters] = [source, target].map((side) =>
    side.vocabulary.words.map(letterPairs),
  );
  const [stemIndex, stemPairs, priors] = [
    new PairIndex(1024),
    new Int32Array(pairs.size),
    new Float32Array(pairs.size),
  ];
  for (let pair = 0; pair < pairs.size; pair++) {
    const [word, other] = [pairs.firsts[pair], pairs.seconds[pair]];
    stemPairs[pair] = stemIndex.add(sourceStems[word], targetStems[other]);
    priors[pair] = 1 + SPELLING_PRIOR * spellingSimilarity(sourceLetters[word], targetLetters[other]) ** 4;
  }
  const forward = new Direction(pairs.size, pairs.firsts, sourceStems, pairs.seconds, target, targetStems);
  const backward = new Direction(pairs.size, pairs.seconds, targetStems, pairs.firsts, source, sourceStems);
  for (const pair of cells) backward.counts[pair] = ++forward.counts[pair];

  const alignment: Alignment = { links: [], origins: { source: [], target: [] } };
  const [ahead, back] = [forward.positions.cells, backward.positions.cells];
  const rounds = UNORDERED_ROUNDS + ORDERED_ROUNDS;
  for (let round = 1; round <= rounds; round++) {
    pulse();
    for (const direction of [forward, backward]) {
      direction.estimate(stemPairs, priors);
      if (round > UNORDERED_ROUNDS) direction.positions.adoptJumps();
    }
    for (let sentence = 0, first = 0; sentence < source.sentences.length; sentence++) {
      const words = source.sentences[sentence];
      const others = target.sentences[sentence];
      const height = words.length;
      const width = others.length;
      for (let i = 0; i < height; i++) {
        for (let j = 0; j < width; j++) {
          ahead[j * (height + 1) + i] = forward.likelihoods[cells[first + i * width + j]];
          back[i * (width + 1) + j] = backward.likelihoods[cells[first + i * width + j]];
        }
        back[i * (width + 1) + width] = backward.unaligned[words[i]];
      }
      for (let j = 0; j < width; j++) ahead[j * (height + 1) + height] = forward.unaligned[others[j]];
      forward.positions.infer(height, width);
      backward.positions.infer(width, height);

      const links: number[] | undefined = round === rounds ? [] : undefined;
      for (let i = 0; i < height; i++) {
        for (let j = 0; j < width; j++) {
          const there = ahead[j * (height + 1) + i];
          const again = back[i * (width + 1) + j];
          const pair = cells[first++];
          forward.counts[pair] += there * (again + OWN_VOICE);
          backward.counts[pair] += again * (there + OWN_VOICE);
          if (links && there + again >= 2 * LEAST_POSTERIOR) links.push(linkOf(i, j));
        }
        backward.unalignedCounts[words[i]] += back[i * (width + 1) + width];
      }
      for (let j = 0; j < width; j++) forward.unalignedCounts[others[j]] += ahead[j * (height + 1) + height];
      if (!links) continue;
      alignment.links.push(links);
      alignment.origins.source.push(words.map((_, i) => backward.positions.likeliest(width, i)));
      alignment.origins.target.push(others.map((_, j) => forward.positions.likeliest(height, j)));
    }
  }
  return alignment;
}
