/** What the lexicons of the term base, its memories and its references say of single words. All words are folded. */
import { oneFor } from '../../core/memoise.ts';
import { countOf, type Lexicon, linksBetween } from '../statistical/tables/lexicon.ts';

export interface Tie {
  links: number;
  /** The share of the source word's uses that are translated so, and the share of the target word's that translate it. */
  forward: number;
  backward: number;
}

/** Whether any of the lexicons links the two words firmly enough. */
export function areTied(
  lexicons: readonly Lexicon[],
  word: string,
  other: string,
  isEnough: (tie: Tie) => boolean,
): boolean {
  return lexicons.some((lexicon) => {
    const [source, target] = [lexicon.source.vocabulary.find(word), lexicon.target.vocabulary.find(other)];
    const links = source < 0 || target < 0 ? 0 : linksBetween(lexicon, source, target);
    const [forward, backward] = [
      links / countOf(lexicon.source, source),
      links / countOf(lexicon.target, target),
    ];
    return links > 0 && isEnough({ links, forward, backward });
  });
}

type SideName = 'source' | 'target';

/** Per side and word: the pair in which it is most often linked. */
const closestOf = oneFor(({ source, target, pairs, links }: Lexicon) => {
  const closest = (size: number, ids: Int32Array): Int32Array => {
    const best = new Int32Array(size).fill(-1);
    for (let pair = 0; pair < pairs.size; pair++)
      if (best[ids[pair]] < 0 || links[pair] > links[best[ids[pair]]]) best[ids[pair]] = pair;
    return best;
  };
  return {
    source: closest(source.vocabulary.size, pairs.firsts),
    target: closest(target.vocabulary.size, pairs.seconds),
  };
});

/** For each lexicon that has the word: the word of the other side that it most often goes with. */
export function counterpartsOf(lexicons: readonly Lexicon[], side: SideName, word: string): string[] {
  return lexicons.flatMap((lexicon) => {
    const { source, target, pairs } = lexicon;
    const pair = closestOf(lexicon)[side][lexicon[side].vocabulary.find(word)] ?? -1;
    if (pair < 0) return [];
    return side === 'source'
      ? target.vocabulary.words[pairs.seconds[pair]]
      : source.vocabulary.words[pairs.firsts[pair]];
  });
}
