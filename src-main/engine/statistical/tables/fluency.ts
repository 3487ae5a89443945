/** Two n-gram models of the target: one of its words, and one of its endings, for agreement. */
import { hashText, mix } from '../../text/hash.ts';
import { buildNgrams, type Ngrams } from '../../text/ngrams.ts';
import type { Corpus } from '../aligning/corpus.ts';
import { joinsOfUnit, wordOfUnit } from '../segmenting/pieces.ts';
import type { Lexicon } from './lexicon.ts';
import { endingOf } from './word-choice.ts';

/** A word this frequent stands for itself among the endings: these are the words that govern the others. */
const FREQUENT = 40;

/** Terms are short, and a longer history is seldom seen twice. */
const ORDER = 4;

export interface Fluency {
  words: Ngrams;
  endings: Ngrams;
}

export function endingSymbol(text: string, joins: number, count: number): number {
  if (count >= FREQUENT) return mix(hashText(text), joins);
  if (/\d/.test(text)) return joins;
  return text.length < 4 ? mix(text.length, joins) : endingOf(text, joins);
}

export function learnFluency(corpus: Corpus, { target }: Lexicon): Fluency {
  const endingOfUnit = (unit: number): number =>
    endingSymbol(
      target.vocabulary.words[wordOfUnit(unit)],
      joinsOfUnit(unit),
      target.counts[wordOfUnit(unit)],
    );
  return {
    words: buildNgrams(corpus.units, ORDER),
    endings: buildNgrams(
      corpus.units.map((units) => units.map(endingOfUnit)),
      ORDER,
    ),
  };
}
