/** What a stored model was trained on, and how it stands to the term base as that is now. */
import type { Pair } from '../../engine/proposal.ts';
import { hashText, mix } from '../../engine/text/hash.ts';

/**
 * - `empty`: there is nothing to learn from.
 * - `missing`: there is no model, or it is damaged, or of other references, or it learned much that has since been removed.
 * - `outgrown`: the term base has grown a good deal, or has gained a translation memory.
 * - `tainted`: it learned a few pairs that have since been removed, changed or deprecated.
 * - `behind`: a few pairs were added. Analogy already uses them.
 */
export type Standing = 'empty' | 'missing' | 'outgrown' | 'tainted' | 'behind' | 'current';

export interface Stamp {
  /** One for each pair, sorted. */
  fingerprints: Int32Array;
  memories: string[];
  /** The mark of the references that it was trained beside. */
  references: string;
  /** How long training took. */
  ms: number;
}

/** Recall grows with the logarithm of the size, so a tenth more pairs is where retraining starts to show. */
const OUTGROWN_SHARE = 0.1;
/** Everyday editing stays under this, and keeps its model until the next is ready. An undone import does not. */
const TAINTED_SHARE = 0.01;

function fingerprintOf({ source, target, concept }: Pair): number {
  return mix(mix(hashText(source), hashText(target)), concept);
}

export function stampOf(pairs: readonly Pair[], memories: string[], ms: number, references = ''): Stamp {
  return { fingerprints: Int32Array.from(pairs, fingerprintOf).sort(), memories, references, ms };
}

/** How many of the pairs the model was trained on. */
export function countLearned({ fingerprints }: Stamp, pairs: readonly Pair[]): number {
  let learned = 0;
  for (const pair of pairs) {
    const wanted = fingerprintOf(pair);
    let [low, high] = [0, fingerprints.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (fingerprints[middle] < wanted) low = middle + 1;
      else high = middle;
    }
    if (fingerprints[low] === wanted) learned++;
  }
  return learned;
}

export function standingOf(
  stamp: Stamp | undefined,
  {
    references = '',
    ...now
  }: { pairs: number; learned: number; memories: readonly string[]; references?: string },
): Standing {
  if (now.pairs === 0 && now.memories.length === 0 && !references) return 'empty';
  if (stamp?.references !== references || stamp.memories.some((memory) => !now.memories.includes(memory)))
    return 'missing';
  const trained = stamp.fingerprints.length;
  const [removed, added] = [trained - now.learned, now.pairs - now.learned];
  if (removed > TAINTED_SHARE * trained) return 'missing';
  if (added > OUTGROWN_SHARE * trained || now.memories.length > stamp.memories.length) return 'outgrown';
  if (removed > 0) return 'tainted';
  return added > 0 ? 'behind' : 'current';
}
