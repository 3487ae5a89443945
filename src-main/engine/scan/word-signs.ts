/** Describes each distinct word of a text in numbers that name no word or language. */
import type { Passage } from '../matching/terms/passage.ts';
import { Grams, likeness } from './spelling.ts';
import type { Consulted, Stock } from './stock.ts';
import { endingsOf, type Places, sumOf, type TermShape } from './term-shape.ts';
import { lengthInLetters } from '../matching/terms/words.ts';

export const WORD_SIGNS = [
  /** How common it is in terms, and whether it is in any. */
  'rate',
  'inTerms',
  /** The same in the term base alone, and in the terminology that is nearest to its subject. */
  'ownRate',
  'subjectRate',
  /** How often it opens a term, closes one, or is one. */
  'first',
  'last',
  'alone',
  /** How often words with its ending are terms. */
  'endingAlone',
  /** Spelled more like terms than like the rest of the text, and than like the dictionary's words. */
  'unlikeText',
  'unlikeDictionary',
  'length',
  /** How common it is in the text. */
  'frequency',
  /** What the dictionary has on it. */
  'senses',
  'phrases',
  'noun',
  'adjective',
  'verb',
  'grammar',
  'capital',
  'acronym',
  'number',
  'punctuation',
] as const;
export type WordSigns = Record<(typeof WORD_SIGNS)[number], number>;

/** How many uses of a word or ending count as much as the shorter ending behind it. */
const BACK_OFF = 2;
/** A short text or a small term base says little about rates, so both are taken to have this many more tokens. */
const PRIOR_TOKENS = 2000;
const LONG_WORD = 14;

export interface DescribedWord {
  signs: WordSigns;
  /** The word itself, and the words of terms that it may be a form of. */
  forms: string[];
}

/** By the ids of the passage. */
export function describeWords(
  passage: Passage,
  own: Stock,
  { terminologies, subjects, dictionary }: Consulted,
): DescribedWord[] {
  const { ids, echoes, folded } = passage;
  const stocks = [own, terminologies];
  const shapes = stocks.map(({ shape }) => shape);
  const termSize = shapes.reduce((sum, { size }) => sum + size, PRIOR_TOKENS);
  const subject = nearestTo(own.shape, subjects);
  const termGrams = shapes.map(({ grams }) => grams);
  const prose = new Grams(folded.filter((word) => !shapes.some(({ byWord }) => byWord.has(word))));
  const [counts, capitals] = [new Int32Array(folded.length), new Uint8Array(folded.length)];
  let size = PRIOR_TOKENS;
  ids.forEach((id, at) => {
    if (echoes[at]) return;
    counts[id]++;
    size++;
    if (!passage.opens[at]) capitals[id] = Number(/^\p{Lu}/u.test(passage.written[id]));
  });

  return folded.map((word, id) => {
    const written = passage.written[id];
    const bases = stocks.flatMap(({ morphology }) => morphology.baseWords(written));
    // An everyday word stands for itself, however like a term it looks.
    const forms = dictionary.has(word) ? [word] : [...new Set([word, ...bases])];
    const places = sumOf(forms.flatMap((form) => shapes.map(({ byWord }) => byWord.get(form))));
    const endings = endingsOf(word).map((ending) =>
      sumOf(shapes.map(({ byEnding }) => byEnding.get(ending))),
    );
    const share = (place: keyof Places, all: Places[]): number =>
      all.reduce((rough, each) => (each[place] + BACK_OFF * rough) / (each.uses + BACK_OFF), 1 / 3);
    const lemma = [...forms, word.slice(0, -1)].find((form) => dictionary.has(form)) ?? word;
    const [noun, adjective, verb, grammar] = dictionary.kindsOf(lemma);
    const isWord = passage.isWord[id];
    const signs: WordSigns = {
      rate: rateOf(places.uses / termSize),
      ownRate: rateOf(
        sumOf(forms.map((form) => own.shape.byWord.get(form))).uses / (own.shape.size + PRIOR_TOKENS),
      ),
      subjectRate: rateOf(forms.reduce((sum, form) => sum + (subject?.get(form) ?? 0), 0)),
      inTerms: Number(places.uses > 0),
      first: share('first', [...endings, places]),
      last: share('last', [...endings, places]),
      alone: Number(places.alone > 0),
      endingAlone: share('alone', endings),
      unlikeText: likeness(word, termGrams, prose),
      unlikeDictionary: dictionary.size > 0 ? likeness(word, termGrams, dictionary.grams) : 0,
      length: Math.min(1, lengthInLetters(word) / LONG_WORD),
      frequency: Math.log1p(((counts[id] - 1) * PRIOR_TOKENS) / size) / 2,
      senses: Math.log1p(dictionary.sensesOf(lemma)) / 2,
      phrases: Math.log1p(dictionary.phrasesWith(word)) / 4,
      noun: isWord ? noun : 0,
      adjective: isWord ? adjective : 0,
      verb: isWord ? verb : 0,
      grammar: isWord ? grammar : 0,
      capital: capitals[id],
      acronym: Number(/^.?\p{Lu}.*\p{Lu}/u.test(written)),
      number: Number(/\d/.test(word)),
      punctuation: Number(!isWord),
    };
    return { signs, forms };
  });
}

function rateOf(share: number): number {
  return Math.log1p(share * 100_000) / 4;
}

/** The terminology that has most of the term base's words. Without a term base, the one with most words. */
function nearestTo(
  { byWord }: TermShape,
  subjects: readonly Map<string, number>[],
): Map<string, number> | undefined {
  const shared = (subject: Map<string, number>): number =>
    [...byWord.keys()].filter((word) => subject.has(word)).length;
  return subjects.toSorted((a, b) => shared(b) - shared(a) || b.size - a.size).at(0);
}
