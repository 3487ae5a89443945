/**
 * Opposites (hyper- and hypo-, left and right, with and without): two source words or prefixes that take each other's
 * place in terms, and whose translations are kept apart. No list of them is built in, so they are found in any language.
 */
import { memoised, memoisedFor, WORDS_KEPT } from '../../core/memoise.ts';
import type { Segment } from '../proposal.ts';
import { searchKey } from '../text/fold.ts';
import { append } from '../text/tally.ts';
import type { Token } from '../text/tokens.ts';
import { commutationsOf } from './commuting.ts';
import { MarkerIndex } from './marker-index.ts';
import { hasMarker, lettersOf, markersOf, OPEN, overlap, plainTokens } from './markers.ts';
import { type Rendered, renderingsOf, setAgainst, tiedTogether } from './renderings.ts';
import type { Side } from './reading.ts';

/** What must be seen of a word, and of a pair of prefixes. In a term base this large, less is chance. */
const LARGE = 3000;
const FEWEST = { small: { uses: 1, stems: 1 }, large: { uses: 3, stems: 3 } };
/** Weight times closeness of a commutation: below `least` it is chance, and from `sure` on it is not. */
const KINSHIP = { least: 0.2, sure: 2, strong: 8 };
/** From this tie on, a marker has one translation and that has one meaning. Only a sure kinship does with less. */
const CLEAR_TIE = 0.65;
/** Below the first, only a strong kinship will do; below the second, only one of prefixes, whose wording varies by stem. */
const VAGUE_TIE = { any: 0.45, word: 0.3 };
/**
 * How many of a marker's entries may go against a contrast: a share for its usual wrong word, and for a further one.
 * Where all else is clear, a few more are taken for the very errors that are looked for.
 */
const EXCEPTIONS = {
  usual: 0.03,
  further: 0.01,
  clear: { share: 0.15, most: 5 },
  sure: { share: 0.49, most: 12 },
};
/** A marker that is mostly left out has no translation whose lack would tell. */
const LEAST_RENDERED = 0.4;
/** A rendering with so many letters counts inside a compound too. */
const INSIDE = 4;
/** Words that differ only in so many more letters are forms of one. */
const ENDING = 2;

/** Where the source has `marker`, one of `expected` belongs in the translation, and `wrong` stand for `opposite`. */
export interface Contrast {
  marker: string;
  opposite: string;
  /** For the reader, as words or prefixes: the opposite, and the marker's usual translation. */
  name: string;
  usual: string;
  expected: string[];
  wrong: string[];
  /** From 0 to 1: how clearly the two are opposites, and their translations kept apart. */
  strength: number;
  /** The share of the marker's entries that have one of `expected`, and less where they are few. */
  rendered: number;
}

/** By marker. */
export type Contrasts = Map<string, Contrast[]>;

/** A contrast as it bears on one source. */
export interface Bearing extends Contrast {
  /** The source's words that have the marker. */
  own: Token[];
  /** How many of its words call for one of `wrong`. */
  opposed: number;
}

export function wordsWith(words: readonly Token[], markers: readonly string[]): Token[] {
  return words.filter(({ text }) => markers.some((marker) => hasMarker(text, marker)));
}

function anyOverlap(markers: readonly string[], others: readonly string[]): boolean {
  return markers.some((marker) => others.some((other) => overlap(marker, other)));
}

/** One list for each of a folded word's markers that has contrasts. */
const ofWord = memoisedFor(
  (contrasts: Contrasts, word) =>
    markersOf(searchKey(word))
      .map((marker) => contrasts.get(marker))
      .filter((each) => each !== undefined),
  WORDS_KEPT,
);

/** The contrasts that bear on a source, by its markers. With a folded `translation`, only those that it may break. */
export function contrastsFor(
  contrasts: Contrasts,
  source: Pick<Side, 'words'>,
  translation?: string,
): Bearing[] {
  const found = new Set<Contrast[]>();
  for (const { text } of source.words) for (const each of ofWord(contrasts, text)) found.add(each);
  const present = [...found];
  const bearing = present.flat().filter((each) => translation === undefined || mayBreak(each, translation));
  if (bearing.length === 0) return [];
  const words = source.words.map((word) => ({ ...word, text: searchKey(word.text) }));
  return bearing.map((contrast) => {
    const own = wordsWith(words, [contrast.marker]);
    const others = present.filter(([{ expected }]) => anyOverlap(expected.slice(0, 1), contrast.wrong));
    const opposed = wordsWith(words, [contrast.opposite, ...others.map(([{ marker }]) => marker)]);
    return { ...contrast, own, opposed: opposed.length };
  });
}

/** Too few of the expected words, and too many of the wrong ones. */
function isBroken(
  { expected, wrong }: Pick<Contrast, 'expected' | 'wrong'>,
  own: number,
  opposed: number,
  words: readonly string[],
): boolean {
  const has = (word: string, marker: string): boolean =>
    lettersOf(marker).length >= INSIDE ? word.includes(lettersOf(marker)) : hasMarker(word, marker);
  const isWrong = (word: string): boolean => wrong.some((marker) => hasMarker(word, marker));
  return (
    words.filter(isWrong).length > opposed &&
    words.filter((word) => !isWrong(word) && expected.some((marker) => has(word, marker))).length < own
  );
}

/** A look-up asks of each candidate once for each contrast. */
const plainOf = memoised(searchKey, 100);
const wordsIn = memoised((text) => plainTokens(text).map((word) => word.text), 100);

