/** Finds a sentence that denies where its translation does not, or the reverse. `negation.ts` does so for single words. */
import type { LanguageFacts } from '../languages/facts.ts';
import { areCognates } from '../text/cognates.ts';
import { isUnspaced, type Token } from '../text/tokens.ts';
import type { Corresponds } from './counterparts.ts';
import type { Mention } from './mentions.ts';
import { readingsOf } from './negation.ts';
import { firmUsesOf, type Reading, usesOf } from './reading.ts';

type Negation = LanguageFacts['negation'];

/** Within so many characters of one clause, several words make one denial: ne … pas, no … ningún. */
const ONE_DENIAL = 30;
/** Most words that begin with a- deny nothing. These do. */
const PRIVATIVE = /^a(?:b?norm|febr|p[iy]r[eé]|s[iy][mn]p?t|s[iy]mm?[eé]|t[iíy]p|s[eé]pt|vas[ck])/;
/** What stands for a denial is about where that is. */
const NEAR = { letters: 60, share: 0.3 };
const SHORTEST_DENYING = 6;
const CLAUSE_END = /[,;:.()。，、；]/;

function areOne({ folded }: Reading, a: Token, b: Token): boolean {
  const between = folded.slice(Math.min(a.end, b.end), Math.max(a.start, b.start));
  return between.length <= ONE_DENIAL && !CLAUSE_END.test(between);
}

/** Whether a denial comes before it in its clause, or anywhere in a script without spaces. */
export function mayBeDenied(reading: Reading, word: Token): boolean {
  return firmUsesOf(reading, 'not').some(
    ({ start, end }) =>
      isUnspaced(word.text) ||
      (start < word.start && !CLAUSE_END.test(reading.folded.slice(end, word.start))),
  );
}

/** NO is a gas, and No 5 a number. */
function isName({ written }: Reading, { start, end }: Token): boolean {
  const [word, after] = [written.slice(start, end), written.slice(end, end + 3)];
  return (word === 'NO' && !/^ \p{Lu}{2}/u.test(after)) || (word === 'No' && start > 0 && /^ \d/.test(after));
}

/** How many words may stand for a denial, and are no part of one. `isNear` tells where one is looked for. */
function countHints(reading: Reading, isNear: (place: number) => boolean): number {
  const { folded, notation } = reading;
  const firm = firmUsesOf(reading, 'not');
  const isPart = (use: Mention): boolean =>
    notation.prose?.idleDenial?.test(`${use.text} `) === true &&
    firm.some((each) => areOne(reading, use, each));
  const hints = [
    ...usesOf(reading, 'not'),
    ...usesOf(reading, 'uncommon'),
    ...usesOf(reading, 'rare'),
  ].filter(
    (use) =>
      !firm.includes(use) &&
      !isPart(use) &&
      isNear(use.start / folded.length) &&
      !notation.prose?.idleDenial?.test(folded.slice(use.start)),
  );
  return hints.length + Math.max(0, usesOf(reading, 'nor').length - (firm.length > 0 ? 0 : 1));
}

/** "Unknown" for "nicht bekannt": a word with a negative affix that stands for none of the denying side but a denied one. */
function countAffixed(
  own: Reading,
  denials: readonly Token[],
  other: Reading,
  negation: Negation,
  corresponds: Corresponds,
): number {
  const words = own.words.filter(({ text }) => text.length > 2 || isUnspaced(text));
  const isDenied = (word: Token): boolean => denials.some((denial) => areOne(own, denial, word));
  const [denied, rest] = [words.filter(isDenied), words.filter((word) => !isDenied(word))];
  const isAmong = (some: readonly Token[], text: string): boolean =>
    some.some((word) => corresponds(word.text, text));
  const isLikely = ({ notation }: Reading, text: string): boolean =>
    notation.prose?.denyingWord?.test(text) ?? false;
  const twins = words.filter(({ text }) => isLikely(own, text));
  return other.words.filter(({ text }) => {
    const stems = readingsOf(negation, text).map(({ stem }) => stem);
    if (stems.length === 0 || denied.some((word) => areCognates(word.text, text))) return false;
    return (
      stems.some((stem) => isAmong(denied, stem)) ||
      (isLikely(other, text) && !isAmong([...rest, ...twins], text))
    );
  }).length;
}

/** "Not above 25" may be "at most 25". */
function countTurned(own: Reading, other: Reading): number {
  const count = (reading: Reading, ...senses: ('more' | 'less' | 'orMore' | 'orLess')[]): number =>
    senses.flatMap((sense) => usesOf(reading, sense)).length;
  const [more, less] = (
    [
      ['more', 'orMore'],
      ['less', 'orLess'],
    ] as const
  ).map((senses) => count(own, ...senses) - count(other, ...senses));
  return more * less < 0 ? Math.min(Math.abs(more), Math.abs(less)) : 0;
}

/** The words that surely deny by an affix what a word of the other side seems to say outright. */
export function denyingWordsIn(
  own: Reading,
  other: Reading,
  negation: Negation,
  corresponds: Corresponds,
): Token[] {
  if (usesOf(other, 'not').length > usesOf(own, 'not').length) return [];
  return own.words.filter(
    ({ text }) =>
      text.length >= SHORTEST_DENYING &&
      (own.notation.prose?.denyingWord?.test(text) || PRIVATIVE.test(text)) &&
      readingsOf(negation, text).some(({ stem }) => other.words.some((each) => corresponds(stem, each.text))),
  );
}

/** The denial of one side for which nothing on the other can stand. `negation` is the other side's. */
export function lostDenial(
  own: Reading,
  other: Reading,
  negation: Negation,
  corresponds: Corresponds,
): Mention | undefined {
  const [firm, kept] = [firmUsesOf(own, 'not'), firmUsesOf(other, 'not')];
  if (firm.length <= kept.length) return undefined;
  const isSecond = (at: number): boolean => at > 0 && areOne(own, firm[at - 1], firm[at]);
  const denials = firm.filter((use, at) => !isName(own, use) && !isSecond(at));
  let lost = denials.length - kept.length;
  const isNear = (place: number): boolean =>
    denials.some(
      ({ start }) =>
        Math.abs(start - place * own.written.length) <=
        Math.max(NEAR.letters, NEAR.share * own.written.length),
    );
  lost -= Math.max(0, countHints(other, isNear) - countHints(own, isNear)) + countTurned(own, other);
  if (lost <= 0 || lost <= countAffixed(own, denials, other, negation, corresponds)) return undefined;
  const apart = ({ start }: Token): number =>
    Math.min(
      1,
      ...kept.map((each) => Math.abs(each.start / other.written.length - start / own.written.length)),
    );
  return denials.reduce((farthest, each) => (apart(each) > apart(farthest) ? each : farthest));
}
