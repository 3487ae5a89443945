/** What a client means by an answer to a question about a term. In doubt, it is unclear: a remark must never become a term. */
import type { ClientAnswer } from '../../core/answers.ts';
import { type Direction, languageName, languagesMatch, resolveLanguage } from '../../core/languages.ts';
import { saysNotToTranslate } from '../../core/term-flags.ts';
import { factsOf, languagesOf } from '../languages/index.ts';
import { ENGLISH_SMALL_WORDS, type Replies, REPLIES } from '../languages/replies.ts';
import { areCognates } from '../text/cognates.ts';
import { fold } from '../text/fold.ts';
import { isUnspaced, isWord, wordsIn } from '../text/tokens.ts';
import { comparerFor, NOTHING_LEARNED } from './discrepancies.ts';

export type Meaning = Pick<ClientAnswer, 'verdict' | 'wording' | 'doubt'>;
type Asked = Pick<ClientAnswer, 'from' | 'to' | 'term' | 'suggestion'>;

/** A translation seldom has more words than so many for each of the term's, and so many more. */
const MOST_WORDS = { times: 2, more: 2 };
/** The same in characters, for a script without spaces. */
const MOST_CHARACTERS = { times: 1, more: 4 };
const SHORTEST_TIE = 4;
const PAUSE = /[\s,;:.!…()，、。！：；–—-]+/;
/** Signs of a sentence or of a choice. A term may have one where the term that was asked about has it too. */
const SIGNS = [
  /[?？¿]/,
  /[!！¡]/,
  /[:：]/,
  /[;；|]/,
  /[,，、](?!\d)/,
  /[/／]/,
  /[(（[]/,
  /["“”„«»「]/,
  /@|→|=|>|\.\.\.|…/,
  / [-–—] /,
  /\p{L}{2}[.。] ?\p{L}/u,
  /\p{So}/u,
];
const QUOTED = /["“„«「'‘]\s*([^"“”„«»「」]+?)\s*["”“»」'’](?![\p{L}\p{N}])/u;

/** A yes is understood in any language. */
const everywhere = (kind: keyof Replies): string[] =>
  Object.values(REPLIES).flatMap((each) => each?.[kind] ?? []);
const keyOf = (text: string): string =>
  fold(text).replaceAll('\ufe0f', '').split(PAUSE).filter(Boolean).join(' ');
const keysOf = (kind: keyof Replies): string[] =>
  everywhere(kind)
    .map(keyOf)
    .sort((a, b) => b.length - a.length);
const [ASSENT, COURTESY, KEEP, REFUSAL] = (['assent', 'courtesy', 'keep', 'refusal'] as const).map(keysOf);

/** Shorter words of one language are too often other words of another. */
const ANY_REPLY = new Set([...ASSENT, ...REFUSAL, ...everywhere('talk')].filter(({ length }) => length >= 3));

function isNameOf(language: string, name: string): boolean {
  return name.length > 3 && languagesMatch(resolveLanguage(name) ?? '', language);
}

/** The key without those of the phrases that stand at its ends. */
function without(key: string, phrases: readonly string[]): string {
  for (const phrase of phrases) {
    const gap = isUnspaced(phrase) ? '' : ' ';
    if (key === phrase) return '';
    if (key.startsWith(phrase + gap)) return without(key.slice(phrase.length).trim(), phrases);
    if (key.endsWith(gap + phrase)) return without(key.slice(0, -phrase.length).trim(), phrases);
  }
  return key;
}

function approves(key: string, suggestion?: string): boolean {
  const rest = without(key, suggestion ? [keyOf(suggestion), ...COURTESY] : COURTESY);
  return (
    rest !== '' &&
    without(
      rest,
      [...ASSENT, ...COURTESY].sort((a, b) => b.length - a.length),
    ) === '' &&
    ASSENT.some((phrase) => rest.includes(phrase))
  );
}

/** "Keep in" and "stays" say so only with the source language after them. */
function saysToKeep(key: string, from: string): boolean {
  const rest = without(key, COURTESY);
  const phrase = KEEP.find((each) => rest === each || rest.startsWith(`${each} `));
  if (!phrase) return saysNotToTranslate(rest);
  const after = rest.slice(phrase.length).trim();
  return after === ''
    ? !/(?: (?:in|en|em|auf|the)|^bleibt)$/.test(phrase)
    : isNameOf(from, after) || saysToKeep(after, from);
}

/** Without the quotation marks and the full stop that a person puts around it. That of an abbreviation stays. */
function bare(text: string, term: string): string {
  const unquoted = (whole: string): string => {
    const found = QUOTED.exec(whole);
    return found?.[0] === whole ? found[1] : whole;
  };
  const stopless = (whole: string): string =>
    term.endsWith('.') ? whole : whole.replace(/(?<=(?:^|[ '’-])[^\s.]{4,})\.$|。$/, '');
  return stopless(unquoted(stopless(text)));
}

function isTalk(wording: string, { from, to, term, suggestion = '' }: Asked): boolean {
  const [known, folded] = [fold(`${term} ${suggestion}`), fold(wording)];
  const own = wordsIn(known);
  // The I of "type I" and the O of "group O" are no words, though a sentence may begin with them. Nor is the i of "i.v.".
  const said = wordsIn(wording)
    .filter((word, at, all) => word.length > 1 || (all[at + 1] !== '.' && (at === 0 || word === fold(word))))
    .map(fold);
  return ['en', from, to]
    .flatMap((tag) => REPLIES[tag.split('-')[0]]?.talk ?? [])
    .some((word) =>
      isUnspaced(word)
        ? folded.includes(word) && !known.includes(word)
        : said.includes(word) && !own.includes(word),
    );
}

/** Where nothing ties an answer to the term or the suggestion, any word of a reply counts against it, in any language. */
function isLooseTalk(wording: string, { from, to, term, suggestion = '' }: Asked): boolean {
  const [said, own] = [wording, `${term} ${suggestion}`].map((text) => wordsIn(fold(text)).filter(isWord));
  if (said.some((word) => word.length >= SHORTEST_TIE && own.some((other) => areCognates(word, other))))
    return false;
  const denials = ['en', from, to].flatMap((tag) => factsOf(tag)?.negation.words ?? []);
  const english = languagesMatch(to, 'en') ? [] : ENGLISH_SMALL_WORDS;
  // Many terms have a denial inside them, but few begin with one.
  const isSign = (word: string, at: number): boolean =>
    denials.includes(word)
      ? at === 0 && !own.some((each) => denials.includes(each))
      : ANY_REPLY.has(word) || english.includes(word) || isNameOf(from, word);
  return said.some((word, at) => !own.includes(word) && !isUnspaced(word) && isSign(word, at));
}

function isTooLong(wording: string, { term, suggestion = '' }: Asked): boolean {
  const count = (text: string): number => wordsIn(text).filter(isWord).length;
  if (wordsIn(wording).some(isUnspaced))
    return (
      wording.length > MOST_CHARACTERS.times * term.length + MOST_CHARACTERS.more + 2 * suggestion.length
    );
  return count(wording) > MOST_WORDS.times * Math.max(count(term), count(suggestion)) + MOST_WORDS.more;
}

function isInOtherScript(wording: string, { to, term }: Asked): boolean {
  const { script = '' } = new Intl.Locale(to).maximize();
  const [isLatin, letters] = [/\p{sc=Latn}/u, wording.replace(/\P{L}/gu, '')];
  if (script === 'Latn') return !isLatin.test(letters) && !term.includes(letters);
  // An abbreviation stays Latin in any language.
  return script !== '' && /^\p{sc=Latn}+$/u.test(letters) && /\p{Ll}{3}/u.test(wording);
}

/** Why the text cannot be stored as the term's translation without a look at it. */
function doubtAbout(wording: string, asked: Asked): string | undefined {
  const { term, suggestion = '', to } = asked;
  if (wording === term) return undefined;
  const key = keyOf(wording);
  if (
    REFUSAL.includes(without(key, COURTESY)) ||
    REFUSAL.includes(key) ||
    (!/\p{L}/u.test(wording) && /\p{L}/u.test(term))
  )
    return 'It names no translation.';
  if (/\?{2}|\ufffd/.test(wording))
    return 'It is a question, or its letters were lost when the file was saved.';
  const hasSign = SIGNS.some((sign) => sign.test(wording) && !sign.test(`${term} ${suggestion}`));
  if (
    wording.includes('\n') ||
    hasSign ||
    isTalk(wording, asked) ||
    isLooseTalk(wording, asked) ||
    isTooLong(wording, asked)
  )
    return 'It reads like a remark, or names several translations.';
  if (isInOtherScript(wording, asked)) return `It does not look like ${languageName(to)}.`;
  // An answer that has slipped into another row shows here too.
  const direction: Direction = { from: asked.from, to };
  return comparerFor(
    term,
    NOTHING_LEARNED,
    languagesOf(direction),
  )(wording).find(({ kind, mend }) => kind === 'opposite' || mend)?.message;
}

/** The part of a remark that may be the wording: what it quotes, or what follows its first pause. */
function guessIn(text: string, asked: Asked): string | undefined {
  const parts = [
    QUOTED.exec(text)?.[1],
    /^[^,:;→]+[,:;→]\s*(.+)$/.exec(text)?.[1],
    text.split(/[,;/(\n]/)[0],
  ];
  return parts
    .flatMap((part) => (part ? bare(part.trim(), asked.term) : []))
    .find((part) => part !== '' && !approves(keyOf(part)) && !doubtAbout(part, asked));
}

/** The answer is clean, and not empty. */
export function meaningOf(answer: string, asked: Asked): Meaning {
  const { term, suggestion } = asked;
  const [key, wording] = [keyOf(answer), bare(answer, term)];
  const unclear = (doubt: string): Meaning => ({
    verdict: 'unclear',
    doubt,
    wording: guessIn(answer, asked),
  });
  // A spreadsheet or a telephone may have given it its first capital.
  const repeats =
    suggestion && fold(wording) === fold(suggestion) && wording.slice(1) === suggestion.slice(1);
  if (repeats) return { verdict: 'approved', wording: suggestion };
  if (saysToKeep(key, asked.from)) return { verdict: 'keep', wording: term };
  if (approves(key, suggestion)) {
    if (!suggestion)
      return { verdict: 'unclear', doubt: 'It agrees, but the sheet suggests no translation.' };
    // The client may have written over the suggestion.
    const doubt = doubtAbout(suggestion, asked);
    return doubt
      ? { verdict: 'unclear', doubt, wording: suggestion }
      : { verdict: 'approved', wording: suggestion };
  }
  const doubt = doubtAbout(wording, asked);
  return doubt ? unclear(doubt) : { verdict: 'wording', wording };
}