/** A quick test, which spares the full one. */
function mayBreak({ wrong }: Contrast, translation: string): boolean {
  const plain = plainOf(translation);
  return wrong.some((marker) => plain.includes(lettersOf(marker)));
}

/** Whether a folded translation says the opposite. */
export function breaks(bearing: Bearing, translation: string): boolean {
  return (
    mayBreak(bearing, translation) &&
    isBroken(bearing, bearing.own.length, bearing.opposed, wordsIn(translation))
  );
}

function areAlike(first: string, second: string): boolean {
  const [shorter, longer] = [first, second].map(lettersOf).sort((a, b) => a.length - b.length);
  return overlap(first, second) || (longer.startsWith(shorter) && longer.length - shorter.length <= ENDING);
}

/** Undefined where the entries themselves go against it. */
function contrastOf(
  [own, other]: readonly Rendered[],
  kinship: number,
  source: MarkerIndex,
  target: MarkerIndex,
): Contrast | undefined {
  const expected = own.renderings.filter((each) => !overlap(each, other.renderings[0]));
  const [tie, sureness] = [Math.min(own.tie, other.tie), Math.min(1, kinship / KINSHIP.sure)];
  const entries = source.holdersOf(own.marker);
  const { share, most } = EXCEPTIONS[sureness < 1 ? 'clear' : 'sure'];
  const errors = tie < CLEAR_TIE ? 0 : Math.min(most, share * entries.length);
  const allowed = Math.max(errors, EXCEPTIONS.usual * entries.length);
  const uses = (entry: number, marker: string): number =>
    source.wordsOf(entry).filter((word) => hasMarker(word, marker)).length;
  const exceptions = (wrong: string[]): number =>
    entries.filter(
      (entry) =>
        target.holds(entry, wrong) &&
        isBroken(
          { expected, wrong },
          uses(entry, own.marker),
          uses(entry, other.marker),
          target.wordsOf(entry),
        ),
    ).length;
  const isUsual = (rendering: string): boolean => areAlike(rendering, other.renderings[0]);
  const wrong = other.renderings.filter(
    (each) =>
      (isUsual(each) || other.telling.includes(each)) &&
      !anyOverlap([each], expected) &&
      exceptions([each]) <= (isUsual(each) ? allowed : EXCEPTIONS.further * entries.length),
  );
  const rendered = entries.filter((entry) => target.holds(entry, expected)).length;
  if (wrong.length === 0 || rendered < LEAST_RENDERED * entries.length) return undefined;
  const strength = (tie * (1 + sureness)) / 2;
  return {
    marker: own.marker,
    opposite: other.marker,
    name: other.name.endsWith(OPEN) ? other.name : source.commonestWith(other.name),
    usual: own.usual,
    expected,
    wrong,
    strength,
    rendered: rendered / (entries.length + 1),
  };
}

/** The two markers as they stand against each other. Undefined where their translations do not tell them apart. */
function polesOf(
  found: Rendered[],
  kinship: number,
  source: MarkerIndex,
  target: MarkerIndex,
): Rendered[] | undefined {
  if (found.length < 2 || areAlike(found[0].renderings[0], found[1].renderings[0])) return undefined;
  // The stem of "with" must not take in "without".
  const apart = areAlike(found[0].marker, found[1].marker)
    ? found.map((pole) => ({ ...pole, marker: pole.name }))
    : found;
  const poles = kinship >= KINSHIP.sure ? tiedTogether(apart, source, target) : apart;
  if (poles.every(({ tie }) => tie >= CLEAR_TIE)) return poles;
  const isVague = ({ name, tie }: Rendered): boolean =>
    tie < (kinship < KINSHIP.strong ? VAGUE_TIE.any : name.endsWith(OPEN) ? 0 : VAGUE_TIE.word);
  if (kinship < KINSHIP.sure || apart.some(isVague)) return undefined;
  return poles.map((pole, at) => setAgainst(pole, poles[1 - at], source, target));
}

/** The pairs are folded. */
export function learnContrasts(pairs: readonly Segment[]): Contrasts {
  const source = new MarkerIndex(pairs.map((pair) => pair.source));
  const target = new MarkerIndex(pairs.map((pair) => pair.target));
  const fewest = FEWEST[pairs.length < LARGE ? 'small' : 'large'];
  const rendered = memoised((marker) => renderingsOf(marker, source, target));
  const kin = commutationsOf(source, fewest.stems)
    .map(({ markers, weight, closeness }) => ({ markers, kinship: weight * closeness }))
    .filter(({ markers, kinship }) => kinship >= KINSHIP.least && !areAlike(...markers))
    .filter(({ markers }) => markers.every((marker) => source.usesOf(marker) >= fewest.uses))
    .sort((a, b) => b.kinship - a.kinship);

  const contrasts: Contrasts = new Map();
  for (const { markers, kinship } of kin) {
    const poles = polesOf(
      markers.flatMap((marker) => rendered(marker) ?? []),
      kinship,
      source,
      target,
    );
    if (!poles || contrasts.get(poles[0].marker)?.some(({ opposite }) => opposite === poles[1].marker))
      continue;
    const both = [poles, poles.toReversed()].flatMap(
      (each) => contrastOf(each, kinship, source, target) ?? [],
    );
    if (both.length === 2) for (const contrast of both) append(contrasts, contrast.marker, contrast);
  }
  return contrasts;
}
