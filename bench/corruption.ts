/** Spoils translations as a careless editor or a slipped spreadsheet row would. */
import type { Pair } from '../src-main/engine/proposal.ts';
import { fold } from '../src-main/engine/text/fold.ts';
import { mix, shuffledRange } from '../src-main/engine/text/hash.ts';

export type Fault = 'swapped' | 'wrong word';

/** Shorter words are mostly articles and prepositions, which are not what a terminologist gets wrong. */
const WORD = /\p{L}{4,}/gu;

/** Half of the faults are pairs of entries that swap translations. The rest take one word from another entry. */
export function corrupt(clean: readonly Pair[], share: number, seed: number): (Pair & { fault?: Fault })[] {
  const pairs: (Pair & { fault?: Fault })[] = clean.map((pair) => ({ ...pair }));
  const order = [...shuffledRange(pairs.length, seed)].map((index) => pairs[index]);
  const swaps = Math.round((share * pairs.length) / 4);
  for (let swap = 0; swap < swaps; swap++) {
    const [a, b] = order.splice(0, 2);
    [a.target, b.target] = [b.target, a.target];
    a.fault = b.fault = 'swapped';
  }

  const vocabulary = clean.flatMap(({ target }) => target.match(WORD) ?? []);
  const phrases = order.filter(({ target }) => target.includes(' ') && target.match(WORD));
  phrases.slice(0, 2 * swaps).forEach((pair, index) => {
    const words = [...pair.target.matchAll(WORD)];
    const { 0: word, index: start } = words[mix(seed + 1, index) % words.length];
    let other = mix(seed + 2, index) % vocabulary.length;
    while (fold(vocabulary[other]) === fold(word)) other = (other + 1) % vocabulary.length;
    pair.target = pair.target.slice(0, start) + vocabulary[other] + pair.target.slice(start + word.length);
    pair.fault = 'wrong word';
  });
  return pairs;
}
