/** Cuts words into stems and affixes from one language alone, by minimum description length (as Morfessor does). */
import { K } from '../../knobs.ts';
import { increment } from '../../text/tally.ts';
import { cheapestCut, isCuttable, type Segmentation } from './segmentation.ts';

/** The price of spelling a new morph, in nats a letter. A higher one gives shorter morphs. */
const COST_PER_LETTER = K('morphLetter', 2);
/** A word this frequent is learned well enough whole. */
const FREQUENT = K('morphFrequent', 40);
const PASSES = 3;

export function learnMorphs(words: readonly string[], counts: ArrayLike<number>): Segmentation {
  const seen = new Map(words.map((word) => [word, [word]]));
  const uses = new Map(words.map((word) => [word, 1]));
  // Short words first: they are the parts that long ones are cut into.
  const cuttable = words
    .filter((word, id) => counts[id] < FREQUENT && isCuttable(word))
    .sort((a, b) => a.length - b.length);
  const base = Math.log(2 * words.length + 1);
  const costOf = (part: string): number => {
    const used = uses.get(part);
    return used ? base - Math.log(used) : base + COST_PER_LETTER * part.length;
  };

  for (let pass = 0; pass < PASSES; pass++) {
    for (const word of cuttable) {
      for (const part of seen.get(word) ?? []) increment(uses, part, -1);
      const parts = cheapestCut(word, costOf);
      for (const part of parts) increment(uses, part);
      seen.set(word, parts);
    }
  }

  const costs = new Map<string, number>();
  for (const [part, used] of uses) if (used > 0) costs.set(part, costOf(part));
  return { seen, inner: costs, final: costs, novelty: [base, COST_PER_LETTER] };
}
