/** Cuts a text into words, signs and the phrases of its language's closed sets, each with what it may mean. */
import { memoised, oneFor, WORDS_KEPT } from '../../core/memoise.ts';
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
/** A shorter word only happens to begin like a number: bis, trial. */
const SHORTEST_COMPOUND = 6;
const SHORTEST_PART = 3;
const FULL_WIDTH = /[\uff01-\uff5e]/;
const NUMERAL = /\p{N}/u;
const RUNS = /\p{Nd}+|[⁰¹²³⁴-⁹]+|[₀-₉]+|\p{N}|\P{N}+/gu;

export const isUnit = (sense: Sense): sense is Unit => SIZES.has(sense as Unit);

/** Digits are parted from letters, and a hyphen between letters is as a space. */
function piecesOf(folded: string, tokens = tokenise(folded)): Token[] {
  if (FULL_WIDTH.test(folded))
    return piecesOf(folded.replace(new RegExp(FULL_WIDTH, 'g'), (sign) => sign.normalize('NFKC')));
  const [pieces, hasDigits] = [[] as Token[], NUMERAL.test(folded)];
  for (const token of tokens) {
    const { text, start, end } = token;
    if (text === '-' && start > 0 && /^\p{L}-\p{L}$/u.test(folded.slice(start - 1, end + 1))) continue;
    if (!hasDigits || text.length === 1 || !NUMERAL.test(text)) pieces.push(token);
    else
      for (const { 0: run, index } of text.matchAll(RUNS))
        pieces.push({ text: run, start: start + index, end: start + index + run.length });
  }
  return pieces;
}

function wordsOf(phrase: string): string[] {
  if (/^[*a-zà-öø-ž\u0430-\u045f]+$/.test(phrase)) return [phrase];
  return piecesOf(phrase)
    .filter(({ text }) => text !== '*')
    .map(
      ({ text, start, end }) =>
        `${phrase[start - 1] === '*' ? '*' : ''}${text}${phrase[end] === '*' ? '*' : ''}`,
    );
}

function fits(word: string, pattern: string): boolean {
  if (pattern[0] !== word[0] && pattern[0] !== '*') return false;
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
    number: first && {
      value: Number(first.meaning),
      isFirm: !whole.some(({ isWeak }) => isWeak) && !first.isWeak,
    },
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
    meaningOf(
      entries.filter(({ words }) => words.length === 1),
      length,
    );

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

function standsAt({ words }: Entry, pieces: readonly Token[], at: number): boolean {
  if (at + words.length > pieces.length) return false;
  for (let more = 1; more < words.length; more++)
    if (!fits(pieces[at + more].text, words[more])) return false;
  return true;
}

/** They cover the whole of a folded text, in its order. `tokens` are that text's, where they are at hand. */
export function mentionsIn(folded: string, notation: Notation, tokens?: Token[]): Mention[] {
  const [pieces, lookUp, mentions] = [piecesOf(folded, tokens), dictionaryOf(notation), [] as Mention[]];
  for (let at = 0; at < pieces.length; at++) {
    const { start } = pieces[at];
    const found = lookUp(pieces[at].text);
    let { text } = pieces[at];
    let { meaning } = found;
    let longest: Entry[] | undefined;
    for (const entry of found.longer) {
      if (longest && entry.words.length < longest[0].words.length) break;
      if (standsAt(entry, pieces, at)) (longest ??= []).push(entry);
    }
    if (longest) {
      meaning = meaningOf(longest, Infinity);
      at += longest[0].words.length - 1;
      text = folded.slice(start, pieces[at].end);
    }
    const { senses, firm, number } = meaning;
    mentions.push({ text, start, end: pieces[at].end, senses, firm, number });
  }
  return mentions;
}
