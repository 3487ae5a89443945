/** Finds the entries that show most of how a term's words are translated. */
import type { Pair } from '../proposal.ts';
import { fold, searchKey } from '../text/fold.ts';
import { append, highest } from '../text/tally.ts';
import { isUnspaced, isWord, wordsIn } from '../text/tokens.ts';

/** Words that begin or end with so many of the same letters are taken to be related. */
const EDGE = 5;
/** A word in more entries than this share tells nothing about which to choose, unless the entries are few. */
const COMMON = { share: 0.1, entries: 50 };
/** What a word is still worth once a chosen entry has shown it. */
const SHOWN = 0.5;

function keysOf(text: string): Set<string> {
  const words = wordsIn(searchKey(text)).filter(isWord);
  return new Set(
    words.flatMap((word, at) => {
      if (isUnspaced(word)) return [word + (words[at + 1] ?? '')];
      return word.length <= EDGE
        ? [word, `${word}-`]
        : [word, `${word.slice(0, EDGE)}-`, `-${word.slice(-EDGE)}`];
    }),
  );
}

export class NearestEntries {
  private readonly pairs: readonly Pair[];
  private readonly holders = new Map<string, number[]>();
  private readonly sizes: number[];

  constructor(pairs: readonly Pair[]) {
    this.pairs = pairs;
    this.sizes = pairs.map(({ source }, id) => {
      const keys = keysOf(source);
      for (const key of keys) append(this.holders, key, id);
      return keys.size;
    });
  }

  /** One pair for each concept, chosen so that together they cover the term. Its own concepts are not among them. */
  to(term: string, most: number): Pair[] {
    const { pairs, sizes } = this;
    const keys = keysOf(term);
    const worths = new Map<string, number>();
    const shared = new Map<number, string[]>();
    for (const key of keys) {
      const ids = this.holders.get(key) ?? [];
      if (ids.length > Math.max(COMMON.entries, COMMON.share * pairs.length)) continue;
      worths.set(key, Math.log(1 + pairs.length / (1 + ids.length)));
      for (const id of ids) append(shared, id, key);
    }
    const worthOf = (id: number): number =>
      shared.get(id)!.reduce((sum, key) => sum + worths.get(key)!, 0) / Math.sqrt(sizes[id] + keys.size);
    let left = highest(shared.keys(), worthOf, 25 * most);
    const own = left.filter((id) => fold(pairs[id].source) === fold(term)).map((id) => pairs[id].concept);
    left = left.filter((id) => !own.includes(pairs[id].concept));

    const chosen: Pair[] = [];
    while (chosen.length < most && left.length > 0) {
      const [best] = highest(left, worthOf, 1);
      chosen.push(pairs[best]);
      for (const key of shared.get(best)!) worths.set(key, SHOWN * worths.get(key)!);
      left = left.filter((id) => pairs[id].concept !== pairs[best].concept);
    }
    return chosen;
  }
}
