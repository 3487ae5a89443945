/** Takes a wording out of its sentence: "des stumpfen Thoraxtraumas" is entered as "stumpfes Thoraxtrauma". */
import type { LanguageFacts } from '../../languages/facts.ts';
import type { Nouns } from '../nouns.ts';

type Declension = NonNullable<LanguageFacts['declension']>;
type Agreement = keyof Declension['nominative'];

export interface Grammar {
  declension: Declension;
  nouns: Nouns;
  /** Of the source term. Where it cannot be told, neither holds. */
  isPlural: boolean;
  isSingular: boolean;
  /** Whether a plural for a singular term is taken to be its sentence's own. Where several agree on one, it is the wording. */
  isOnce: boolean;
  /** Whether any entry, segment or dictionary has this folded word. */
  isAttested: (word: string) => boolean;
}

/** No word of grammar is longer, and no inflected adjective shorter. */
const SMALL_WORD = 4;

const lastPart = (word: string): string => word.slice(word.lastIndexOf('-') + 1);
const isCapital = (word: string): boolean => /^\p{Lu}/u.test(lastPart(word));

function endingOf(word: string, endings: readonly string[]): string | undefined {
  return endings.filter((ending) => word.endsWith(ending)).sort((a, b) => b.length - a.length)[0];
}

/** How many letters of a noun are the ending of a case, and what its adjectives agree with. */
function readNoun(
  word: string,
  isGenitive: boolean,
  grammar: Grammar,
): { cut: number; agreement?: Agreement } {
  const { declension, nouns, isPlural, isSingular, isOnce, isAttested } = grammar;
  const { genitive, oblique, plural, sameInPlural } = declension;
  const whole = nouns.listedNoun(word, ['']);
  const inflected = nouns.listedNoun(word, [...genitive, ...oblique, ...plural]);
  // A verb that serves as a noun is neuter, and looks like many a plural.
  const margin = whole?.gender === 'neuter' && endingOf(word, oblique) && !isGenitive ? -1 : 1;
  const found = inflected && (!whole || inflected.length > whole.length + margin) ? inflected : whole;
  if (!found) {
    const endings = isGenitive ? genitive.filter((ending) => word.endsWith(ending)) : [];
    // Latin nouns end so in every case.
    const ending =
      endings.find((each) => isAttested(word.slice(0, -each.length))) ??
      (/[ius]s$/.test(word) ? '' : endings.at(0));
    const cut = ending?.length ?? 0;
    return {
      cut,
      agreement: isPlural && !isGenitive ? 'plural' : nouns.likelyGender(word.slice(0, word.length - cut)),
    };
  }
  const { ending, gender } = found;
  const takesCases = gender === 'masculine' || gender === 'neuter';
  if (ending === '') {
    const isSame = isPlural && takesCases && endingOf(word, sameInPlural) !== undefined;
    return { cut: 0, agreement: isSame ? 'plural' : gender };
  }
  const isWeak = gender === 'masculine' && oblique.includes(ending);
  const isCase = genitive.includes(ending) ? !isPlural || isGenitive : isWeak && (isSingular || isGenitive);
  if (takesCases && isCase) return { cut: ending.length, agreement: gender };
  if (isSingular && isOnce && gender && isAttested(word.slice(0, -ending.length)) && !whole)
    return { cut: ending.length, agreement: gender };
  const bare = word.slice(0, -declension.dativePlural.length);
  const isDative =
    takesCases &&
    word.endsWith(declension.dativePlural) &&
    (endingOf(bare, sameInPlural) !== undefined ||
      (ending !== declension.dativePlural &&
        (isAttested(bare) || isAttested(bare.slice(-found.length + 1)))));
  return { cut: isDative ? declension.dativePlural.length : 0, agreement: 'plural' };
}

/** `isSettled` is false where an ending may still be that of a case. The text is as written inside a sentence, after the words `before`. */
export function declined(
  text: string,
  before: readonly string[],
  grammar: Grammar,
): { text: string; isSettled: boolean } {
  const { declension, nouns } = grammar;
  const words = text.split(' ');
  // The adjectives of a name have capitals too.
  const isNamed = (word: string, at: number): boolean =>
    isCapital(words[at + 1] ?? '') &&
    (endingOf(word, declension.adjective)?.length ?? 0) > 1 &&
    !nouns.knows(word.toLowerCase());
  const head = words.findIndex((word, at) => isCapital(word) && !isNamed(word, at));
  const isSmall = (word: string): boolean => word.length <= SMALL_WORD || nouns.isParticle(word);
  if (head < 0) {
    const last = words.at(-1)!;
    const ending = nouns.isAgreeing(last) ? endingOf(last, declension.adjective) : undefined;
    return { text: text.slice(0, text.length - (ending?.length ?? 0)), isSettled: true };
  }
  // A preposition governs what follows, wherever the phrase stands.
  if (head > 0 && isSmall(words[0])) return { text, isSettled: true };
  const article = before.findLast(
    (word) => isCapital(word) || word.length <= 5 || !endingOf(word, declension.adjective),
  );
  const isGenitive = declension.tellingArticles.genitive.includes(article?.toLowerCase() ?? '');
  const { cut, agreement } = readNoun(lastPart(words[head]).toLowerCase(), isGenitive, grammar);
  words[head] = words[head].slice(0, words[head].length - cut);
  const ending = head > 0 ? endingOf(words[head - 1], declension.adjective) : undefined;
  if (!ending || !agreement) return { text: words.join(' '), isSettled: !ending };
  for (let at = 0; at < head; at++) {
    const own = endingOf(words[at].replace(/,$/, ''), declension.adjective);
    // After a strong ending, the next adjective may have a weak one.
    if (own && !isSmall(words[at]) && (own === ending || nouns.isAgreeing(words[at])))
      words[at] = words[at].replace(new RegExp(`${own}(?=,?$)`), declension.nominative[agreement]);
  }
  return { text: words.join(' '), isSettled: true };
}
