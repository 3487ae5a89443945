/**
 * The entries most like a term, as a guide to its wording. A term base is not of one voice: one chapter says
 * "disease" and another "disorder", and the nearest entries tell which one the term belongs to.
 */
import { K } from '../knobs.ts';
import type { Segment } from '../proposal.ts';
import { hashText, mix } from '../text/hash.ts';
import { PairIndex } from '../text/pair-index.ts';
import { increment } from '../text/tally.ts';
import { isWord, tokenise } from '../text/tokens.ts';

const NEIGHBOURS = K('nn', 12);
/** A neighbour counts by this power of its similarity, so that the nearest speak loudest. */
const SHARPNESS = K('nnSharp', 3);
/** Words are compared by their first and last letters, which finds other forms and the heads of compounds. */
const KEY_LETTERS = 6;
/** A key of more entries than this says little, and would take most of the time. */
const MOST_POSTINGS = 3000;

export interface Neighbourhood {
  keys: PairIndex;
  /** The entries with key k are postings[firstPosting[k]] up to postings[firstPosting[k + 1]]. */
  firstPosting: Int32Array;
  postings: Int32Array;
  norms: Float32Array;
  /** The hashes of each entry's target words, likewise. */
  firstWord: Int32Array;
  words: Int32Array;
}

/** What the nearest entries say for a candidate. */
export interface Likeness {
  /** How many of its words, word pairs and word triples they hold, each by how many of them hold it. */
  grams: number[];
  /** How many of its words none of them holds, and how much of what they agree on it lacks. */
  foreign: number;
  lacking: number;
}

function keysOf(source: string): number[] {
  const keys = new Set<number>();
  let previous = 0;
  for (const { text } of tokenise(source)) {
    const start = hashText(text, 0, KEY_LETTERS);
    if (isWord(text)) keys.add(start).add(mix(hashText(text, text.length - KEY_LETTERS - 1), 1));
    keys.add(mix(previous, start));
    previous = start;
  }
  return [...keys];
}

/** The pairs are folded. */
export function learnNeighbourhood(pairs: readonly Segment[]): Neighbourhood {
  const keys = new PairIndex(1024);
  const entries = pairs.map(({ source }) => keysOf(source).map((key) => keys.add(key, 0)));
  const firstPosting = new Int32Array(keys.size + 1);
  for (const entry of entries) for (const key of entry) firstPosting[key + 1]++;
  const norms = Float32Array.from(entries, (entry) =>
    Math.sqrt(entry.reduce((sum, key) => sum + weightOf(firstPosting[key + 1], pairs.length), 0)),
  );
  for (let key = 0; key < keys.size; key++) firstPosting[key + 1] += firstPosting[key];
  const [postings, next] = [new Int32Array(firstPosting[keys.size]), firstPosting.slice()];
  entries.forEach((entry, at) => entry.forEach((key) => (postings[next[key]++] = at)));

  const [firstWord, words] = [new Int32Array(pairs.length + 1), [] as number[]];
  pairs.forEach(
    ({ target }, at) =>
      (firstWord[at + 1] = words.push(...tokenise(target).map(({ text }) => hashText(text)))),
  );
  return { keys, firstPosting, postings, norms, firstWord, words: Int32Array.from(words) };
}

function weightOf(entries: number, all: number): number {
  return Math.log((all + 2) / (entries + 1)) ** 1.5;
}

let overlaps = new Float32Array(0);

function nearest(
  { keys, firstPosting, postings, norms }: Neighbourhood,
  term: string,
): [entry: number, similarity: number][] {
  if (overlaps.length < norms.length) overlaps = new Float32Array(norms.length);
  const met: number[] = [];
  let norm = 1e-9;
  for (const hash of keysOf(term)) {
    const key = keys.find(hash, 0);
    const entries = key < 0 ? 0 : firstPosting[key + 1] - firstPosting[key];
    const weight = weightOf(entries, norms.length);
    norm += weight;
    if (entries === 0 || entries > MOST_POSTINGS) continue;
    for (let at = firstPosting[key]; at < firstPosting[key + 1]; at++) {
      if (overlaps[postings[at]] === 0) met.push(postings[at]);
      overlaps[postings[at]] += weight;
    }
  }
  const best: [number, number][] = [];
  for (const entry of met) {
    const similarity = overlaps[entry] / norms[entry] / Math.sqrt(norm);
    overlaps[entry] = 0;
    let place = best.length;
    while (place > 0 && best[place - 1][1] < similarity) place--;
    if (place < NEIGHBOURS && best.splice(place, 0, [entry, similarity]) && best.length > NEIGHBOURS)
      best.pop();
  }
  return best;
}

/** The words, the pairs and the triples of a text, with its edges. */
function gramsOf(words: readonly number[]): number[][] {
  const pairs = [...words, 0].map((word, at) => mix(at > 0 ? words[at - 1] : 0, word));
  return [[...words], pairs, pairs.slice(1).map((pair, at) => mix(pair, at > 0 ? words[at - 1] : 0))];
}

export function likenessTo(
  neighbourhood: Neighbourhood,
  term: string,
): { closest: number; of: (words: readonly { text: string }[]) => Likeness } {
  const found = nearest(neighbourhood, term);
  const total = found.reduce((sum, [, similarity]) => sum + similarity ** SHARPNESS, 0.01);
  const [shares, wordShares] = [new Map<number, number>(), new Map<number, number>()];
  for (const [entry, similarity] of found) {
    const grams = gramsOf([
      ...neighbourhood.words.subarray(neighbourhood.firstWord[entry], neighbourhood.firstWord[entry + 1]),
    ]);
    for (const gram of new Set(grams.flat())) increment(shares, gram, similarity ** SHARPNESS / total);
    for (const word of grams[0]) wordShares.set(word, shares.get(word) ?? 0);
  }
  const agreed = [...wordShares.values()].reduce((sum, share) => sum + share ** 2, 0);
  return {
    closest: found.at(0)?.[1] ?? 0,
    of: (words) => {
      const grams = gramsOf(words.map(({ text }) => hashText(text)));
      return {
        grams: grams.map(
          (ofLength) => ofLength.reduce((sum, gram) => sum + Math.log(0.1 + (shares.get(gram) ?? 0)), 0) / 2,
        ),
        foreign: grams[0].filter((word) => !shares.has(word)).length,
        lacking: grams[0].reduce(
          (left, word, at) => (grams[0].indexOf(word) < at ? left : left - (shares.get(word) ?? 0) ** 2),
          agreed,
        ),
      };
    },
  };
}
