/**
 * Finds the markers that take each other's place in one language: words in terms that are otherwise the same
 * (left kidney, right kidney), and beginnings in words that are (hypertonia, hypotonia).
 */
import { hashText, mix } from '../text/hash.ts';
import { append, increment } from '../text/tally.ts';
import { isUnspaced } from '../text/tokens.ts';
import type { MarkerIndex } from './marker-index.ts';
import { BEGINNING, OPEN } from './markers.ts';

/** More than this around one frame make a list, of organs or of drugs, and say nothing of any two. */
const LARGEST_FAMILY = 12;
const LONGEST_PREFIX = 7;
const SHORTEST_STEM = 4;
/** Of two cuts of the same words, the later is the prefix where it keeps this share: macro-, but not hypert-. */
const LATER_CUT = 0.8;
/** A pair of prefixes shows in this share of the words of each. Any two common beginnings share a few ends. */
const PRODUCTIVE = 0.04;

export interface Commutation {
  markers: [string, string];
  /** The frames that they share. Each counts for less the more others stand in it. */
  weight: number;
  frames: number;
}

function commutationsIn(families: Iterable<string[]>): Map<string, Commutation> {
  const found = new Map<string, Commutation>();
  for (const family of families) {
    if (family.length < 2) continue;
    const members = [...new Set(family)].sort();
    if (members.length > LARGEST_FAMILY) continue;
    members.forEach((first, at) => {
      for (const second of members.slice(at + 1)) {
        const key = `${first} ${second}`;
        const commutation = found.get(key) ?? { markers: [first, second], weight: 0, frames: 0 };
        commutation.weight += 1 / (members.length - 1);
        commutation.frames++;
        found.set(key, commutation);
      }
    });
  }
  return found;
}

/** A frame is the other words in any order, so that "Pain, Acute" meets "Chronic Pain". */
function commutingWords({ words, entries }: MarkerIndex): Commutation[] {
  const hashes = words.map((word) => mix(hashText(word), 1) * 4096 + (mix(hashText(word), 2) & 4095));
  const counts = words.map((word) => !/\d/.test(word) && (word.length > 1 || isUnspaced(word)));
  const families = new Map<number, string[]>();
  for (const entry of entries) {
    if (entry.length < 2) continue;
    const whole = entry.reduce((sum, word) => sum + hashes[word], 0);
    for (const word of entry) if (counts[word]) append(families, whole - hashes[word], words[word]);
  }
  return [...commutationsIn(families.values()).values()];
}

function commutingPrefixes(side: MarkerIndex, fewestStems: number): Commutation[] {
  const families = new Map<string, string[]>();
  for (const word of side.words) {
    if (/\d/.test(word)) continue;
    for (let cut = BEGINNING.least; cut <= Math.min(LONGEST_PREFIX, word.length - SHORTEST_STEM); cut++)
      append(families, word.slice(cut), word.slice(0, cut));
  }
  const all = commutationsIn(families.values());
  // Any two words that happen to end alike would give a pair.
  for (const [key, { frames }] of all) if (frames < fewestStems) all.delete(key);
  const beaten = new Set<Commutation>();
  for (const later of all.values()) {
    const [first, second] = later.markers;
    if (first.at(-1) !== second.at(-1)) continue;
    const earlier = all.get([first.slice(0, -1), second.slice(0, -1)].sort().join(' '));
    if (earlier) beaten.add(later.frames >= LATER_CUT * earlier.frames ? earlier : later);
  }
  return [...all.values()]
    .filter((each) => !beaten.has(each))
    .filter(({ markers, frames }) =>
      markers.every((each) => frames >= PRODUCTIVE * side.wordsWith(each + OPEN)),
    )
    .map((each) => ({ ...each, markers: [each.markers[0] + OPEN, each.markers[1] + OPEN] }));
}

/** `closeness`, from 0 to 1, is how far the two keep to each other: left and right do, kidney and liver do not. */
export function commutationsOf(
  side: MarkerIndex,
  fewestStems: number,
): (Commutation & { closeness: number })[] {
  const all = [...commutingWords(side), ...commutingPrefixes(side, fewestStems)];
  const totals = new Map<string, number>();
  for (const { markers, weight } of all) for (const marker of markers) increment(totals, marker, weight);
  return all.map((each) => ({
    ...each,
    closeness: each.weight / Math.sqrt(totals.get(each.markers[0])! * totals.get(each.markers[1])!),
  }));
}
