/**
 * Opposites (hyper- and hypo-, left and right, with and without), learned from entries that differ in nothing
 * else on both sides. No list of them is built in, so they are found in any language.
 */
import type { Segment } from '../proposal.ts';
import { mix } from '../text/hash.ts';
import { PairIndex } from '../text/pair-index.ts';
import { commonSuffixLength } from '../text/similarity.ts';
import { append, increment } from '../text/tally.ts';
import { isUnspaced, isWord, tokenise } from '../text/tokens.ts';

/** More entries than this around one frame make a list (of organs, of drugs), not an opposition. */
const LARGEST_FAMILY = 5;
const PREFIX_LETTERS = { least: 3, most: 7 };
const SHORTEST_STEM = 4;
/** In a term base this large, a contrast that shows only once is chance. */
const LARGE = 3000;
/** A contrast is dropped where the term base itself goes against it in more than this share of cases. */
const MOST_EXCEPTIONS = 0.02;
/** Ends a marker that is the beginning of a word. */
const OPEN = '-';

/** Where the term has the marker that this is filed under, `expected` belongs in the translation and `wrong` does not. */
export interface Contrast {
  opposite: string;
  expected: string;
  wrong: string;
}

export type Contrasts = Map<string, Contrast[]>;

/** Every marker that a folded text has: its words, and their beginnings. */
export function markersOf(text: string): Set<string> {
  const markers = new Set<string>();
  for (const { text: word } of tokenise(text)) {
    markers.add(word);
    for (
      let letters = PREFIX_LETTERS.least;
      letters <= Math.min(word.length, PREFIX_LETTERS.most);
      letters++
    ) {
      markers.add(word.slice(0, letters) + OPEN);
    }
  }
  return markers;
}

/** The markers of the one word in which two texts differ. */
function differenceOf(a: string, b: string): [string, string] | undefined {
  const [words, others] = [a, b].map((text) => tokenise(text).map((token) => token.text));
  const places = [...words.keys()].filter((at) => words[at] !== others[at]);
  if (words.length !== others.length || places.length !== 1) return undefined;
  const pair = [words[places[0]], others[places[0]]];
  if (!pair.every((word) => isWord(word) && !/\d/.test(word) && (word.length > 1 || isUnspaced(word))))
    return undefined;
  const shared = commonSuffixLength(pair[0], pair[1]);
  const [first, second] = pair.map((word) =>
    word.slice(0, Math.min(PREFIX_LETTERS.most, word.length - shared)),
  );
  const open =
    shared > 0 &&
    Math.min(first.length, second.length) >= PREFIX_LETTERS.least &&
    !first.startsWith(second) &&
    !second.startsWith(first);
  return open ? [first + OPEN, second + OPEN] : [pair[0], pair[1]];
}

/** The groups of entries whose sources are the same but for one word or one prefix. */
function familiesOf(pairs: readonly Segment[]): number[][] {
  const frames = new PairIndex(1024);
  const [firsts, families] = [[] as number[], new Map<number, number[]>()];
  pairs.forEach(({ source }, pair) => {
    const [before, after] = [[0], new Array<number>(source.length + 1).fill(0)];
    for (let at = 0; at < source.length; at++) before.push(mix(before[at], source.charCodeAt(at)));
    for (let at = source.length - 1; at >= 0; at--) after[at] = mix(after[at + 1], source.charCodeAt(at));
    for (const { start, end } of tokenise(source)) {
      const cuts = [end];
      for (
        let cut = start + PREFIX_LETTERS.least;
        cut <= Math.min(start + PREFIX_LETTERS.most, end - SHORTEST_STEM);
        cut++
      )
        cuts.push(cut);
      for (const cut of cuts) {
        const frame = frames.add(before[start], after[cut]);
        if (frame === firsts.length) firsts.push(pair);
        else if (families.has(frame)) families.get(frame)?.push(pair);
        else families.set(frame, [firsts[frame], pair]);
      }
    }
  });
  return [...families.values()].filter((family) => family.length <= LARGEST_FAMILY);
}

/** The contrasts that bear on a term, by the term's markers. */
export function contrastsFor(contrasts: Contrasts, term: string): [marker: string, Contrast][] {
  const markers = markersOf(term);
  const found: [string, Contrast][] = [];
  for (const marker of markers) {
    for (const contrast of contrasts.get(marker) ?? [])
      if (!markers.has(contrast.opposite)) found.push([marker, contrast]);
  }
  return found;
}

/** Whether a folded translation says the opposite. The first test only spares the second. */
export function breaks({ expected, wrong }: Contrast, translation: string): boolean {
  if (!translation.includes(wrong.endsWith(OPEN) ? wrong.slice(0, -1) : wrong)) return false;
  const markers = markersOf(translation);
  return markers.has(wrong) && !markers.has(expected);
}

/** The pairs are folded. */
export function learnContrasts(pairs: readonly Segment[]): Contrasts {
  const [compared, seen] = [new PairIndex(), new Map<string, number>()];
  for (const family of familiesOf(pairs)) {
    family.forEach((a, at) => {
      for (const b of family.slice(at + 1)) {
        const known = compared.size;
        if (compared.add(a, b) < known) continue;
        const target = differenceOf(pairs[a].target, pairs[b].target);
        const source = target && differenceOf(pairs[a].source, pairs[b].source);
        if (!source || !target) continue;
        increment(seen, [...source, ...target].join(' '));
        increment(seen, [source[1], source[0], target[1], target[0]].join(' '));
      }
    });
  }
  const contrasts: Contrasts = new Map();
  for (const [key, count] of seen) {
    const [marker, opposite, expected, wrong] = key.split(' ');
    if (count > 1 || pairs.length < LARGE) append(contrasts, marker, { opposite, expected, wrong });
  }

  const balance = new Map<Contrast, number>();
  for (const { source, target } of pairs) {
    for (const [, contrast] of contrastsFor(contrasts, source))
      increment(balance, contrast, breaks(contrast, target) ? -1 : MOST_EXCEPTIONS);
  }
  for (const [marker, all] of contrasts)
    contrasts.set(
      marker,
      all.filter((contrast) => (balance.get(contrast) ?? 0) >= 0),
    );
  return contrasts;
}
