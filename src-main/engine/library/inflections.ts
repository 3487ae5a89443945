/** Changes of ending that go together on both sides, such as acid : acids :: acide : acides. */
import type { Lexicon } from '../statistical/tables/lexicon.ts';
import { commonPrefixLength } from '../text/similarity.ts';
import { append, increment } from '../text/tally.ts';

const SHORTEST_STEM = 3;
const LONGEST_CHANGE = 3;
/** Two words are each other's translation where they are linked in this share of the source word's occurrences. */
const LEAST_SHARE = 0.2;
/** A change of the source word that fewer words show is derivation or chance. The commonest needs fewer. */
const LEAST_WORDS = 8;
const LEAST_FOR_COMMONEST = 3;
const MOST_CHANGES = 24;
const MOST_FORMS = 2;
const LEAST_FORM_SHARE = 0.08;

/** A source word in `from` has a form in `to`. `targets` counts how its translation changes, by its last letter. */
export interface EndingChange {
  from: string;
  to: string;
  words: number;
  targets: Map<string, Map<string, number>>;
}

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

/** The words that this one may be a form of. */
export function basesOf(
  inflections: readonly EndingChange[],
  word: string,
): { base: string; inflection: EndingChange }[] {
  return inflections
    .filter(({ to }) => word.endsWith(to) && word.length - to.length >= SHORTEST_STEM)
    .map((inflection) => ({
      base: word.slice(0, word.length - inflection.to.length) + inflection.from,
      inflection,
    }));
}

/** What the translation of a base becomes when the base is inflected, likeliest first. */
export function carriedOver(
  { targets }: EndingChange,
  translation: string,
): { text: string; share: number }[] {
  const changes = [...(targets.get(translation.slice(-1)) ?? [])]
    .map(([change, count]) => ({ change: change.split(','), count }))
    .filter(({ change: [from] }) => translation.endsWith(from));
  const total = changes.reduce((sum, { count }) => sum + count, 1);
  const forms = changes
    .map(({ change: [from, to], count }) => ({
      text: translation.slice(0, translation.length - from.length) + to,
      share: count / total,
    }))
    .filter(({ share }) => share >= LEAST_FORM_SHARE)
    .sort((a, b) => b.share - a.share);
  return forms.length > 0 ? forms.slice(0, MOST_FORMS) : [{ text: translation, share: LEAST_FORM_SHARE }];
}
