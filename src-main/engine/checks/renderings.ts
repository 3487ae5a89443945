/** What stands for a source marker in the translations, found from the entries that they share. */
import { evenly } from '../text/tally.ts';
import type { MarkerIndex } from './marker-index.ts';
import { hasMarker, lettersOf, OPEN } from './markers.ts';

/** More entries than this tell no more. */
const SAMPLE = 150;
const MOST_FURTHER = 4;
/** Dice's coefficient, below which a marker has no translation of its own. */
const LEAST_TIE = 0.2;
/** The share of a further rendering's own uses that go with the source marker: for it to do, and for it to give it away. */
const PRECISION = { least: 0.15, telling: 0.5 };
/** Such a rendering is in this share of the marker's entries, so many times its share of the opposite's; a known one is kept with less. */
const APART = { share: 0.04, times: 5, precision: 0.05, kept: 3 };
/** Of markers that fit equally well, the one that leaves this many letters for an ending suits forms not yet seen. */
const ENDING = 2;
const SHORTEST_STEM = 5;

export interface Rendered {
  /** The source marker, shortened to its stem where its other forms are translated alike. */
  marker: string;
  /** The word or prefix that it was made from. */
  name: string;
  /** Its translation, as a word or a prefix. */
  usual: string;
  /** The usual one first. */
  renderings: string[];
  /** Those of them that seldom stand for anything else. */
  telling: string[];
  /** Dice's coefficient with the usual one. */
  tie: number;
}

interface Found {
  marker: string;
  value: number;
  /** The share of its uses that are in the entries. */
  precision: number;
}

type Worth = (shared: number, uses: number, marker: string) => number;

/** Of the markers that the entries have, the one that is worth most. Two words that fit equally well are both in doubt. */
function bestAmong(
  side: MarkerIndex,
  entries: readonly number[],
  least: number,
  worth: Worth,
): Found | undefined {
  const sample = evenly(entries, SAMPLE);
  const scale = entries.length / sample.length;
  let tied: Found[] = [];
  for (const [marker, count] of side.tally(sample, least / scale)) {
    const uses = side.usesOf(marker);
    const shared = Math.min(uses, entries.length, count * scale);
    const found = { marker, value: worth(shared, uses, marker), precision: shared / uses };
    if (found.value > (tied[0]?.value ?? 0)) tied = [found];
    else if (found.value === tied[0]?.value) tied.push(found);
  }
  const words = tied.map(({ marker }) => lettersOf(marker));
  const longest = words.reduce((a, b) => (b.length > a.length ? b : a), '');
  if (!words.every((word) => longest.startsWith(word))) return undefined;
  const wanted = Math.max(SHORTEST_STEM, longest.length - ENDING);
  const distance = (marker: string): number => Math.abs(lettersOf(marker).length - wanted);
  // A very short word begins many others.
  const fitting = tied.filter(({ marker }) => marker.endsWith(OPEN) === longest.length >= SHORTEST_STEM - 1);
  return fitting.sort((a, b) => distance(a.marker) - distance(b.marker)).at(0) ?? tied.at(0);
}

/** The marker that goes best with these entries, by Dice's coefficient. */
function closestTo(
  side: MarkerIndex,
  entries: readonly number[],
  fits?: (marker: string) => boolean,
): Found | undefined {
  return bestAmong(side, entries, (LEAST_TIE * entries.length) / 2, (shared, uses, marker) => {
    const tie = (2 * shared) / (entries.length + uses);
    return tie >= LEAST_TIE && (fits?.(marker) ?? true) ? tie : 0;
  });
}

/** A whole word that is long enough stands for its longer forms too. */
function inAnyForm(marker: string): string {
  return marker.length >= SHORTEST_STEM && !marker.endsWith(OPEN) ? marker + OPEN : marker;
}

