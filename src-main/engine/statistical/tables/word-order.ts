/** For any two source words: do their translations keep their order, or swap? (Tromble and Eisner) */
import { ChoiceExamples, type ChoiceModel } from '../../text/choice-model.ts';
import { mix, slotted } from '../../text/hash.ts';
import { sourceOfLink, targetOfLink } from '../aligning/alignment.ts';
import { traitsAt, type Traits } from './traits.ts';

/** Words further apart than this are too many to learn from, and say little more. */
const FARTHEST = 12;
/** Bounds the time and memory that a large corpus takes. */
const MOST_EXAMPLES = 150_000;

/** Distant pairs are many and say much the same, so each counts for less, by this power of the distance. */
const DECAY = 0.7;

function featuresOf(sentence: readonly Traits[], i: number, j: number): number[] {
  const [a, b] = [sentence[i], sentence[j]];
  const gap = Math.min(j - i, 4);
  const near = Math.min(gap, 2);
  const [beforeA, afterA] = [traitsAt(sentence, i - 1), sentence[i + 1]];
  const [beforeB, afterB] = [sentence[j - 1], traitsAt(sentence, j + 1)];
  const edges = (i === 0 ? 1 : 0) + (j === sentence.length - 1 ? 2 : 0);
  const features = slotted([
    mix(gap, edges),
    a.word,
    b.word,
    mix(a.word, gap * 4 + edges),
    mix(b.word, gap * 4 + edges),
    mix(a.word, b.word),
    mix(a.longEnding, near),
    mix(b.longEnding, near),
    mix(mix(a.kind, b.kind), near),
    mix(mix(a.shortEnding, b.shortEnding), near),
    mix(mix(a.word, afterA.kind), near),
    mix(mix(b.word, beforeB.kind), near),
    mix(a.kind, beforeA.kind),
    mix(b.kind, afterB.kind),
    mix(beforeA.word, near),
    mix(afterB.word, near),
  ]);
  for (let between = i + 1; between < j; between++) {
    const { kind } = sentence[between];
    features.push(
      mix(kind, -1),
      mix(mix(kind, between === i + 1 ? a.kind : b.kind), between === i + 1 ? -2 : -3),
    );
  }
  return features;
}

/** Where each source word's translation stands. An unaligned word goes with the next aligned one. */
function targetPlaces(length: number, links: readonly number[]): number[] {
  const [sums, counts] = [new Array<number>(length).fill(0), new Array<number>(length).fill(0)];
  for (const link of links) {
    sums[sourceOfLink(link)] += targetOfLink(link);
    counts[sourceOfLink(link)]++;
  }
  return sums.map((sum, at) => (counts[at] > 0 ? sum / counts[at] : NaN));
}

export function learnWordOrder(sentences: readonly Traits[][], alignment: readonly number[][]): ChoiceModel {
  const examples = new ChoiceExamples();
  const all = sentences.reduce((sum, { length }) => sum + length * Math.min(FARTHEST, (length - 1) / 2), 0);
  sentences.forEach((sentence, at) => {
    const places = targetPlaces(sentence.length, alignment[at]);
    for (let i = places.length - 2; i >= 0; i--)
      if (Number.isNaN(places[i])) places[i] = places[i + 1] - 0.01;
    for (let i = 0; i < sentence.length; i++) {
      for (let j = i + 1; j < Math.min(sentence.length, i + FARTHEST + 1); j++) {
        const differ = Math.abs(places[i] - places[j]) > 0;
        if (differ && mix(at, i * 256 + j) % all < MOST_EXAMPLES)
          examples.add(featuresOf(sentence, i, j), places[i] > places[j] ? 1 : 0, 2);
      }
    }
  });
  return examples.fit({ epochs: 3, rate: 0.05, bits: 18 });
}

/** At [a × length + b]: the log probability that a is translated before b, less that of the likelier order. */
export function orderScores(model: ChoiceModel, sentence: readonly Traits[]): Float64Array {
  const { length } = sentence;
  const [scores, shares] = [new Float64Array(length * length), new Float64Array(2)];
  for (let i = 0; i < length; i++) {
    for (let j = i + 1; j < Math.min(length, i + FARTHEST + 1); j++) {
      const features = featuresOf(sentence, i, j);
      model.predict(features, 0, features.length, 2, shares);

      const odds = Math.log((shares[0] + 1e-3) / (shares[1] + 1e-3)) / (j - i) ** DECAY;
      scores[i * length + j] = Math.min(0, odds);
      scores[j * length + i] = Math.min(0, -odds);
    }
  }
  return scores;
}
