/** Finds a part of the source that the translation leaves out, or leaves as it is. */
import type { Segment } from '../proposal.ts';
import { isUnspaced, type Token } from '../text/tokens.ts';
import type { Corresponds } from './counterparts.ts';
import { isUnit } from './mentions.ts';
import { type Reading, stretchOf } from './reading.ts';

/** A translation's length varies about the usual by so many times the root of it, as in Gale and Church (1993). */
const SPREAD = 1.3;
/** In standard deviations: how short it must be by itself, with a sentence fewer, or with a stretch that has no counterpart. */
const SHORTFALL = { alone: 3, withSentence: 1, withGap: 1.5 };
/** Such a stretch has so many long words, and this share of all. */
const GAP = { words: 4, share: 0.3 };
const SHORTEST_WORD = 4;
/** In a longer text no counterparts are sought. */
const MOST_WORDS = 150;
/** So many words in small letters make a sentence, and no name or code: in a whole segment, and in a part of one. */
const COPIED = { whole: 2, part: 7 };
/** A few letters before a full stop are an abbreviation. */
const SENTENCE_END = /(?<=[\p{L}\p{N})%]{4}|\d|[)%]| \p{Ll}{3}| [mµ][gl])[.!?]["”»)]? (?=[\p{Lu}¿¡\p{Lo}])|[。！？](?=.)/gu;
const ANY_END = /[.!?;:؟।] |[。！？；]./gu;

/** Digits and Latin letters take the same room among Han characters as anywhere. */
function lengthOf(text: string, usual: number): number {
  if (usual > 0.6) return text.length / usual;
  const latin = text.replace(/[^ -~]/g, '').length;
  return latin + (text.length - latin) / usual;
}

/** The middle ratio of a file's lengths, for languages of which none is known. Undefined where it has too few sentences. */
export function usualRatioIn(segments: readonly Segment[]): number | undefined {
  const ratios = segments
    .filter(({ source }) => source.length >= 30)
    .map(({ source, target }) => target.length / source.length)
    .sort((a, b) => a - b);
  return ratios.length < 10 ? undefined : ratios[ratios.length >> 1];
}

function shortfallOf(source: Reading, target: Reading, ratio?: number): number | undefined {
  const [own, other] = [source.notation.prose?.length, target.notation.prose?.length];
  const [expected, found] =
    own && other
      ? [lengthOf(source.written, own), lengthOf(target.written, other)]
      : [source.written.length, target.written.length / (ratio ?? NaN)];
  return Number.isNaN(found) ? undefined : (expected - found) / (SPREAD * Math.sqrt(expected));
}

/** The longest run of the source's long words without a counterpart, if it is long enough to tell. */
function gapIn(source: Reading, target: Reading, corresponds: Corresponds): Token | undefined {
  const [own, others] = [source, target].map(({ words }) =>
    words.filter(({ text }) => text.length >= SHORTEST_WORD || isUnspaced(text) || /\d/.test(text)),
  );
  if (own.length > MOST_WORDS) return undefined;
  let [longest, run] = [[] as Token[], [] as Token[]];
  for (const word of own) {
    if (others.some(({ text }) => corresponds(word.text, text))) run = [];
    else if (run.push(word) > longest.length) longest = run;
  }
  // Where no word has a counterpart, the lack of one tells nothing.
  const isTelling = longest.length >= Math.max(GAP.words, GAP.share * own.length) && longest.length < own.length;
  return isTelling ? stretchOf(source, longest[0], longest.at(-1)) : undefined;
}

/** `gap` is what seems to be left out. `ratio` is of `usualRatioIn`. */
export function omissionIn(
  source: Reading,
  target: Reading,
  corresponds: Corresponds,
  ratio?: number,
): { sentences?: [own: number, other: number]; gap?: Token } | undefined {
  const shortfall = shortfallOf(source, target, ratio);
  if (shortfall === undefined || shortfall < SHORTFALL.withSentence) return undefined;
  const [own, other] = [source.written.match(SENTENCE_END), target.written.match(ANY_END)].map((ends) => (ends?.length ?? 0) + 1);
  if (own <= other && shortfall < SHORTFALL.withGap) return undefined;
  const gap = gapIn(source, target, corresponds);
  if (own > other) return { sentences: [own, other], gap };
  return gap || shortfall >= SHORTFALL.alone ? { gap } : undefined;
}

/** The longest run of words that both sides have, where that is running text. */
export function copyIn(source: Reading, target: Reading): [own: Token, other: Token] | undefined {
  const [own, others] = [source.words, target.words];
  const isOrdinary = ({ text, start, end }: Token): boolean =>
    /^\p{L}/u.test(text) &&
    (text.length > 1 || isUnspaced(text)) &&
    source.written.slice(start, end) === text &&
    !/[./@_{%]\S/.test(source.written.slice(Math.max(0, start - 1), start + 1) + ' ' + source.written.slice(end, end + 2)) &&
    !source.mentions.some((each) => each.start === start && text.length <= 4 && each.senses.some(isUnit));
  const isWhole = source.folded === target.folded;
  for (let at = 0; at < own.length; at++) {
    if (!isWhole && at + COPIED.part > own.length) break;
    const from = others.findIndex(({ text }, place) => text === own[at].text && others[place + 1]?.text === own[at + 1]?.text);
    if (from < 0) continue;
    let length = 1;
    while (at + length < own.length && own[at + length].text === others[from + length]?.text) length++;
    const least = COPIED[isWhole ? 'whole' : 'part'] * (isUnspaced(own[at].text) ? 2 : 1);
    if (length >= least && own.slice(at, at + length).filter(isOrdinary).length >= least)
      return [stretchOf(source, own[at], own[at + length - 1]), stretchOf(target, others[from], others[from + length - 1])];
    at += length - 1;
  }
  return undefined;
}
