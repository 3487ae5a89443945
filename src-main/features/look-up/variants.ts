/** The entries that a term is another spelling of: the term base's or, failing those, a reference's. */
import { timesSeen } from '../../engine/answer/knowledge.ts';
import { basesOf } from '../../engine/matching/endings.ts';
import { fold, searchKey } from '../../engine/text/fold.ts';
import type { Variant, WordKnowledge } from '../../engine/matching/variants.ts';
import type { LiveDirection } from './live-direction.ts';

export function variantsOf(live: LiveDirection, term: string): Variant[] {
  const { referenceIndex, variants, morphology, model } = live;
  const commonest = model?.inflections.slice(0, 2) ?? [];
  const wording: WordKnowledge = {
    formsOf: (word) => [
      ...morphology.baseWords(word),
      // A small term base shows few forms itself. The commonest change of ending, both ways, is number.
      ...(model?.knowledge.leans ? basesOf(commonest, fold(word)).map(({ base }) => base) : []),
    ],
    isKnown: (word) =>
      variants.hasWord(searchKey(word)) ||
      (referenceIndex !== undefined &&
        (referenceIndex.variants.hasWord(searchKey(word)) || referenceIndex.holding(word).length > 0)) ||
      (model !== undefined && timesSeen(model.knowledge, word) > 0),
  };
  const own = variants.of(term, wording);
  return own.length > 0 || !referenceIndex || referenceIndex.holding(fold(term)).length > 0
    ? own
    : referenceIndex.variants.of(term, wording);
}
