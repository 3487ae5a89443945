/** Holds pairs out by concept, so that neither a pair nor one of its synonyms is ever its own evidence. */
import type { Pair } from '../proposal.ts';
import { fold } from '../text/fold.ts';
import { hashText } from '../text/hash.ts';

export interface Fold {
  kept: Pair[];
  held: Pair[];
}

/** Divides the pairs into `count` folds. The split depends on their text alone, not on their order or their ids. */
export function foldsOf(pairs: readonly Pair[], count: number): (part: number) => Fold {
  const keys = new Map<number, number>();
  for (const { source, concept } of pairs)
    keys.set(concept, Math.min(keys.get(concept) ?? Infinity, hashText(fold(source))));
  return (part) => {
    const held = pairs.filter(({ concept }) => (keys.get(concept) ?? 0) % count === part);
    // Another concept with the same source would give the answer away.
    const sources = new Set(held.map(({ source }) => fold(source)));
    return { held, kept: pairs.filter(({ source }) => !sources.has(fold(source))) };
  };
}
