/** Learns from a lexicon which changes of ending go together on both sides. */
import { type EndingChange, SHORTEST_STEM } from '../../matching/endings.ts';
import { commonPrefixLength } from '../../text/similarity.ts';
import { append, increment } from '../../text/tally.ts';
import type { Lexicon } from './lexicon.ts';

const LONGEST_CHANGE = 3;
/** Two words are each other's translation where they are linked in this share of the source word's occurrences. */
const LEAST_SHARE = 0.2;
/** A change of the source word that fewer words show is derivation or chance. The commonest needs fewer. */
const LEAST_WORDS = 8;
const LEAST_FOR_COMMONEST = 3;
const MOST_CHANGES = 24;

function changeOf(word: string, other: string): [from: string, to: string] | undefined {
  const stem = commonPrefixLength(word, other);
  const fits = stem >= SHORTEST_STEM && Math.max(word.length, other.length) - stem <= LONGEST_CHANGE;
  return fits ? [word.slice(stem), other.slice(stem)] : undefined;
}

export function learnInflections({ source, target, pairs, links }: Lexicon): EndingChange[] {
  const families = new Map<string, [string, string][]>();
  for (let pair = 0; pair < pairs.size; pair++) {
    const [word, other] = [
      source.vocabulary.words[pairs.firsts[pair]],
      target.vocabulary.words[pairs.seconds[pair]],
    ];
    if (links[pair] >= LEAST_SHARE * source.counts[pairs.firsts[pair]] && /^\p{L}+$/u.test(word + other))
      append(families, `${word.slice(0, SHORTEST_STEM)} ${other.slice(0, SHORTEST_STEM)}`, [word, other]);
  }
  const inflections = new Map<string, EndingChange>();
  for (const family of families.values()) {
    for (const [base, translation] of family) {
      for (const [form, inflected] of family) {
        const change = base !== form && changeOf(base, form);
        const carried = change && changeOf(translation, inflected);
        if (!change || !carried) continue;
        const inflection: EndingChange = inflections.get(change.join()) ?? {
          from: change[0],
          to: change[1],
          words: 0,
          targets: new Map(),
        };
        inflections.set(change.join(), inflection);
        inflection.words++;
        const last = translation.slice(-1);
        const counts = inflection.targets.get(last) ?? new Map<string, number>();
        inflection.targets.set(last, counts);
        increment(counts, carried.join());
      }
    }
  }
  return [...inflections.values()]
    .sort((a, b) => b.words - a.words || a.from.length - b.from.length)
    .filter(({ words }, at) => words >= (at < 2 ? LEAST_FOR_COMMONEST : LEAST_WORDS))
    .slice(0, MOST_CHANGES);
}
