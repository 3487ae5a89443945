/** Cuts a text into words, signs and the phrases of its language's closed sets, each with what it may mean. */
import { memoised, oneFor } from '../../core/memoise.ts';
import type { Notation, Phrase } from '../languages/notation.ts';
import { type Sense, SIZES, type Unit } from '../languages/senses.ts';
import { append } from '../text/tally.ts';
import { type Token, tokenise } from '../text/tokens.ts';

interface Meaning {
  senses: readonly Sense[];
  /** Those of them that it nearly always has. */
  firm: readonly Sense[];
  number?: { value: number; isFirm: boolean };
}

export type Mention = Token & Meaning;

interface Entry extends Phrase {
  words: string[];
}

const NOTHING: Meaning = { senses: [], firm: [] };
/** A job has about so many different words. */
const WORDS_KEPT = 50_000;
/** A shorter word only happens to begin like a number: bis, trial. */
const SHORTEST_COMPOUND = 6;
const SHORTEST_PART = 3;
const FULL_WIDTH = /[\uff01-\uff5e]/g;

export const isUnit = (sense: Sense): sense is Unit => SIZES.has(sense as Unit);

/** Digits are parted from letters, and a hyphen between letters is as a space. */
function piecesOf(folded: string): Token[] {
  const spaced = folded
    .replace(FULL_WIDTH, (sign) => sign.normalize('NFKC'))
    .replace(/-(?<=\p{L}-)(?=\p{L})/gu, ' ');
  const tokens = tokenise(spaced);
  if (!/\p{N}/u.test(spaced)) return tokens;
  return tokens.flatMap((token) =>
    token.text.length > 1 && /\p{N}/u.test(token.text)
      ? Array.from(token.text.matchAll(/\p{Nd}+|[⁰¹²³⁴-⁹]+|[₀-₉]+|\p{N}|\P{N}+/gu), ({ 0: text, index }) => ({
          text,
          start: token.start + index,
          end: token.start + index + text.length,
        }))
      : token,
  );
}

function wordsOf(phrase: string): string[] {
  if (/^[*a-zà-öø-ž\u0430-\u045f]+$/.test(phrase)) return [phrase];
  return piecesOf(phrase)
    .filter(({ text }) => text !== '*')
    .map(({ text, start, end }) => `${phrase[start - 1] === '*' ? '*' : ''}${text}${phrase[end] === '*' ? '*' : ''}`);
}

function fits(word: string, pattern: string): boolean {
  if (pattern[0] === '*')
    return pattern.endsWith('*') ? word.includes(pattern.slice(1, -1)) : word.endsWith(pattern.slice(1));
  return pattern.endsWith('*') ? word.startsWith(pattern.slice(0, -1)) : word === pattern;
}

function meaningOf(entries: readonly Entry[], length: number): Meaning {
  if (entries.length === 0 || entries.some(({ meaning }) => meaning === 'idiom')) return NOTHING;
  const sensesOf = (some: readonly Entry[]): Sense[] => [
    ...new Set(some.map(({ meaning }) => meaning).filter((meaning) => typeof meaning === 'string')),
  ];
  const numbers = entries.filter(({ meaning }) => typeof meaning === 'number');
  const whole = numbers.filter(({ text }) => !text.includes('*'));
  const [first] = whole.length > 0 || length < SHORTEST_COMPOUND ? whole : numbers;
  return {
    senses: sensesOf(entries),
    firm: sensesOf(entries.filter(({ isWeak }) => !isWeak)),
    number: first && { value: Number(first.meaning), isFirm: !whole.some(({ isWeak }) => isWeak) && !first.isWeak },
  };
}

/** For a word: what it means alone, and the longer phrases that it may open. */
const dictionaryOf = oneFor(({ phrases }: Notation) => {
  const [whole, open] = [new Map<string, Entry[]>(), new Map<string, Entry[]>()];
  for (const phrase of phrases) {
    const words = wordsOf(phrase.text);
    if (words.length === 0) continue;
    if (words[0].includes('*')) append(open, words[0][0], { ...phrase, words });
    else append(whole, words[0], { ...phrase, words });
  }
  const entriesFor = (word: string): Entry[] => [
    ...(whole.get(word) ?? []),
    ...[...(open.get(word[0]) ?? []), ...(open.get('*') ?? [])].filter(({ words }) => fits(word, words[0])),
  ];
  const alone = (entries: readonly Entry[], { length }: string): Meaning =>
    meaningOf(entries.filter(({ words }) => words.length === 1), length);

  /** "Zwölfwöchig" and "двукратно" are a number and its unit. "Zweiarmig" may stand for a number. */
  const asCompound = (word: string, meaning: Meaning): Meaning => {
    for (let cut = word.length - SHORTEST_PART; cut >= SHORTEST_PART; cut--) {
      const entries = whole.get(word.slice(0, cut));
      const number = entries && alone(entries, word).number;
      if (!number) continue;
      const rest = alone(entriesFor(word.slice(cut)), word);
      if (rest.firm.some(isUnit)) return { ...rest, number: { value: number.value, isFirm: true } };
      if (rest.number && rest.firm.includes('scale'))
        return { ...NOTHING, number: { value: number.value * rest.number.value, isFirm: true } };
      if (number.isFirm) return { ...meaning, number: { value: number.value, isFirm: false } };
    }
    return meaning;
  };

  return memoised((word) => {
    const entries = entriesFor(word);
    const meaning = alone(entries, word);
    const isListed = whole.get(word)?.some(({ words }) => words.length === 1);
    return {
      meaning: isListed || word.length < SHORTEST_COMPOUND ? meaning : asCompound(word, meaning),
      longer: entries.filter(({ words }) => words.length > 1).sort((a, b) => b.words.length - a.words.length),
    };
  }, WORDS_KEPT);
});

/** They cover the whole of a folded text, in its order. */
export function mentionsIn(folded: string, notation: Notation): Mention[] {
  const [pieces, lookUp, mentions] = [piecesOf(folded), dictionaryOf(notation), [] as Mention[]];
  for (let at = 0; at < pieces.length; at++) {
    const { start } = pieces[at];
    const found = lookUp(pieces[at].text);
    let { text } = pieces[at];
    let { meaning } = found;
    const isHere = ({ words }: Entry): boolean =>
      words.every((word, more) => more === 0 || fits(pieces[at + more]?.text ?? '', word));
    const length = found.longer.find(isHere)?.words.length;
    if (length) {
      meaning = meaningOf(found.longer.filter((each) => each.words.length === length && isHere(each)), Infinity);
      at += length - 1;
      text = folded.slice(start, pieces[at].end);
    }
    const { senses, firm, number } = meaning;
    mentions.push({ text, start, end: pieces[at].end, senses, firm, number });
  }
  return mentions;
}
