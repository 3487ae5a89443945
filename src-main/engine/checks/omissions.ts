/** Finds a part of the source that the translation leaves out, or leaves as it is. */
import type { Segment } from '../proposal.ts';
import type { Lexicon } from '../statistical/tables/lexicon.ts';
import { isUnspaced, type Token } from '../text/tokens.ts';
import type { Corresponds } from './counterparts.ts';
import { isUnit } from './mentions.ts';
import { firmUsesOf, type Reading, stretchOf } from './reading.ts';
import { counterpartsOf } from './ties.ts';

/**
 * The variance of the logarithm of a translation's length against the usual: a part for any length, and one that falls
 * with it, after Gale and Church (1993). Fitted on sentences in German, French and Spanish.
 */
const VARIANCE = { any: 0.01, perLetter: 0.5 };
/** Lengths vary so many times more from one script to another, or where the usual is only the file's own. */
const WIDER = 1.5;
/** In standard deviations: how short a sentence must be, or a title, or either where it has a sentence or its end too few. */
const SHORTFALL = { sentence: 2.3, title: 3.5, cutOff: 1.3 };
/** A shorter source may well be one word in another language. */
const SHORTEST = { sentence: 30, title: 60 };
/** Below this `length`, a language is written in Han characters. */
const DENSE = 0.6;
const FEWEST_FOR_RATIO = 10;
/** What is marked as left out has so many long words, and this share of all. */
const GAP = { words: 4, share: 0.3 };
const SHORTEST_WORD = 4;
/** In a longer text no counterparts are sought. */
const MOST_WORDS = 150;
/** So many words in small letters are running text, and no name or code: in a whole segment, in one that may be a Latin name, and in a part. */
const COPIED = { whole: 1, name: 4, part: 7 };
/** A few letters before a full stop are an abbreviation. */
const SENTENCE_END =
  /(?<=[\p{L}\p{N})%]{4}|\d|[)%]| \p{Ll}{3}| [mµ][gl])[.!?]["”»)]? (?=[\p{Lu}¿¡\p{Lo}])|[。！？](?=.)/gu;
const LAST_STOP = /[.!?:;。！？؟।][\s"”»)\]]*$/;
const ANY_END = /[.!?;:؟।] |[。！？；]./gu;

/** "Nieren- und Leberversagen": the word that the hyphen borrows its end from. */
const SHARED_END = /(?<=\p{L}-)(?=,? (?:\p{L}+-,? ){0,5}\p{L}{1,5} (\p{L}{6,}))/gu;

/** A shared end counts each time. Digits and Latin letters take the same room among Han characters as anywhere. */
function lengthOf(text: string, usual: number): number {
  if (usual > DENSE) return text.replace(SHARED_END, '$1').length / usual;
  const latin = text.replace(/[^ -~]/g, '').length;
  return latin + (text.length - latin) / usual;
}

/** The middle ratio of a file's lengths, for languages of which none is known. Undefined where it has too few sentences. */
export function usualRatioIn(segments: readonly Segment[]): number | undefined {
  const ratios = segments
    .filter(({ source }) => source.length >= SHORTEST.sentence)
    .map(({ source, target }) => target.length / source.length)
    .sort((a, b) => a - b);
  return ratios.length < FEWEST_FOR_RATIO ? undefined : ratios[ratios.length >> 1];
}

function shortfallOf(source: Reading, target: Reading, ratio?: number): number | undefined {
  const [own, other] = [source.notation.prose?.length, target.notation.prose?.length];
  const [expected, found] =
    own && other
      ? [lengthOf(source.written, own), lengthOf(target.written, other)]
      : [source.written.length, target.written.length / (ratio ?? NaN)];
  if (Number.isNaN(found) || expected < SHORTEST[LAST_STOP.test(source.written) ? 'sentence' : 'title'])
    return undefined;
  const spread = Math.sqrt(VARIANCE.any + VARIANCE.perLetter / expected);
  return Math.log(expected / found) / (spread * (own && other && Math.min(own, other) > DENSE ? 1 : WIDER));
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
  const isTelling =
    longest.length >= Math.max(GAP.words, GAP.share * own.length) && longest.length < own.length;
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
  if (shortfall === undefined || shortfall < SHORTFALL.cutOff) return undefined;
  const [own, other] = [source.written.match(SENTENCE_END), target.written.match(ANY_END)].map(
    (ends) => (ends?.length ?? 0) + 1,
  );
  const isSentence = LAST_STOP.test(source.written);
  const isCutOff = own > other || (isSentence && !LAST_STOP.test(target.written));
  if (!isCutOff && shortfall < SHORTFALL[isSentence ? 'sentence' : 'title']) return undefined;
  return { sentences: own > other ? [own, other] : undefined, gap: gapIn(source, target, corresponds) };
}

/** The longest run of words that both sides have, where that is running text. */
export function copyIn(
  source: Reading,
  target: Reading,
  lexicons: readonly Lexicon[],
): [own: Token, other: Token] | undefined {
  const [own, others] = [source.words, target.words];
  const isOrdinary = ({ text, start, end }: Token): boolean =>
    /^\p{L}/u.test(text) &&
    (text.length > 1 || isUnspaced(text)) &&
    source.written.slice(start, end) === text &&
    !/[./@_{%]\S/.test(
      source.written.slice(Math.max(0, start - 1), start + 1) + ' ' + source.written.slice(end, end + 2),
    ) &&
    !source.mentions.some((each) => each.start === start && text.length <= 4 && each.senses.some(isUnit));
  const isWhole = source.folded.includes(target.folded);
  const isTranslatable = ({ text }: Token): boolean => {
    const others = counterpartsOf(lexicons, 'source', text);
    return (
      others.length > 0 && !others.includes(text) && counterpartsOf(lexicons, 'target', text).length === 0
    );
  };
  const mayBeName = (): boolean =>
    !/[.!?。]$/.test(source.written) &&
    firmUsesOf(source, 'not').length === 0 &&
    !own.filter(isOrdinary).some(isTranslatable);
  const fewest = COPIED[!isWhole ? 'part' : others.length === 1 || mayBeName() ? 'name' : 'whole'];
  for (let at = 0; at < own.length; at++) {
    if (!isWhole && at + COPIED.part > own.length) break;
    const from = others.findIndex(
      ({ text }, place) => text === own[at].text && others[place + 1]?.text === own[at + 1]?.text,
    );
    if (from < 0) continue;
    let length = 1;
    while (at + length < own.length && own[at + length].text === others[from + length]?.text) length++;
    const least = fewest * (isUnspaced(own[at].text) ? 2 : 1);
    if (
      length >= least &&
      own.slice(at, at + length).filter(isOrdinary).length >= Math.max(least, length / 3)
    )
      return [
        stretchOf(source, own[at], own[at + length - 1]),
        stretchOf(target, others[from], others[from + length - 1]),
      ];
    at += length - 1;
  }
  return undefined;
}
