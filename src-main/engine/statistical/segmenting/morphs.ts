/** Cuts words into stems and affixes from one language alone, by minimum description length (as Morfessor does). */
import {
  ABSENT,
  cheapestCut,
  emptySegmentation,
  isCuttable,
  nodeOf,
  type Segmentation,
} from './segmentation.ts';

/** The price of spelling a new morph, in nats a letter. A higher one gives shorter morphs. */
const COST_PER_LETTER = 2;
/** A word this frequent is learned well enough whole. */
const FREQUENT = 6;
const PASSES = 2;

export function learnMorphs(words: readonly string[], counts: ArrayLike<number>): Segmentation {
  const base = Math.log(2 * words.length + 1);
  const draft = emptySegmentation([base, COST_PER_LETTER]);
  const uses = new Map<string, number>();
  const price = (segmentation: Segmentation, part: string, used: number): void => {
    const node = nodeOf(segmentation, part);
    segmentation.inner[node] = segmentation.final[node] = used > 0 ? base - Math.log(used) : ABSENT;
  };
  const use = (part: string, by: number): void => {
    const used = (uses.get(part) ?? 0) + by;
    uses.set(part, used);
    price(draft, part, used);
  };
  for (const word of words) use(word, 1);

  // Short words first: they are the parts that long ones are cut into.
  const cuttable = words
    .filter((word, id) => counts[id] < FREQUENT && isCuttable(word))
    .sort((a, b) => a.length - b.length);
  const cuts = cuttable.map((word) => [word]);
  for (let pass = 0; pass < PASSES; pass++) {
    cuttable.forEach((word, at) => {
      for (const part of cuts[at]) use(part, -1);
      cuts[at] = cheapestCut(draft, word);
      for (const part of cuts[at]) use(part, 1);
    });
  }

  const morphs = emptySegmentation(draft.novelty);
  for (const [part, used] of uses) if (used > 0) price(morphs, part, used);
  words.forEach((word, id) => counts[id] >= FREQUENT && morphs.exceptions.set(word, [word]));
  return morphs;
}
