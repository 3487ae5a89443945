/**
 * Learns which endings inflect, from words alone. "artery : arteries :: biopsy : biopsies" is an analogy, and so is
 * "sulfate : sulfite :: nitrate : nitrite"; but only the second kind tells entries apart. So a pair of endings
 * counts as inflection where many stems take both, and hardly any two entries differ by it alone.
 */
import { sharedPrefix } from '../../text/cuts.ts';
import { append, increment } from '../../text/tally.ts';

export interface Alternation {
  /** The ending of the other word. */
  to: string;
  /** The stems that take both endings. */
  stems: string[];
}

export const SHORTEST_STEM = 3;
/** Longer endings are nearly always the second half of a compound or a derivation. */
export const LONGEST_ENDING = 4;
/** A stem with more endings than this is a common opening of unrelated words, like "con". */
const MOST_ENDINGS = 24;
/** The stems that a pair of endings needs: this many, and this share of the commonest pair's for each letter. */
const LEAST_STEMS = 2;
const LEAST_SHARE_PER_LETTER = 0.012;
/** Endings that finish alike, as "-ate" and "-ite" do, are more often a contrast: they need this many stems. */
const LEAST_STEMS_INSIDE = 6;
/**
 * "hear" and "heart" are an accident, and few words in "-t" have such a partner. One of the endings must have a
 * partner for this share of its words, or the pair must have this share of the commonest pair's stems.
 */
const LEAST_REGULARITY = 0.15;
/** Two entries may differ in number by accident; more often than this, the ending makes a different term. */
const MOST_CONTRASTS = 0.06;

/** Calls `visit` for each two texts that differ in a short ending only. */
function forEachPair(texts: Iterable<string>, visit: (stem: string, a: string, b: string) => void): void {
  const byStem = new Map<string, string[]>();
  for (const text of texts) {
    for (let cut = Math.max(SHORTEST_STEM, text.length - LONGEST_ENDING); cut <= text.length; cut++) {
      append(byStem, text.slice(0, cut), text.slice(cut));
    }
  }
  for (const [stem, endings] of byStem) {
    if (endings.length < 2 || endings.length > MOST_ENDINGS) continue;
    for (const a of endings) {
      for (const b of endings) if (a < b && sharedPrefix(a, b) === 0) visit(stem, a, b);
    }
  }
}

function countEndings(words: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of words) {
    for (let length = 1; length <= Math.min(LONGEST_ENDING, word.length - SHORTEST_STEM); length++) {
      increment(counts, word.slice(-length));
    }
  }
  return counts;
}

/** By ending. Words and entries are folded and distinct; `differ` tells whether two entries mean different things. */
export function learnAlternations(
  words: readonly string[],
  entries: Iterable<string>,
  differ: (a: string, b: string) => boolean,
): Map<string, Alternation[]> {
  const stemsByPair = new Map<string, string[]>();
  forEachPair(words, (stem, a, b) => append(stemsByPair, `${a}\t${b}`, stem));
  const contrasts = new Map<string, number>();
  forEachPair(entries, (stem, a, b) => {
    if (stemsByPair.has(`${a}\t${b}`) && differ(stem + a, stem + b)) increment(contrasts, `${a}\t${b}`);
  });
  const endings = countEndings(words);
  let commonest = 0;
  for (const stems of stemsByPair.values()) commonest = Math.max(commonest, stems.length);

  const alternations = new Map<string, Alternation[]>();
  for (const [pair, stems] of stemsByPair) {
    if (stems.length < LEAST_STEMS) continue;
    const [a, b] = pair.split('\t');
    const needed = Math.max(
      a.at(-1) === b.at(-1) ? LEAST_STEMS_INSIDE : 0,
      LEAST_SHARE_PER_LETTER * (a.length + b.length) * commonest,
      LEAST_REGULARITY * Math.min(commonest, endings.get(a) ?? Infinity, endings.get(b) ?? Infinity),
    );
    if (stems.length < needed || (contrasts.get(pair) ?? 0) > MOST_CONTRASTS * stems.length) continue;
    append(alternations, a, { to: b, stems });
    append(alternations, b, { to: a, stems });
  }
  return alternations;
}