/** Adds renderings, each the best for the entries that have none so far. */
function cover(
  known: readonly string[],
  entries: readonly number[],
  target: MarkerIndex,
  worth: Worth,
): Found[] {
  const added: Found[] = [];
  for (let [rest, newest] = [entries, known]; added.length < MOST_FURTHER;) {
    const markers = newest;
    rest = rest.filter((entry) => !target.holds(entry, markers));
    const next = bestAmong(target, rest, 2, worth);
    if (!next) break;
    newest = [inAnyForm(next.marker)];
    added.push({ ...next, marker: newest[0] });
  }
  return added;
}

export function renderingsOf(name: string, source: MarkerIndex, target: MarkerIndex): Rendered | undefined {
  const usual = closestTo(target, source.holdersOf(name));
  if (!usual) return undefined;
  const isStem = (marker: string): boolean =>
    hasMarker(name, marker) && name.length - lettersOf(marker).length <= ENDING;
  const stem = name.endsWith(OPEN) ? undefined : closestTo(source, target.holdersOf(usual.marker), isStem);
  const [marker, first] = [stem?.marker ?? name, inAnyForm(usual.marker)];
  const further = cover([first], source.holdersOf(marker), target, (shared, uses) =>
    shared >= PRECISION.least * uses ? shared ** 2 / uses : 0,
  );
  const word = target.commonestWith(first);
  const isPrefix = name.endsWith(OPEN) && usual.marker.endsWith(OPEN);
  return {
    marker,
    name,
    usual: isPrefix ? word.slice(0, lettersOf(first).length) + OPEN : word,
    renderings: [first, ...further.map((each) => each.marker)],
    telling: [first, ...further.flatMap((each) => (each.precision >= PRECISION.telling ? each.marker : []))],
    tie: Math.max(usual.value, stem?.value ?? 0),
  };
}

/**
 * For a marker that is translated in many ways, each of which has other uses too, as hyper- is in Chinese: adds
 * those that its entries often have and its opposite's entries do not.
 */
export function setAgainst(
  own: Rendered,
  other: Rendered,
  source: MarkerIndex,
  target: MarkerIndex,
): Rendered {
  const [entries, others] = [own, other].map(({ marker }) => source.holdersOf(marker));
  const opposed = new Map(target.tally(others, 1));
  const shareOf = (some: readonly number[], marker: string): number =>
    some.filter((entry) => target.holds(entry, [marker])).length / some.length;
  // What both have, such as the word for "disease", is neither's translation.
  const kept = own.renderings.filter(
    (marker) => shareOf(entries, marker) >= APART.kept * shareOf(others, marker),
  );
  const telling = own.telling.filter((marker) => kept.includes(marker));
  const further = cover(telling, entries, target, (shared, uses, marker) => {
    const share = shared / entries.length;
    const isApart = share >= APART.times * ((opposed.get(marker) ?? 0) / others.length);
    return isApart && share >= APART.share && shared >= APART.precision * uses ? shared : 0;
  }).map(({ marker }) => marker);
  const renderings = [...new Set([...telling, ...further, ...kept])];
  if (renderings.length === 0) return own;
  const usual = renderings[0] === own.renderings[0] ? own.usual : target.commonestWith(renderings[0]);
  return { ...own, usual, renderings, telling: [...telling, ...further] };
}

/** Entries that mix two opposites up must not hide them: for their ties, either one's translation counts for both. */
export function tiedTogether(
  poles: readonly Rendered[],
  source: MarkerIndex,
  target: MarkerIndex,
): Rendered[] {
  const [markers, usual] = [poles.map(({ marker }) => marker), poles.map(({ renderings }) => renderings[0])];
  const shareWith = (entries: number[], side: MarkerIndex, wanted: string[]): number =>
    entries.filter((entry) => side.holds(entry, wanted)).length / entries.length;
  return poles.map((pole, at) => {
    const recall = shareWith(evenly(source.holdersOf(pole.marker), SAMPLE), target, usual);
    const precision = shareWith(evenly(target.holdersOf(usual[at]), SAMPLE), source, markers);
    return { ...pole, tie: Math.max(pole.tie, (2 * recall * precision) / (recall + precision) || 0) };
  });
}
